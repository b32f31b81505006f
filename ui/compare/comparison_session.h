// A comparison run on the worker pool and followed from the GUI thread, which never waits for it.
#pragma once

#include <deque>

#include "core/model/compare/comparison.h"
#include "ui/workers/errand.h"
#include "ui/workers/poller.h"

namespace puzzlescope::ui {

using ComparisonPtr = std::shared_ptr<model::Comparison>;

class ComparisonSession final : public QObject {
    Q_OBJECT

public:
    ~ComparisonSession() override { clear(); }

    void start(model::ComparisonRequest request);
    /// Stops the comparison and forgets it.
    void clear();
    /// While held, the trials under way run to their end, as a pause would spoil their times, and no other starts.
    void hold(bool held);

    /// Null before start() and after clear().
    [[nodiscard]] const ComparisonPtr& comparison() const { return comparison_; }
    [[nodiscard]] bool is_running() const { return running_; }

signals:
    void progressed();
    void finished();

private:
    void employ(Errand& worker);
    void poll();

    ComparisonPtr comparison_;
    std::deque<Errand> workers_;
    Poller poller_{[this] { return running_ && !held_; }, [this] { poll(); }};
    bool running_ = false;
    bool held_ = false;
};

}  // namespace puzzlescope::ui
