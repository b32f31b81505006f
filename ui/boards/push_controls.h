// The keys and the mouse for puzzles in which somebody walks and pushes.
#pragma once

#include "core/puzzles/common/routes.h"
#include "ui/boards/controls.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

/// Click the floor to walk there. Pick a piece, then click or drag to where it should go. On a large board, finding
/// where a piece can go takes a while, so that is done on a worker.
class PushControls : public Controls {
public:
    /// A position starts with the walkers. Of several, the keys and the mouse move the chosen one.
    template <class Puzzle>
    explicit PushControls(const std::shared_ptr<const Puzzle>& puzzle, std::size_t walkers = 1)
        : puzzle_(puzzle), grid_(puzzle->rules().grid()), walkers_(walkers) {}

    std::optional<Gesture> key(const model::Position& position, const KeyPress& press) override;
    void press(const model::Position& position, QPointF point) override;
    Gesture release(const model::Position& position, QPointF point) override;
    void let_go() override;
    [[nodiscard]] bool is_working() const override { return working_.busy(); }

protected:
    [[nodiscard]] std::size_t chosen() const { return selection_.chosen.value_or(0); }
    /// The chosen walker's step this way.
    [[nodiscard]] virtual Action step_action(Direction direction) const { return action_of(direction); }

private:
    /// Where the picked piece can go, and who takes it.
    struct Delivery {
        model::PuzzlePtr puzzle;  ///< The routes use its grid.
        std::size_t walker;
        Routes routes;
        std::vector<Cell> targets{};
    };
    using DeliveryPtr = std::shared_ptr<const Delivery>;

    void pick(const model::Position& position, std::size_t piece);
    void send_to(Cell cell);
    void give_up(const QString& cause);
    [[nodiscard]] Gesture by_chosen(Plan steps) const;

    model::PuzzlePtr puzzle_;
    const Grid& grid_;
    std::size_t walkers_;
    Errand working_;
    DeliveryPtr delivery_;
    std::optional<Cell> destination_;  ///< Named before the routes were ready.
    bool just_picked_ = false;
};

/// The arrow for a step of the walker, who is first in the position.
QLineF walking_arrow(const Grid& grid, const model::Position& position, Action action);

}  // namespace puzzlescope::ui
