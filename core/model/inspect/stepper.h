// A real search that can be moved forwards and back, a visit at a time.
#pragma once

#include <deque>

#include "core/model/inspect/recorder.h"
#include "core/model/solve.h"

namespace puzzlescope::model {

/// The search as it stood after one visit.
struct Frame {
    Visit visit{};
    std::vector<NodeView> frontier_head{};  ///< The very next first.
    std::size_t frontier_size = 0;
    Heat heat{};
    search::Statistics statistics{};
    std::optional<search::Status> outcome{};  ///< Once the search is over.
    std::optional<EvaluatorFault> fault{};    ///< If it is over because an own heuristic failed.
};

/// Work is done only in pursue(), a slice at a time, so that its owner can show progress and pause. The search itself
/// cannot run backwards: the last frames are kept, and an older one is reached by running again from the start.
/// For one thread at a time, but for abandon().
class Stepper {
public:
    static constexpr std::size_t head_size = 12;
    static constexpr std::size_t frames_kept = 128;

    /// The request's time limit is ignored. Throws BadRequest if it does not fit the puzzle.
    Stepper(PuzzlePtr puzzle, SolveRequest request, PieceCells piece_cells = {});
    ~Stepper();

    /// Earlier or later. Visit 0 is the start.
    void aim_at_visit(std::uint64_t number);
    /// The next node with another f; for IDA*, the next round.
    void aim_at_next_layer();
    void aim_at_next_plan();
    /// Works for about this long at most, and returns whether it has reached its aim or the end of the search.
    bool pursue(double seconds = std::numeric_limits<double>::infinity());
    /// Safe from any thread. Ends the search for good, even while it builds its tables.
    void abandon() { stop_.request_stop(); }

    // These need a pursue() first.

    [[nodiscard]] const Frame& frame() const { return history_[cursor_].frame; }
    /// As it was at frame().
    [[nodiscard]] SearchTree tree() const;
    [[nodiscard]] Explanation explain(const Position& position);

    [[nodiscard]] const SolveRequest& request() const { return request_; }

private:
    struct Run;
    struct Moment {
        Frame frame;
        std::shared_ptr<const SearchTree> tree;
    };

    void restart();
    void advance(double seconds);
    void capture();

    const PuzzlePtr puzzle_;
    SolveRequest request_;
    const PieceCells piece_cells_;
    std::stop_source stop_;
    std::unique_ptr<Run> run_;
    std::deque<Moment> history_;  ///< Consecutive visits, ending with the run's last.
    std::size_t cursor_ = 0;
    std::function<bool(const Visit&)> is_reached_;
    std::optional<std::uint64_t> wanted_visit_;
};

}  // namespace puzzlescope::model
