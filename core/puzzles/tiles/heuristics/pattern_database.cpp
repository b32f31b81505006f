#include "core/puzzles/tiles/heuristics/pattern_database.h"

#include "core/puzzles/tiles/tables/small_tables.h"

namespace puzzlescope::tiles {

PatternLookup::PatternLookup(const Rules& rules, model::Metric /*metric*/, search::Monitor& monitor)
    : rules_(&rules), conflicts_(rules) {
    const Turn turn(Board::of(rules, rules.goal()).shape);
    if (!small_tables::serve(turn.shape())) return;
    for (std::size_t at = 0; at < rules.size(); ++at) names_[rules.goal()[at]] = places_[at] = turn.place(at);
    database_ = small_tables::get(turn.shape(), monitor);
    lease_ = std::make_shared<search::Lease>(monitor, database_->bytes());
}

model::Explanation PatternLookup::explain(const model::Position& position) const {
    const Cost value = (*this)(position);
    if (database_) {
        for (const PatternDatabase::View& view : database_->views()) {
            const PatternDatabase::Placements placements = database_->locate(turned(position).data(), view);
            if (PatternDatabase::sum(placements) != value) continue;
            model::Explanation terms = Manhattan(*rules_).explain(position);
            for (std::size_t at = 0; at < position.size(); ++at) {
                const Place tile = names_[position[at]];
                if (position[at] == 0 || view.member[tile] != 0) continue;
                const PatternDatabase::Placement& placement = placements[view.pattern[tile]];
                const Cost extra = placement.value - placement.manhattan;
                if (extra > 0) terms.push_back({rules_->cell(at), rules_->cell(at), extra});
            }
            return terms;
        }
    }
    return conflicts_.explain(position);
}

}  // namespace puzzlescope::tiles
