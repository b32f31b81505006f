#include "core/puzzles/robots/generator.h"

#include <numeric>

#include "core/puzzles/common/generator/climb.h"
#include "core/puzzles/common/generator/room.h"
#include "core/puzzles/robots/domain.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/robots/solver/bound.h"
#include "core/search/graph_search.h"

namespace puzzlescope::robots {
namespace {

using generator::Area;
using generator::Spot;

struct Draft {
    Area floor = 0;
    std::vector<Spot> pieces;  ///< The robots, then the boxes.
    std::vector<Spot> storage;
    Cost cost = 0;
    int score = 0;
};

/// Starts from a small room with a few pieces dropped in, and lets generator::climb() shift walls and pieces. Each
/// draft is solved exactly, which only a small level allows, so a larger size is more room for the same few pieces.
class Designer {
public:
    explicit Designer(generator::Context& context)
        : context_(context),
          robots_(static_cast<std::size_t>(context.graded({2, 2, 2, 3, 3}))),
          boxes_(static_cast<std::size_t>(context.graded({1, 2, 3, 3, 3}))),
          whole_(generator::rectangle({0, 0}, context.size(), context.size())) {}

    Draft fresh() {
        constexpr int side = 4;  // Room enough for the pieces, and tight enough for them to be in each other's way.
        const int x = context_.between(0, context_.size() - side);
        const int y = context_.between(0, context_.size() - side);
        Draft draft{generator::rectangle({x, y}, side, side), {}, {}};
        while (draft.pieces.size() < robots_ + boxes_) draft.pieces.push_back(free_spot(draft.floor, draft.pieces));
        while (draft.storage.size() < boxes_) draft.storage.push_back(free_spot(draft.floor, draft.storage));
        return draft;
    }

    void change(Draft& draft) {
        const int kind = context_.below(5);
        if (kind < 2) {
            std::vector<Spot>& spots = kind == 0 ? draft.pieces : draft.storage;
            const Spot to = free_spot(draft.floor, spots);
            context_.any_of(spots) = to;
            return;
        }
        // A cell is dug out beside the floor, or an empty one is walled up.
        const Area changeable =
            generator::grown(draft.floor) & whole_ & ~covered(draft.pieces) & ~covered(draft.storage);
        const Area floor = draft.floor ^ generator::area_of(free_spot(changeable, {}));
        const Area joined = generator::flood(generator::area_of(draft.pieces.front()), floor);
        const bool keeps_all = ((covered(draft.pieces) | covered(draft.storage)) & ~joined) == 0;
        if (keeps_all && generator::cell_count(joined) > static_cast<int>(draft.pieces.size()) + 1)
            draft.floor = joined;
    }

    /// Length counts, but twice as much once somebody has to step aside.
    void rate(Draft& draft) {
        constexpr std::uint64_t most_expansions = 20'000;
        constexpr int set_up_work = 40;
        const Rules rules(level_of(draft));
        search::Monitor monitor({.max_expanded = most_expansions});
        const search::Result result = monitor.run([&] {
            const sokoban::Matching matching(rules.warehouse(), model::Metric::moves, monitor);
            const Bound bound(rules, matching, Bound::Parts::pushes_and_walk, monitor);
            search::GraphSearch<Domain, Bound, search::BestFirstFrontier>(Domain(rules, rules.start()), bound,
                                                                          {.admissible = true}, monitor, nullptr)
                .finish();
        });
        context_.spend(set_up_work + static_cast<std::int64_t>(result.statistics.expanded));
        const Plan plan = result.plan.value_or(Plan());
        draft.cost = static_cast<Cost>(plan.size());
        draft.score =
            steps_aside(rules, plan) > 0 ? 2 * draft.cost + makes_way_bonus : std::min(draft.cost, makes_way_bonus);
    }

    [[nodiscard]] Level level_of(const Draft& draft) const {
        const auto [first, last] = generator::extent_of(draft.floor);
        const auto on_board = [corner = first](Spot spot) {
            return Cell{generator::cell_of(spot).x - corner.x + 1, generator::cell_of(spot).y - corner.y + 1};
        };
        Level level{std::vector(static_cast<std::size_t>(last.y - first.y + 3),
                                std::string(static_cast<std::size_t>(last.x - first.x + 3), '#'))};
        for (const Spot spot : generator::spots_of(draft.floor)) letter_at(level.board, on_board(spot)) = ' ';
        for (const Spot spot : draft.storage) letter_at(level.board, on_board(spot)) = '.';
        for (std::size_t piece = 0; piece < draft.pieces.size(); ++piece) {
            char& letter = letter_at(level.board, on_board(draft.pieces[piece]));
            letter = (piece < robots_ ? "@+" : "$*")[letter == '.' ? 1 : 0];
        }
        return level;
    }

    /// Above the score of any draft in which nobody makes way.
    static constexpr int makes_way_bonus = 10;

private:
    static Area covered(const std::vector<Spot>& spots) {
        Area area = 0;
        for (const Spot spot : spots) area |= generator::area_of(spot);
        return area;
    }

    Spot free_spot(Area floor, const std::vector<Spot>& taken) {
        const std::vector<Spot> spots = generator::spots_of(floor & ~covered(taken));
        return context_.any_of(spots);
    }

    generator::Context& context_;
    const std::size_t robots_;
    const std::size_t boxes_;
    const Area whole_;
};

}  // namespace

model::Level generate(generator::Context& context) {
    Designer designer(context);
    const int moves = context.graded({9, 16, 26, 36, 50});
    const generator::Ambition ambition{.score = 2 * moves + Designer::makes_way_bonus,
                                       .work = context.graded({2, 4, 10, 20, 40}) * 100'000,
                                       .slack = 4,
                                       .patience = 400};
    const Draft draft = climb(designer, context, ambition);
    return {.puzzle = std::make_shared<Puzzle>(designer.level_of(draft)), .par = draft.cost};
}

int steps_aside(const Rules& rules, const Plan& plan) {
    std::array<int, most_robots> since_push{};
    model::Position position = rules.start();
    for (const Action action : plan) {
        int& steps = since_push[Move::of(action).robot];
        steps = rules.apply(position, action) == model::Effect::push ? 0 : steps + 1;
    }
    return std::accumulate(since_push.begin(), since_push.end(), 0);
}

}  // namespace puzzlescope::robots
