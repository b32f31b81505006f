#include "core/puzzles/sokoban/solver/finding/features.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// On a huge board, trips are cut short so that a list has no more moves than this.
constexpr std::size_t most_moves = 100'000;
constexpr std::size_t long_list = 200;

}  // namespace

MoveSurvey::MoveSurvey(const Problem& problem, const PackingPlan* plan, Meter& meter)
    : problem_(&problem),
      meter_(&meter),
      most_stops_(most_moves / problem.board().box_count()),
      trips_(problem.board(), meter),
      everywhere_(problem.board()),
      progress_(problem, plan, meter),
      hotspots_(problem, meter) {}

std::vector<Candidate>& MoveSurvey::list(Scene& scene, const Walk& walk, std::span<const std::size_t> boxes,
                                         Effort effort) {
    candidates_.clear();
    everywhere_ = walk;
    features_.regions = 1 + static_cast<int>(everywhere_.spread_everywhere().size());
    features_.distance = problem_->distance(scene.boxes());
    hotspots_.survey(scene.boxes());
    meter_->spend(cost::visit(scene.board().floor().size()));

    nearest_.clear();
    for (const std::size_t box : boxes) {
        if (!problem_->can_move(scene, walk, box)) continue;
        Cost steps = infinite_cost;
        for (const Direction side : directions)
            steps = std::min(steps, walk.steps_to(scene.board().next(scene.boxes()[box], side)));
        nearest_.emplace_back(steps + (problem_->is_target(box, scene.boxes()[box]) ? infinite_cost : 0), box);
    }
    std::ranges::sort(nearest_);
    const bool is_huge = most_stops_ < 2 * scene.board().floor().size();
    is_complete_ = effort == Effort::thorough || !is_huge;
    bool packs = false;
    for (const auto& [steps, box] : nearest_) {
        if (effort == Effort::hasty && candidates_.size() >= (packs ? long_list : most_moves)) {
            is_complete_ = false;
            break;
        }
        const auto first = std::ssize(candidates_);
        list_box(scene, walk, box, effort == Effort::hasty ? Trips::most_stops : most_stops_);
        packs = packs || std::any_of(candidates_.begin() + first, candidates_.end(), [&](const Candidate& candidate) {
                    return candidate.features.unpacked < features_.unpacked;
                });
    }
    return candidates_;
}

void MoveSurvey::list_box(Scene& scene, const Walk& walk, std::size_t box, std::size_t most_stops) {
    const Board& board = scene.board();
    const Square from = scene.boxes()[box];
    scene.move(box, off_board);
    trips_.survey(scene);
    progress_.survey(scene, box);
    const Features without{.regions = features_.regions - trips_.cut(from).regions,
                           .links = trips_.closed_links(),
                           .distance = features_.distance - problem_->distance(box, from)};
    features_ = features_at(box, from, from, without);
    const bool is_fence = without.regions < features_.regions;
    const auto stops =
        trips_.explore(problem_->motion(), from, walk.sides_of(from), problem_->live_sides(box), most_stops);
    for (const Trips::Stop& stop : stops) {
        if (stop.length == 0) continue;
        const bool opens = is_fence && std::ranges::any_of(directions, [&](Direction side) {
                               return (stop.sides & only(side)) != 0 && walk.misses(board.next(stop.square, side));
                           });
        candidates_.push_back({{static_cast<std::uint16_t>(box), stop.square, stop.side},
                               stop.length,
                               opens,
                               features_at(box, from, stop.square, without)});
    }
    meter_->spend(cost::weigh(stops.size()));
    scene.move(box, from);
}

inline Features MoveSurvey::features_at(std::size_t box, Square from, Square to, const Features& without) {
    const Cut& cut = trips_.cut(to);
    return {.stranded = progress_.stranded(to),
            .unpacked = progress_.unpacked(to),
            .regions = without.regions + cut.regions,
            .links = without.links + cut.links,
            .hotspots = hotspots_.after(from, to),
            .distance = without.distance + problem_->distance(box, to)};
}

}  // namespace puzzlescope::sokoban::solver
