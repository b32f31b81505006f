// Sliding tiles on the shared engine: the list of heuristics, and the choice of domain.
#include "core/puzzles/common/domain_space.h"
#include "core/puzzles/common/heuristic_list.h"
#include "core/puzzles/common/plain_domain.h"
#include "core/puzzles/tiles/heuristics/displaced.h"
#include "core/puzzles/tiles/heuristics/linear_conflict.h"
#include "core/puzzles/tiles/heuristics/pattern_database.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::tiles {
namespace {

using Heuristics = HeuristicList<Zero, Displaced, Manhattan, LinearConflict, PatternLookup>;

struct Domain : PlainDomain<Rules> {
    static constexpr bool long_cycles = true;
    using PlainDomain::PlainDomain;
};

/// A search that nobody watches needs no Positions, so a small board can be searched as a single word.
class Space final : public DomainSpace<Domain, Heuristics> {
public:
    Space(const Rules& rules, const model::Position& from, Heuristics heuristic, search::Monitor& monitor)
        : DomainSpace(Domain(rules, from), std::move(heuristic), monitor), rules_(rules) {}

    void run(const search::Settings& settings) override {
        if (rules_.size() > PackedBoard::most_cells) {
            DomainSpace::run(settings);
        } else if (const Manhattan* manhattan = heuristic().get_if<Manhattan>()) {
            search::make_search(PackedDomain(rules_, start()), *manhattan, settings, monitor())->finish();
        } else {
            search::make_search(PackedDomain(rules_, start()), heuristic(), settings, monitor())->finish();
        }
    }

private:
    const Rules& rules_;
};

}  // namespace

const model::Kind& kind() {
    static const model::Kind kind{"tiles", "Sliding tiles", {model::Metric::moves}, Heuristics::infos()};
    return kind;
}

std::unique_ptr<model::SearchSpace> Puzzle::search_space(const model::Position& from, model::Metric metric,
                                                         std::string_view heuristic, search::Monitor& monitor) const {
    return std::make_unique<Space>(rules(), from, Heuristics(heuristic, rules(), metric, monitor), monitor);
}

}  // namespace puzzlescope::tiles
