#include "ui/boards/jugs/controls.h"

namespace puzzlescope::ui {

JugsControls::JugsControls(std::shared_ptr<const jugs::Puzzle> puzzle) : puzzle_(std::move(puzzle)) {
    selection_.chosen = 0;
}

std::optional<Gesture> JugsControls::key(const model::Position& /*position*/, const KeyPress& press) {
    const std::size_t count = puzzle_->rules().count();
    const std::optional<Direction> direction = press.direction();
    if (const auto letter = static_cast<std::size_t>(press.key - Qt::Key_A); letter < count) {
        selection_.chosen = letter;
        return selection_.lifted ? pour_lifted() : Gesture{};
    }
    if (press.key == Qt::Key_Return || press.key == Qt::Key_Enter) {
        if (selection_.lifted) return pour_lifted();
        selection_.lifted = selection_.chosen;
        choose_next(1, count);
    } else if (press.tab_step() != 0) {
        choose_next(press.tab_step(), count);
    } else if (!direction) {
        return std::nullopt;
    } else if (is_horizontal(*direction)) {
        choose_next(sign_of(*direction), count);
    } else {
        return *direction == Direction::up ? pour(well, *selection_.chosen) : pour(*selection_.chosen, well);
    }
    return Gesture{};
}

void JugsControls::press(const model::Position& /*position*/, QPointF point) {
    grip_ = point;
    const std::optional<kitchen::Spot> spot = kitchen::spot_at(puzzle_->level(), point);
    just_lifted_ = spot && spot->part == Part::jug && !selection_.lifted;
    if (just_lifted_) selection_.lifted = selection_.chosen = spot->jug;
}

void JugsControls::drag(const model::Position& /*position*/, QPointF point) {
    if (just_lifted_ && selection_.lifted) selection_.drag = point - grip_;
}

/// A lifted jug goes to the tap, the drain or the jug that it is let go at. Otherwise a tap or drain serves its
/// own.
Gesture JugsControls::release(const model::Position& /*position*/, QPointF point) {
    const std::optional<kitchen::Spot> spot = kitchen::spot_at(puzzle_->level(), point);
    const std::optional<std::size_t> lifted = selection_.lifted;
    let_go();
    if (!spot) return {};
    if (spot->part == Part::tap) return pour(well, lifted.value_or(spot->jug));
    if (spot->part == Part::drain) return pour(lifted.value_or(spot->jug), well);
    if (lifted && *lifted != spot->jug) return pour(*lifted, spot->jug);
    if (just_lifted_) selection_.lifted = lifted;
    return {};
}

void JugsControls::choose_for(Action action) {
    const jugs::Pour next = jugs::Pour::of(action);
    selection_.chosen = next.from == well ? next.to : next.from;
}

Gesture JugsControls::pour(std::size_t from, std::size_t to) {
    let_go();
    selection_.chosen = to == well ? from : to;
    return {{jugs::Pour{from, to}.action()}};
}

Gesture JugsControls::pour_lifted() {
    return pour(*selection_.lifted, *selection_.chosen);
}

}  // namespace puzzlescope::ui
