// The Inspect view: step through a search, or audit its heuristic.
#pragma once

#include "core/model/compare/contender.h"
#include "ui/view.h"

class QBoxLayout;
class QButtonGroup;
class QCheckBox;
class QComboBox;
class QStackedWidget;

namespace puzzlescope::ui {

class AuditPage;
class Exporter;
class OptionsButton;
class OwnHeuristics;
class SearchPicker;
class StepPage;

class InspectView final : public View {
    Q_OBJECT

public:
    explicit InspectView(OwnHeuristics& own);

    /// Turns to the audit's page, and starts. The search is the one that the heuristic's course marks, unless the user
    /// has chosen another that takes a heuristic.
    void audit(const model::OwnHeuristicPtr& heuristic);
    /// Turns to this search from the level's start, and runs it as far as this visit.
    void step_to(const model::Contender& search, model::Metric metric, std::uint64_t visit);

    void set_level(const LevelContext& context) override;
    [[nodiscard]] bool can(Command command) const override;
    void perform(Command command) override;
    [[nodiscard]] QString help_line() const override;
    [[nodiscard]] QWidgetList panes() const override;

signals:
    void board_wanted(const puzzlescope::model::PuzzlePtr& puzzle);

private:
    QLayout* make_toolbar();
    [[nodiscard]] bool is_auditing() const;
    [[nodiscard]] model::SolveRequest request() const;
    void run_again_for(const QString& path);
    /// Sets both pages up afresh for what is chosen.
    void open();

    OwnHeuristics& own_;
    LevelContext context_;
    QButtonGroup* tabs_;
    SearchPicker* picker_;
    search::Algorithm offered_ = search::Algorithm::astar;  ///< What the picker was last set to by anyone but the user.
    QCheckBox* from_here_;
    QComboBox* cycle_check_;
    OptionsButton* options_;
    QStackedWidget* pages_;
    StepPage* steps_;
    AuditPage* audit_;
    Exporter* exporter_;
};

}  // namespace puzzlescope::ui
