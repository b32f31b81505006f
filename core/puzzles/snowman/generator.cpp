#include "core/puzzles/snowman/generator.h"

#include "core/puzzles/common/generator/push_designer.h"
#include "core/puzzles/snowman/puzzle.h"

namespace puzzlescope::snowman {
namespace {

using generator::Area;

/// The balls in an area, as bits: see pile_letters.
unsigned pile_on(const generator::Arrangement& arrangement, Area area) {
    unsigned pile = 0;
    for (std::size_t ball = 0; ball < balls.size(); ++ball) {
        if (generator::covers(area, arrangement.pieces[ball])) pile |= 1U << ball;
    }
    return pile;
}

/// A ball on top may have been pushed there. A lone one may also have been knocked off a bigger lone one.
Area take_back(const generator::Arrangement& arrangement, std::size_t ball, Direction side) {
    const Area here = generator::area_of(arrangement.pieces[ball]);
    const unsigned own = 1U << ball;
    const unsigned pile = pile_on(arrangement, here);
    if (pile >= 2 * own) return 0;
    const Area beside = generator::shifted(here, side);
    if ((beside & arrangement.open) != 0) return generator::pull(arrangement, ball, side);
    const unsigned base = pile_on(arrangement, beside);
    const bool was_knocked = pile == own && std::has_single_bit(base) && base < own;
    return was_knocked ? generator::shifted(beside, side) & arrangement.reach : 0;
}

}  // namespace

model::Level generate(generator::Context& context) {
    const generator::PushDesign design = design_room({.groups = {1, 2, 4},
                                                      .goals = {7},
                                                      .stacks = true,
                                                      .take_back = take_back,
                                                      .stints = context.graded({4, 7, 12, 19, 30}),
                                                      .work = context.graded({3, 5, 8, 12, 24}) * 1'000'000},
                                                     context);
    Level level{design.board, design.goals.front()};
    letter_at(level.board, design.player) = '?';
    for (std::size_t ball = 0; ball < balls.size(); ++ball) {
        char& letter = letter_at(level.board, design.pieces[ball]);
        letter = pile_letters[pile_letters.find(letter) | 1U << ball];
    }
    return {.puzzle = std::make_shared<Puzzle>(std::move(level))};
}

}  // namespace puzzlescope::snowman
