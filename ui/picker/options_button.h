// A button that drops down the metric and the limits, which are seldom changed.
#pragma once

#include <QPushButton>

#include "ui/picker/limit_fields.h"

namespace puzzlescope::ui {

class OptionsButton final : public QPushButton {
    Q_OBJECT

public:
    explicit OptionsButton(LimitFields::Use use);

    [[nodiscard]] LimitFields& fields() const { return *fields_; }
    void add_row(const QString& label, QWidget* field) { add_field(*form_, label, field); }

private:
    QFormLayout* form_;
    LimitFields* fields_;
};

}  // namespace puzzlescope::ui
