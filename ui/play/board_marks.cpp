#include "ui/play/board_marks.h"

#include <algorithm>

namespace puzzlescope::ui {

std::vector<Cell> pushed_cells(const Board& board, const Stride& stride) {
    if (!stride.pushes) return {};
    const std::vector<Cell> before = board.piece_cells(stride.before_last);
    const std::vector<Cell> after = board.piece_cells(stride.after);
    const auto [from, to] = std::ranges::mismatch(before, after);
    PUZZLESCOPE_ASSERT(from != before.end() && to != after.end(), "a push moves a piece");
    return {*from, *to};
}

void BoardMarks::set_puzzle(model::PuzzlePtr puzzle) {
    puzzle_ = std::move(puzzle);
    find_dead_squares(false);
}

void BoardMarks::set_shows_dead_squares(bool shows) {
    shows_dead_squares_ = shows;
    if (!puzzle_) return;
    find_dead_squares(true);
    emit changed();
}

void BoardMarks::find_dead_squares(bool was_asked) {
    finding_.cancel();
    dead_.clear();
    if (!shows_dead_squares_) return;
    finding_.start([puzzle = puzzle_](const std::stop_token& /*stop*/) { return puzzle->dead_cells(); },
                   [this, was_asked](std::vector<Cell> cells) {
                       dead_ = std::move(cells);
                       if (was_asked && dead_.empty()) emit found_no_dead_squares();
                       emit changed();
                   },
                   reporting(tr("The dead squares could not be worked out: %1")));
}

Overlay BoardMarks::overlay(const Board& board, const model::Position& position, const Selection& selection,
                            const Coach& coach) const {
    Overlay overlay{.dead = dead_};
    if (const std::optional<model::Deadlock>& deadlock = coach.deadlock()) overlay.at_fault = deadlock->pieces;
    mark_hint(overlay, board, position, coach);
    if (selection.targets.empty()) return overlay;

    overlay.occupied = board.piece_cells(position);
    const std::optional<QPointF> walker = board.centre_of_play({position, position, 1, selection});
    if (walker) overlay.occupied.push_back(cell_under(*walker));
    std::ranges::sort(overlay.occupied);
    return overlay;
}

void BoardMarks::mark_hint(Overlay& overlay, const Board& board, model::Position position, const Coach& coach) const {
    const std::optional<Stride>& hint = coach.hint();
    if (!hint) return;
    if (hint->pushes) {
        overlay.hint_cells = pushed_cells(board, *hint);
        overlay.hint = {{centre_of(overlay.hint_cells.front()), centre_of(overlay.hint_cells.back())}};
        return;
    }
    if (coach.unit() != model::Metric::slides) {
        overlay.hint = {board.arrow_for(hint->before_last, hint->actions.back())};
        return;
    }
    // The arrows of a slide's moves are joined into one, as far as they follow on from each other.
    for (const Action action : hint->actions) {
        const QLineF arrow = board.arrow_for(position, action);
        const bool follows_on = !overlay.hint.empty() && QLineF(overlay.hint.back().p2(), arrow.p1()).length() < 0.5;
        if (follows_on) {
            overlay.hint.back().setP2(arrow.p2());
        } else {
            overlay.hint.push_back(arrow);
        }
        puzzle_->apply(position, action);
    }
}

}  // namespace puzzlescope::ui
