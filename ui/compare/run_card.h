// One run of a comparison: what it is, its board and picture, and how it stands.
#pragma once

#include <QElapsedTimer>

#include "core/model/compare/standings.h"
#include "ui/compare/race.h"
#include "ui/compare/race_counter.h"
#include "ui/compare/stage.h"
#include "ui/picker/search_picker.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

class RunCard final : public QWidget {
    Q_OBJECT

public:
    /// How the timeline came to where it is.
    struct Motion {
        bool is_playing = false;
        double tick_milliseconds = 0;  ///< 0 for a jump.
    };

    RunCard(int series, const model::Kind& kind, const model::Contender& contender, OwnHeuristics& own);

    [[nodiscard]] model::Contender contender() const { return picker_->contender(); }
    [[nodiscard]] BoardView* board() const { return stage_->board(); }
    [[nodiscard]] NodePlot* plot() const { return stage_->plot(); }
    [[nodiscard]] QString count() const { return counter_->text(); }
    [[nodiscard]] QString outcome() const { return outcome_->text(); }

    /// While a comparison runs the card cannot be edited, and its button stops it instead of removing it.
    void set_state(bool running, bool removable);
    /// A comparison over a collection has no board to show.
    void show_stage(bool shown);

    void show_nothing();
    void show_trial(const model::Trial& trial, model::Metric metric);
    void show_standing(const model::Standing& standing, std::size_t levels);
    void show_race(const Race& race, Motion motion);

signals:
    void edited();
    void stop_wanted();
    void removal_wanted();
    void inspection_wanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void show_outcome(const QString& text, const char* role);
    void show_progress(const Race& race);
    void show_position(const Race& race, Motion motion);
    void show_trail(const Race& race);
    void show_plot(const Race& race);
    void offer_inspection(bool offered);

    const std::size_t run_;
    SearchPicker* picker_;
    QToolButton* inspect_;
    Stage* stage_;
    RaceCounter* counter_;
    ElidedLabel* outcome_;
    ElidedLabel* detail_;
    QToolButton* stop_;
    QToolButton* remove_;

    std::optional<std::size_t> shown_move_;    ///< Of the plan, once the board shows that.
    std::optional<std::uint64_t> trailed_to_;  ///< The number of the last sample that the board's trail has.
    QElapsedTimer since_glimpse_;
    QPointF pressed_at_;
};

}  // namespace puzzlescope::ui
