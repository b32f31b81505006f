// One file's report: its parts with their verdicts, and below them the part that is chosen.
#pragma once

#include "ui/check/part_panel.h"

namespace puzzlescope::ui {

class ReportPanel final : public QWidget {
    Q_OBJECT

public:
    ReportPanel();

    /// Until the user chooses a part of this file, the first that is wrong is shown.
    /// `student` is the name of one of a class, and otherwise empty.
    void show_report(const check::Report& report, bool is_running, const QString& student);

    [[nodiscard]] PartPanel& part_panel() const { return *part_; }
    [[nodiscard]] FigureTable& table() const { return *table_; }
    /// The line of the fault in sight, or of the error that stopped the file from loading. 0 if there is none.
    [[nodiscard]] std::size_t line_at_fault() const;
    /// The same, or else the line of the part in sight.
    [[nodiscard]] std::size_t line() const;

signals:
    void part_shown();
    void line_wanted();

private:
    [[nodiscard]] const check::PartReport* part_in_sight() const;
    [[nodiscard]] FigureTable::Row row_of(const check::PartReport& part, bool is_running) const;
    void show_part();

    check::Report report_;
    bool offers_advice_ = false;
    std::string chosen_;  ///< By the user.
    bool is_refreshing_ = false;
    QLabel* summary_;
    QLabel* error_;
    QPushButton* error_line_;
    QLabel* assumptions_;
    FigureTable* table_;
    PartPanel* part_;
};

FigureTable::Tone tone_of(check::Verdict verdict);

}  // namespace puzzlescope::ui
