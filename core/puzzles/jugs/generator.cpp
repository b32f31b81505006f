#include "core/puzzles/jugs/generator.h"

#include "core/puzzles/common/generator/climb.h"
#include "core/puzzles/common/key_table.h"
#include "core/puzzles/jugs/puzzle.h"

namespace puzzlescope::jugs {
namespace {

struct Draft {
    Level level;    ///< Its capacities differ, and rise.
    int score = 0;  ///< The fewest moves that solve it.
};

class Designer {
public:
    Designer(int moves, generator::Context& context)
        : context_(context),
          count_(static_cast<std::size_t>(context.size())),
          moves_(moves),
          most_capacity_(context.graded({12, 14, 17, 21, 25}) - std::max(context.size() - 3, 0) * moves / 4),
          marked_(static_cast<std::size_t>(std::max(context.size() - context.graded({2, 2, 1, 1, 0}), 1))) {}

    Draft fresh() {
        Draft draft{{{}, std::vector<int>(count_), {}}};
        while (draft.level.capacities.size() < count_) add_jug(draft.level.capacities);
        return draft;
    }

    void change(Draft& draft) {
        std::vector<int>& capacities = draft.level.capacities;
        capacities.erase(capacities.begin() + context_.below(context_.size()));
        add_jug(capacities);
    }

    /// Marks some of the jugs, and asks for the amounts in them that breadth-first search meets last.
    void rate(Draft& draft) {
        draft.score = 0;
        draft.level.goal.assign(count_, 0);
        while (static_cast<std::size_t>(std::ranges::count(draft.level.goal, 0)) > marked_) {
            context_.any_of(draft.level.goal).reset();
        }
        const Rules rules(draft.level);
        seen_.clear();
        readings_.clear();
        std::vector<model::Position> layer{rules.start()};
        for (int moves = 1; moves <= moves_; ++moves) {
            layer = next_layer(rules, layer);
            const std::vector<model::Position> goals = new_goals(rules.level(), layer);
            if (goals.empty()) continue;
            const model::Position& goal = context_.any_of(goals);
            for (std::size_t jug = 0; jug < count_; ++jug) {
                if (draft.level.goal[jug]) draft.level.goal[jug] = goal[jug];
            }
            draft.score = moves;
        }
    }

private:
    void add_jug(std::vector<int>& capacities) {
        int capacity = 0;
        do {
            capacity = context_.between(3, most_capacity_);
        } while (std::ranges::binary_search(capacities, capacity));
        capacities.insert(std::ranges::upper_bound(capacities, capacity), capacity);
    }

    std::vector<model::Position> next_layer(const Rules& rules, const std::vector<model::Position>& layer) {
        std::vector<model::Position> next;
        for (const model::Position& from : layer) {
            context_.spend(static_cast<std::int64_t>(rules.all_actions().size()));
            for (const Action action : rules.all_actions()) {
                model::Position position = from;
                rules.apply(position, action);
                std::uint64_t state = 0;
                for (const model::Field water : position) state = state << 8 | water;
                if (seen_.insert(state).second) next.push_back(position);
            }
        }
        return next;
    }

    /// The positions that are the first to show their amounts in the marked jugs, with none of those empty.
    std::vector<model::Position> new_goals(const Level& level, const std::vector<model::Position>& layer) {
        std::vector<model::Position> goals;
        for (const model::Position& position : layer) {
            context_.spend();
            std::uint64_t reading = 0;
            bool has_empty = false;
            for (std::size_t jug = 0; jug < count_; ++jug) {
                if (!level.goal[jug]) continue;
                reading = reading << 8 | position[jug];
                has_empty |= position[jug] == 0;
            }
            if (!has_empty && readings_.insert(reading).second) goals.push_back(position);
        }
        return goals;
    }

    generator::Context& context_;
    std::size_t count_;
    int moves_;
    int most_capacity_;  ///< Lower for more jugs, so that their positions can all be searched.
    std::size_t marked_;
    KeyTable seen_{context_.monitor()};
    KeyTable readings_{context_.monitor()};
};

}  // namespace

model::Level generate(generator::Context& context) {
    const int moves = context.graded({4, 6, 10, 14, 18});
    Designer designer(moves, context);
    Draft draft = climb(designer, context, {.score = moves, .work = 30'000'000, .slack = 1, .patience = 50});
    return {.puzzle = std::make_shared<Puzzle>(std::move(draft.level))};
}

}  // namespace puzzlescope::jugs
