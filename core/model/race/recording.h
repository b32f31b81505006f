// A search run again under an observer, to keep a sample of its expansions for showing.
#pragma once

#include <mutex>
#include <random>

#include "core/model/solve.h"

namespace puzzlescope::model {

/// One expansion, which stands for those around it that were not kept.
struct Sample {
    std::uint64_t number = 0;  ///< Among the expansions, from 1.
    std::uint64_t visit = 0;   ///< As a Stepper counts them, which is with the goals.
    std::uint64_t weight = 1;  ///< How many expansions it stands for.
    Cost g = 0;
    double h = 0;
    bool is_dead_end = false;        ///< As Puzzle::find_deadlock() proves.
    Cost best_cost = infinite_cost;  ///< Of the plans found before it.
    Position position{};
};

/// Chooses the expansions to keep. All of the first are kept, and then as many of each doubling of their number. So the
/// start of a search can be watched closely, and the samples grow only as the logarithm of its length.
class Sampler {
public:
    /// Larger positions get fewer samples.
    explicit Sampler(std::size_t fields);

    /// To be called for each expansion in turn. Returns its weight, or 0 if it is not kept.
    std::uint64_t weigh(std::uint64_t number);

private:
    const std::uint64_t per_doubling_;
    /// One expansion is chosen from each stretch, at random, as a fixed place could keep step with the search.
    std::uint64_t stretch_length_ = 1;
    std::uint64_t stretch_end_ = 0;
    std::uint64_t chosen_ = 0;
    std::minstd_rand random_;
};

/// The search is a second one, so the one that was timed never pays for being watched. One thread records, and any
/// other may take what is ready.
class Recording final : private Observer {
public:
    /// Being watched makes a search several times slower, so of a longer one only this many expansions are recorded.
    static constexpr std::uint64_t most_expansions = 4'000'000;

    struct News {
        std::vector<Sample> samples{};
        std::uint64_t expanded = 0;  ///< So far.
        bool is_over = false;
        /// The search ended, or failed, before its count. Only a heuristic whose answers vary does that.
        bool went_another_way = false;
    };

    /// `expansions` is how many the timed search made. Throws BadRequest if the request does not fit the puzzle.
    Recording(PuzzlePtr puzzle, SolveRequest request, std::uint64_t expansions);
    ~Recording() override;

    /// Gives each a short turn, over and over, until all are over. So one thread keeps them level with each other.
    static void record_together(std::span<const std::shared_ptr<Recording>> recordings, const std::stop_token& stop);

    /// With the samples that are new since the last call.
    [[nodiscard]] News take_news();

private:
    struct Run;

    /// Returns whether there is more to do.
    bool take_turn(const std::stop_token& stop);
    bool advance();
    void publish(bool is_over, bool went_another_way);

    void round_began(Cost /*limit*/) override {}
    void visited(const NodeView& node, bool is_goal) override;
    void generated(Action /*step*/, const NodeView& /*successor*/, search::Verdict /*verdict*/) override {}

    const PuzzlePtr puzzle_;
    const SolveRequest request_;
    const std::uint64_t wanted_;

    std::unique_ptr<Run> run_;
    Sampler sampler_;
    std::uint64_t expanded_ = 0;
    std::uint64_t visits_ = 0;
    std::vector<Sample> fresh_;

    std::mutex mutex_;
    News news_;
};

}  // namespace puzzlescope::model
