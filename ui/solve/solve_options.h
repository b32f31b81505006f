// The Options of the solver panel: the search and its limits, as one form.
#pragma once

#include <QWidget>

#include "ui/picker/limit_fields.h"
#include "ui/picker/search_picker.h"
#include "ui/store/settings.h"

namespace puzzlescope::ui {

class SolveOptions : public QWidget {
    Q_OBJECT

public:
    /// The limits, and the metric for each kind of puzzle, are kept in `state`.
    SolveOptions(OwnHeuristics& own, Settings& state);

    /// Keeps the choices where they still apply.
    void set_puzzle(const model::Puzzle& puzzle);
    [[nodiscard]] model::SolveRequest request() const;
    [[nodiscard]] model::Metric chosen_metric() const { return limits_->metric(); }
    /// Each choice that is not the default, in a few words.
    [[nodiscard]] QStringList unusual() const;
    void reset();

signals:
    void changed();
    /// A number has been typed, and the keyboard should go back to the board.
    void finished();

private:
    void remember();

    Settings& state_;
    const model::Kind* kind_ = nullptr;
    model::Metric default_metric_ = model::Metric::moves;
    QFormLayout* form_;
    SearchPicker* picker_;
    LimitFields* limits_ = nullptr;
};

}  // namespace puzzlescope::ui
