// One run of a comparison: what it is, its board, and its live counters.
#pragma once

#include "core/model/compare/standings.h"
#include "ui/boards/board_view.h"
#include "ui/picker/search_picker.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

class RunCard final : public QWidget {
    Q_OBJECT

public:
    RunCard(int series, const model::Kind& kind, const model::Contender& contender, OwnHeuristics& own);

    [[nodiscard]] model::Contender contender() const { return picker_->contender(); }
    [[nodiscard]] BoardView* board() const { return board_; }
    [[nodiscard]] QString outcome() const { return outcome_->text(); }

    /// While a comparison runs the card cannot be edited, and its button stops it instead of removing it.
    void set_state(bool running, bool removable);
    void show_nothing();
    void show_trial(const model::Trial& trial, model::Metric metric);
    void show_standing(const model::Standing& standing, std::size_t levels);

signals:
    void edited();
    void stop_wanted();
    void removal_wanted();

private:
    SearchPicker* picker_;
    BoardView* board_;
    ElidedLabel* outcome_;
    ElidedLabel* counters_;
    QToolButton* stop_;
    QToolButton* remove_;
};

}  // namespace puzzlescope::ui
