// Looks over the player's shoulder, from workers: is the position lost, what is the next push, how good was the win?
#pragma once

#include <QTimer>

#include "ui/play/advice.h"
#include "ui/play/session.h"
#include "ui/store/plan_keeper.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

class Coach : public QObject {
    Q_OBJECT

public:
    /// The cheapest plan known from the start, in the level's default metric.
    struct Standard {
        Cost cost = infinite_cost;
        bool optimal = false;
    };

    /// The session outlives the coach. Each solution that the coach comes across is stored there. A hint is one
    /// `unit` long.
    Coach(Session& session, model::Metric unit);

    /// Whether to look for lost positions unasked.
    void set_watchful(bool is_watchful);

    /// To be called after every change to the game.
    void review();
    void ask_for_hint(double seconds);
    void give_up_hint();
    /// Ends in hope_found().
    void look_back();

    [[nodiscard]] const std::optional<model::Deadlock>& deadlock() const { return deadlock_; }
    [[nodiscard]] bool is_lost_from_start() const { return lost_from_start_; }
    [[nodiscard]] const std::optional<Stride>& hint() const { return hint_; }
    /// Whether these actions, from the game's position, set out as the hint does or make its push.
    [[nodiscard]] bool is_hinted(const Plan& actions) const;
    [[nodiscard]] model::Metric unit() const { return unit_; }
    [[nodiscard]] bool is_thinking() const { return hinting_.busy(); }
    /// Whether the last hint's search ran out of time without a plan.
    [[nodiscard]] bool is_stumped() const { return stumped_; }
    [[nodiscard]] const Advice& advice() const { return advice_; }
    [[nodiscard]] Standard standard() const { return standard_; }

signals:
    void changed();
    void hope_found(std::size_t step);

private:
    void assess();
    void set_deadlock(model::Deadlock deadlock);
    void measure_win();
    [[nodiscard]] PlanKeeper keeper_after(const Plan& played) const;
    [[nodiscard]] HintRequest hint_request() const;
    bool hint_from_advice();
    void review_hint();
    void fail_hint(const QString& cause);

    Session& session_;
    const model::Metric unit_;
    bool is_watchful_ = true;
    model::Position reviewed_;

    QTimer pause_;
    Errand assessing_;
    Errand looking_back_;
    std::optional<model::Deadlock> deadlock_;
    bool lost_from_start_ = false;

    Errand hinting_;
    std::optional<Stride> hint_;
    std::optional<Cost> hinted_pushes_;  ///< The game's, while a hint is on show or is being brought up to date.
    bool stumped_ = false;
    Advice advice_;

    Errand measuring_;
    bool measured_ = false;
    Standard standard_;
};

}  // namespace puzzlescope::ui
