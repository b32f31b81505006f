// For a grid in letters that no format knows: its text, a legend to fill in, and a picture of what that makes of it.
#pragma once

#include <QDialog>

#include "core/formats/read.h"
#include "ui/workers/errand.h"

class QLabel;
class QLineEdit;

namespace puzzlescope::ui {

class BoardView;

class LegendDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when it is closed.
    LegendDialog(QWidget* parent, const QString& name, const formats::UnknownGrid& grid);

    /// As --legend takes it.
    [[nodiscard]] QString legend() const;

private:
    QLayout* make_fields(const formats::Legend& guess);
    void preview();
    void show_outcome(const model::PuzzlePtr& puzzle, const QString& message);

    QByteArray text_;
    std::vector<QLineEdit*> fields_;  ///< For each part of a legend.
    BoardView* board_;
    QLabel* outcome_;
    QPushButton* open_ = nullptr;
    Errand reading_;
};

}  // namespace puzzlescope::ui
