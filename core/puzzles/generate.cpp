#include "core/puzzles/generate.h"

#include "core/model/errors.h"
#include "core/puzzles/catalog.h"
#include "core/puzzles/jugs/generator.h"
#include "core/puzzles/robots/generator.h"
#include "core/puzzles/rushhour/generator.h"
#include "core/puzzles/snowman/generator.h"
#include "core/puzzles/sokoban/generator.h"
#include "core/puzzles/tiles/generator.h"

/// The installed header's name for a generator's context.
class puzzlescope::generator::Workshop final : public Context {
public:
    using Context::Context;
};

namespace puzzlescope::catalog {
namespace {

template <model::Level (&generate)(generator::Context&)>
model::Level design(generator::Workshop& context) {
    return generate(context);
}

const Style& style_of(const Recipe& recipe) {
    if (const Style* style = find_style(recipe.style)) return *style;
    std::string choices;
    for (const Style& style : styles()) choices.append(choices.empty() ? "" : ", ").append(style.name);
    throw model::BadRequest("'" + recipe.style + "' is not one of " + choices);
}

void require_between(const std::string& what, int value, int least, int most) {
    if (value >= least && value <= most) return;
    throw model::BadRequest(what + " must be from " + std::to_string(least) + " to " + std::to_string(most) + ", not " +
                            std::to_string(value));
}

}  // namespace

std::span<const Style> styles() {
    static const std::array<Style, 8> all{{
        {"snowman", "Snowman", find_kind("snowman"), 5, 6, 10, "cells a side", design<snowman::generate>},
        {"sokoban", "Sokoban", find_kind("sokoban"), 5, 7, 10, "cells a side", design<sokoban::generate>},
        {"colours", "Colours", find_kind("sokoban"), 5, 6, 10, "cells a side", design<sokoban::generate_coloured>},
        {"rushhour", "Rush Hour", find_kind("rushhour"), 5, 6, 8, "cells a side", design<rushhour::generate>},
        {"wrapping", "Wrap-around", find_kind("rushhour"), 5, 6, 8, "cells a side",
         design<rushhour::generate_wrapping>},
        {"tiles", "Tiles", find_kind("tiles"), 3, 4, 6, "cells a side", design<tiles::generate>},
        {"jugs", "Jugs", find_kind("jugs"), 2, 3, 5, "jugs", design<jugs::generate>},
        {"robots", "Robots", find_kind("robots"), 4, 6, 10, "cells a side", design<robots::generate>},
    }};
    return all;
}

const Style* find_style(std::string_view name) {
    for (const Style& style : styles()) {
        if (style.name == name) return &style;
    }
    return nullptr;
}

model::Level generate(const Recipe& recipe, const std::stop_token& stop) {
    const Style& style = style_of(recipe);
    const int size = recipe.size.value_or(style.default_size);
    require_between("the size for " + recipe.style, size, style.least_size, style.most_size);
    require_between("the difficulty", recipe.difficulty, least_difficulty, most_difficulty);

    generator::Workshop context(size, recipe.difficulty, recipe.seed, stop);
    model::Level level;
    try {
        level = style.design(context);
        if (!level.par) level.par = context.optimum(level.puzzle, level.puzzle->default_metric());
    } catch (const generator::Stopped&) {
        return {};
    }
    level.title = std::string(style.title) + " no. " + std::to_string(recipe.seed);
    level.comment = "Generated at size " + std::to_string(size) + " and difficulty " +
                    std::to_string(recipe.difficulty) + ", from seed " + std::to_string(recipe.seed) + ".";
    return level;
}

}  // namespace puzzlescope::catalog
