// Solving or shortening a collection's levels one after another, in the background. Each solution is saved as it is
// found.
#pragma once

#include "ui/library/library_entry.h"
#include "ui/store/kept_search.h"

namespace puzzlescope::ui {

class Batch final : public QObject {
    Q_OBJECT

public:
    enum class Job : std::uint8_t {
        solve,    ///< The levels that have no solution.
        shorten,  ///< The best solution of each that has one.
    };
    struct Request {
        LibraryEntry entry{};
        model::Collection::Set levels{};
        Job job = Job::solve;
        search::Limits limits{};                ///< For each level.
        std::optional<model::Metric> metric{};  ///< Where a level is not counted in it, or without one, its default.
    };
    struct Outcome {
        std::size_t done = 0;  ///< With those that needed nothing.
        std::size_t tried = 0;
        std::size_t gained = 0;  ///< Solved, or shortened.
        std::size_t unsolvable = 0;
    };

    explicit Batch(ProgressStore& store);

    void start(Request request);
    /// What has been found is kept.
    void stop();

    [[nodiscard]] bool is_running() const { return choosing_.busy() || search_.is_running(); }
    [[nodiscard]] const Request& request() const { return request_; }
    [[nodiscard]] Outcome outcome() const;

signals:
    void changed();
    void trouble(const QString& message);

private:
    struct Task {
        std::size_t nth = 0;        ///< Among the request's levels.
        model::PuzzlePtr puzzle{};  ///< Null if none is left.
        model::Metric metric = model::Metric::moves;
        PlanPtr known{};
    };

    static Task choose(const Request& request, std::size_t nth, const Archive& archive, const std::stop_token& stop);
    void go_on();
    void launch(const Task& task);
    void end_search();
    void fail(const QString& message);

    ProgressStore& store_;
    Request request_;
    Outcome outcome_;  ///< Without what the search under way has gained.
    Errand choosing_;
    KeptSearch search_;
};

}  // namespace puzzlescope::ui
