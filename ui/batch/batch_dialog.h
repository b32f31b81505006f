// Asks what to do with a whole collection.
#pragma once

#include <QDialog>

#include "ui/batch/batch.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;

namespace puzzlescope::ui {

/// It deletes itself when it is closed.
class BatchDialog final : public QDialog {
    Q_OBJECT

public:
    BatchDialog(QWidget* parent, LibraryEntry entry, std::optional<std::size_t> set, bool replaces_another);

    [[nodiscard]] Batch::Request request() const;

private:
    LibraryEntry entry_;
    std::vector<model::Collection::Set> scopes_;
    QComboBox* scope_;
    QComboBox* job_;
    QComboBox* metric_;
    QDoubleSpinBox* seconds_;
    QCheckBox* first_only_;
};

}  // namespace puzzlescope::ui
