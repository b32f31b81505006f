// A stepped search on the worker pool. Each wish returns at once, and its result arrives as a signal.
#pragma once

#include <QTimer>

#include "core/model/inspect/stepper.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

class StepSession final : public QObject {
    Q_OBJECT

public:
    struct Snapshot {
        model::Frame frame;
        model::SearchTree tree;
        model::Explanation explanation;  ///< Of the frame's node.
    };

    StepSession();
    ~StepSession() override { close(); }

    void open(const model::PuzzlePtr& puzzle, const model::SolveRequest& request, model::PieceCells piece_cells);
    void close();

    /// Counted from where earlier steps are going, so that none is lost when they come fast.
    void step(int visits);
    void to_start();
    void to_visit(std::uint64_t visit);
    void to_next_layer();
    void to_next_plan();
    void run();
    void pause();
    /// Pauses. If setting up, or the user's own heuristic, will not end, that gives the search up.
    void stop();
    void set_speed(int visits_per_second);
    void explain(const model::Position& position);

    [[nodiscard]] bool is_open() const { return stepper_ != nullptr; }
    /// Null until the first has arrived.
    [[nodiscard]] const Snapshot* snapshot() const { return snapshot_ ? &*snapshot_ : nullptr; }
    [[nodiscard]] bool is_moving() const { return clock_.isActive() || aim_ || pursuing_; }
    /// It is moving, and by more than a step or two, which are over too soon to be paused.
    [[nodiscard]] bool is_running() const { return clock_.isActive() || (is_moving() && seeks_); }
    [[nodiscard]] bool is_rewinding() const;

signals:
    void moved();
    /// is_moving() may have changed.
    void changed();
    /// The first snapshot is long in coming, as on a level with thousands of pieces.
    void slow_to_set_up();
    void explained(const puzzlescope::model::Position& position, const puzzlescope::model::Explanation& explanation);
    void failed(const QString& message);

private:
    using Aim = std::function<void(model::Stepper&)>;

    void aim(Aim aim, std::optional<std::uint64_t> visit = {});
    void aim_at(std::uint64_t visit);
    void seek(Aim target);
    void tick();
    void dispatch();
    void arrive(Snapshot snapshot, bool reached);
    void fail(const QString& message);

    std::shared_ptr<model::Stepper> stepper_;
    std::optional<Snapshot> snapshot_;
    Errand errand_;  ///< The only one, as the stepper is for one thread at a time.
    Aim aim_;        ///< Not yet passed on.
    std::optional<std::uint64_t> wanted_visit_;
    std::optional<model::Position> to_explain_;
    bool pursuing_ = false;
    bool seeks_ = false;  ///< The aim may be far off.
    QTimer clock_;
    QTimer patience_;      ///< Runs from a stop until the worker next reports.
    QTimer set_up_watch_;  ///< Runs from opening until the first snapshot.
    int speed_ = 1;
};

}  // namespace puzzlescope::ui
