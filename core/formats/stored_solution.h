// Solutions that come with a level. Only those that replay on its rules are kept.
#pragma once

#include "core/model/errors.h"
#include "core/model/level.h"

namespace puzzlescope::formats {

class SolutionStore {
public:
    explicit SolutionStore(model::Level& level) : level_(&level) {}

    /// Turns text into a plan. Throws BadPlan.
    using Notation = Plan (*)(const model::Puzzle&, std::string_view);

    /// Keeps a plan if it solves the level, and otherwise says why not. It is in the puzzle's notation, or the given
    /// one.
    std::optional<std::string> try_add(std::string_view name, std::string_view plan_text, Notation notation = nullptr);
    /// The same, with the reason as a warning on the level.
    void add(std::string_view name, std::string_view plan_text, std::size_t line, Notation notation = nullptr);

private:
    model::Level* level_;
    /// A few bytes can stand for millions of steps, so the limit is on all of a level's plans together.
    std::size_t steps_left_ = model::limits::plan_steps;
};

}  // namespace puzzlescope::formats
