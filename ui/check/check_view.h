// The Check view: what the marker would find in a student's file, or in each file of a class.
#pragma once

#include "ui/check/check_run.h"
#include "ui/check/class_table.h"
#include "ui/check/report_panel.h"
#include "ui/common/exporter.h"
#include "ui/own/own_heuristics.h"
#include "ui/view.h"

namespace puzzlescope::ui {

class CheckView final : public View {
    Q_OBJECT

public:
    /// `python` gives the interpreter that the user has chosen.
    CheckView(OwnHeuristics& own, std::function<QString()> python);

    /// One of the open files. It asks first, unless the user has agreed to run that. Each save checks it again.
    void check_file(const QString& path);
    /// Asks once whether to run them all.
    void offer_class(const QString& folder, const QStringList& files);

    void set_level(const LevelContext& /*context*/) override {}
    [[nodiscard]] bool can(Command command) const override;
    void perform(Command command) override;
    [[nodiscard]] QString help_line() const override;
    [[nodiscard]] QWidgetList panes() const override { return {class_, report_}; }

signals:
    /// The file in the heuristic pane is to be saved and checked.
    void file_wanted();
    /// No file is open, so the user is to choose one.
    void solution_wanted();
    void folder_wanted();
    /// The folder that was offered as a class is to be read as levels after all.
    void levels_wanted(const QString& folder);
    void level_wanted(const puzzlescope::ui::Showing& showing);
    /// The file is to be shown at this line.
    void line_wanted(const QString& path, std::size_t line);
    /// The fault in sight is on this line of the student's own file. 0 once there is none.
    void fault_located(const QString& path, std::size_t line);
    // For the report on the student's own file.
    void finished(const puzzlescope::check::Report& report);
    void race_wanted(const puzzlescope::check::Report& report);
    void audit_wanted(const puzzlescope::check::Report& report);

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void lay_out();
    QWidget* make_consent();
    void connect_panels();

    [[nodiscard]] bool is_class() const { return !folder_.isEmpty(); }
    [[nodiscard]] const check::Report* report_in_sight() const;
    [[nodiscard]] QString subject_words() const;
    void ask_consent(const QString& words);
    void go_ahead();
    void launch();
    void take_save(const QString& path);
    void forget();
    void refresh();
    void export_table();
    void export_reports();

    OwnHeuristics& own_;
    const std::function<QString()> python_;
    QStringList files_;
    QString folder_;  ///< Of a class.
    bool needs_consent_ = false;
    bool is_outdated_ = false;  ///< The file was saved while another view was in sight.
    CheckRun run_;
    Exporter exporter_{this};

    QPushButton* button_;
    ElidedLabel* subject_;
    QPushButton* export_table_;
    QPushButton* export_reports_;
    QPushButton* choose_class_;
    QLabel* invitation_;
    QWidget* consent_ = nullptr;
    QLabel* consent_words_;
    QPushButton* agree_ = nullptr;
    QPushButton* as_levels_ = nullptr;
    ClassTable* class_;
    ReportPanel* report_;
    QWidget* report_area_ = nullptr;
};

}  // namespace puzzlescope::ui
