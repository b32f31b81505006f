// The Options of the solver panel: the search and its limits, as one form.
#pragma once

#include <QWidget>

#include "ui/picker/limit_fields.h"
#include "ui/picker/search_picker.h"

namespace puzzlescope::ui {

class SolveOptions : public QWidget {
    Q_OBJECT

public:
    explicit SolveOptions(OwnHeuristics& own);

    /// Keeps the choices where they still apply.
    void set_puzzle(const model::Puzzle& puzzle);
    [[nodiscard]] model::SolveRequest request() const;

signals:
    /// A number has been typed, and the keyboard should go back to the board.
    void finished();

private:
    const model::Kind* kind_ = nullptr;
    model::Metric default_metric_ = model::Metric::moves;
    QFormLayout* form_;
    SearchPicker* picker_;
    LimitFields* limits_ = nullptr;
};

}  // namespace puzzlescope::ui
