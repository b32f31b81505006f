// A class's reports as a ranked table, which sorts by any column.
#pragma once

#include "core/own/check/report.h"
#include "ui/charts/figure_table.h"

namespace puzzlescope::ui {

class ClassTable final : public QWidget {
    Q_OBJECT

public:
    ClassTable();

    void show_reports(std::span<const check::Report> reports);
    /// The place among the reports of the row that is selected.
    [[nodiscard]] std::optional<std::size_t> chosen() const;
    [[nodiscard]] FigureTable& table() const { return *table_; }

signals:
    void choice_changed();

private:
    FigureTable* table_;
};

}  // namespace puzzlescope::ui
