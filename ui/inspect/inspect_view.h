// The Inspect view: step through a search, or audit its heuristic.
#pragma once

#include "ui/view.h"

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QStackedWidget;

namespace puzzlescope::ui {

class AuditPage;
class ContenderPicker;
class Exporter;
class OptionsButton;
class StepPage;

class InspectView final : public View {
    Q_OBJECT

public:
    InspectView();

    void set_level(const LevelContext& context) override;
    [[nodiscard]] bool can(Command command) const override;
    void perform(Command command) override;
    [[nodiscard]] QString help_line() const override;

private:
    QBoxLayout* make_toolbar();
    [[nodiscard]] bool is_auditing() const;
    /// Sets both pages up afresh for what is chosen.
    void open();

    LevelContext context_;
    ContenderPicker* picker_;
    QWidget* search_fields_;  ///< Those that an audit has no use for.
    QCheckBox* from_here_;
    QComboBox* cycle_check_;
    OptionsButton* options_;
    QStackedWidget* pages_;
    StepPage* steps_;
    AuditPage* audit_;
    Exporter* exporter_;
};

}  // namespace puzzlescope::ui
