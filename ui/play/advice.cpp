#include "ui/play/advice.h"

#include <algorithm>
#include <unordered_map>

#include <QHash>

#include "ui/workers/quick_search.h"

namespace puzzlescope::ui {
namespace {

std::size_t hash_of(const model::Position& position) {
    return qHashBits(position.data(), position.size() * sizeof(model::Field));
}

/// The positions near the player's, with the way to each.
class Neighbourhood {
public:
    /// Walking comes first, as a player who has strayed from a solution has most often only walked.
    Neighbourhood(const HintRequest& now, std::size_t most, bool may_push)
        : nodes_{{now.position}}, found_{{hash_of(now.position), 0}} {
        spread(*now.puzzle, false, most);
        if (may_push && !now.needs_push) spread(*now.puzzle, true, most);
    }

    /// The shortest plan that goes to some position of this solution, and then follows it.
    [[nodiscard]] std::optional<Plan> join(const HintRequest& now, const Plan& solution,
                                           const std::stop_token& stop) const {
        const Node* meeting = nullptr;
        std::size_t rest = 0;
        model::Position position = now.puzzle->start();
        for (std::size_t left = solution.size(); !stop.stop_requested(); --left) {
            const auto met = found_.find(hash_of(position));
            const Node* node =
                met != found_.end() && nodes_[met->second].position == position ? &nodes_[met->second] : nullptr;
            if (node != nullptr && (meeting == nullptr || node->depth + left < meeting->depth + rest)) {
                meeting = node;
                rest = left;
            }
            if (left == 0) break;
            const model::Effect effect = now.puzzle->apply(position, solution[solution.size() - left]);
            if (effect == model::Effect::push && now.needs_push) break;  // It must be joined before its first push.
        }
        if (meeting == nullptr) return std::nullopt;
        Plan plan;
        for (; meeting->depth > 0; meeting = &nodes_[meeting->parent]) plan.push_back(meeting->action);
        std::ranges::reverse(plan);
        plan.insert(plan.end(), solution.end() - static_cast<std::ptrdiff_t>(rest), solution.end());
        return plan;
    }

private:
    struct Node {
        model::Position position;
        std::size_t parent = 0;
        Action action = 0;
        std::size_t depth = 0;
    };

    void spread(const model::Puzzle& puzzle, bool may_push, std::size_t most) {
        for (std::size_t index = 0; index < nodes_.size() && nodes_.size() < most; ++index) {
            for (const Action action : puzzle.actions(nodes_[index].position)) {
                Node next{nodes_[index].position, index, action, nodes_[index].depth + 1};
                if (puzzle.apply(next.position, action) == model::Effect::push && !may_push) continue;
                if (found_.emplace(hash_of(next.position), nodes_.size()).second) nodes_.push_back(std::move(next));
            }
        }
    }

    std::vector<Node> nodes_;
    std::unordered_map<std::size_t, std::size_t> found_;
};

/// About a tenth of a second's worth, and 40 MB on the largest board.
std::size_t most_neighbours(const HintRequest& now) {
    return std::min<std::size_t>(100'000, 20'000'000 / now.position.size());
}

PlanPtr after_history(const HintRequest& now, const Plan& onward) {
    auto plan = std::make_shared<Plan>(now.history);
    plan->insert(plan->end(), onward.begin(), onward.end());
    return plan;
}

std::optional<Plan> join_known(const HintRequest& now, const std::stop_token& stop) {
    if (now.known.empty()) return std::nullopt;
    const Neighbourhood near(now, most_neighbours(now), true);
    for (const KnownSolution& solution : now.known) {
        if (std::optional<Plan> plan = near.join(now, *solution.plan, stop)) return plan;
    }
    return std::nullopt;
}

std::size_t last_shared_step(const HintRequest& now, const Plan& solution) {
    std::unordered_map<std::size_t, std::size_t> steps;
    model::Position position = now.puzzle->start();
    for (std::size_t step = 0; step < now.history.size(); now.puzzle->apply(position, now.history[step++]))
        steps[hash_of(position)] = step;
    std::size_t last = 0;
    position = now.puzzle->start();
    for (const Action action : solution) {
        if (const auto shared = steps.find(hash_of(position)); shared != steps.end())
            last = std::max(last, shared->second);
        now.puzzle->apply(position, action);
    }
    return last;
}

}  // namespace

Advice advise(const HintRequest& now, double seconds, const std::stop_token& stop) {
    const auto by_way_of = [&](const Plan& onward, bool is_from_known) {
        return Advice{after_history(now, onward), is_from_known};
    };
    const auto search_for = [&](const search::Limits& limits) {
        const model::SolveRequest request{.limits = limits, .played = now.history, .on_plan = now.keeper};
        model::SolveResult result = search_briefly(now.puzzle, request, stop);
        now.keeper.keep_proof(result);
        return result;
    };
    if (now.followed) {
        if (const std::optional<Plan> plan = Neighbourhood(now, 1, false).join(now, *now.followed, stop)) {
            const model::Score score = model::replay(*now.puzzle, now.position, *plan).score;
            now.keeper(*plan, score.in(now.puzzle->default_metric()));
            return by_way_of(*plan, false);
        }
    }

    // A second to find a good plan. After that any will do, and one that is known saves the rest of the wait.
    constexpr double patience = 1;
    model::SolveResult result = search_for({.seconds = std::min(seconds, patience)});
    if (!result.plan && result.status != search::Status::unsolvable) {
        if (const std::optional<Plan> plan = join_known(now, stop)) return by_way_of(*plan, true);
        if (seconds > patience) result = search_for({.seconds = seconds, .first_plan_only = true});
    }
    if (result.plan) return by_way_of(*result.plan, false);
    if (result.status == search::Status::unsolvable) return {.is_lost = true};
    return now.known.empty() ? Advice() : Advice{.way_back = last_shared_step(now, *now.known.front().plan)};
}

PlanPtr walk_back_to_plan(const HintRequest& now, const std::stop_token& stop) {
    const std::optional<Plan> plan = Neighbourhood(now, most_neighbours(now), false).join(now, *now.followed, stop);
    return plan ? after_history(now, *plan) : nullptr;
}

}  // namespace puzzlescope::ui
