// Things that go wrong as only a bug could make them: a solver that cheats, and a collection that throws.
#pragma once

#include <stdexcept>

#include "core/model/level.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::test {

/// An 8-puzzle that "ULL" solves in 3 moves, whose solver offers whichever plans and costs it is given.
class CheatingPuzzle final : public model::Puzzle {
public:
    using Offers = std::vector<std::pair<std::string, Cost>>;

    enum class When : std::uint8_t { always, without_a_plan };

    explicit CheatingPuzzle(Offers offers, When when = When::always) : offers_(std::move(offers)), when_(when) {}

    void solve(const model::Position& /*from*/, model::Metric /*metric*/, search::Monitor& monitor) const override {
        if (when_ == When::without_a_plan && monitor.best_cost() < infinite_cost) return;
        for (const auto& [plan, cost] : offers_) monitor.offer(read_plan(plan), cost);
    }

    [[nodiscard]] const model::Kind& kind() const override { return real_.kind(); }
    [[nodiscard]] model::Position start() const override { return real_.start(); }
    [[nodiscard]] bool is_goal(const model::Position& at) const override { return real_.is_goal(at); }
    [[nodiscard]] std::vector<Action> actions(const model::Position& at) const override { return real_.actions(at); }
    model::Effect apply(model::Position& at, Action action) const override { return real_.apply(at, action); }
    [[nodiscard]] model::PuzzlePtr starting_at(const model::Position& at) const override {
        return real_.starting_at(at);
    }
    [[nodiscard]] std::string action_name(Action action) const override { return real_.action_name(action); }
    [[nodiscard]] std::string write_plan(const model::Position& from, const Plan& plan) const override {
        return real_.write_plan(from, plan);
    }
    [[nodiscard]] Plan read_plan(std::string_view text) const override { return real_.read_plan(text); }
    [[nodiscard]] std::vector<std::string> picture(const model::Position& at) const override {
        return real_.picture(at);
    }
    [[nodiscard]] std::optional<model::Deadlock> find_deadlock(const model::Position& at) const override {
        return real_.find_deadlock(at);
    }
    [[nodiscard]] std::unique_ptr<model::SearchSpace> search_space(const model::Position& from, model::Metric metric,
                                                                   std::string_view heuristic,
                                                                   search::Monitor& monitor) const override {
        return real_.search_space(from, metric, heuristic, monitor);
    }

private:
    const tiles::Puzzle real_{tiles::Level{3, {1, 2, 5, 3, 4, 0, 6, 7, 8}}};
    const Offers offers_;
    const When when_;
};

/// Two levels. The first is this puzzle, and building the second throws "the disk caught fire".
class BurningCollection final : public model::Collection {
public:
    explicit BurningCollection(model::PuzzlePtr first) : first_(std::move(first)) {}

    [[nodiscard]] std::size_t size() const override { return 2; }
    [[nodiscard]] std::string title_of(std::size_t /*index*/) const override { return {}; }
    [[nodiscard]] model::Level level(std::size_t index) const override {
        if (index > 0) throw std::runtime_error("the disk caught fire");
        return {.puzzle = first_};
    }

private:
    const model::PuzzlePtr first_;
};

}  // namespace puzzlescope::test
