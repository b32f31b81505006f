// Looks over the player's shoulder, from workers: is the position lost, what is the next move, how good was the win?
#pragma once

#include <QTimer>

#include "core/model/game.h"
#include "ui/solve/workers.h"

namespace puzzlescope::ui {

class Coach : public QObject {
    Q_OBJECT

public:
    /// The cheapest plan known from the start, in the level's default metric.
    struct Standard {
        Cost cost = infinite_cost;
        bool optimal = false;
    };

    /// The game outlives the coach.
    explicit Coach(const model::Game& game);

    /// To be called after every change to the game.
    void review();
    void ask_for_hint(double seconds);
    void give_up_hint();
    /// Ends in hope_found().
    void look_back();

    [[nodiscard]] const std::optional<model::Deadlock>& deadlock() const { return deadlock_; }
    [[nodiscard]] bool is_lost_from_start() const { return lost_from_start_; }
    [[nodiscard]] std::optional<Action> hint() const { return hint_; }
    [[nodiscard]] bool is_thinking() const { return hinting_.busy(); }
    /// Whether the last hint's search ran out of time without a plan.
    [[nodiscard]] bool is_stumped() const { return stumped_; }
    [[nodiscard]] Standard standard() const { return standard_; }

signals:
    void changed();
    void hope_found(std::size_t step);

private:
    void assess();
    void set_deadlock(model::Deadlock deadlock);
    void measure_win();
    bool hint_from_known_plan();

    const model::Game& game_;
    model::Position reviewed_;

    QTimer pause_;
    Errand assessing_;
    Errand looking_back_;
    std::optional<model::Deadlock> deadlock_;
    bool lost_from_start_ = false;

    Errand hinting_;
    std::optional<Action> hint_;
    bool stumped_ = false;
    model::Position plan_start_;
    Plan plan_;  ///< Hints keep to one plan, as those from a plan that is not optimal could otherwise go in circles.

    Errand measuring_;
    bool measured_ = false;
    Standard standard_;
};

}  // namespace puzzlescope::ui
