// The audits of a whole collection: what they add up to, and a row for each level.
#pragma once

#include <QLabel>

#include "ui/charts/figure_table.h"
#include "ui/inspect/audit_run.h"
#include "ui/inspect/score_card.h"

namespace puzzlescope::ui {

class AuditTable final : public QWidget {
    Q_OBJECT

public:
    /// Both outlive the table, which reads them whenever it paints.
    AuditTable(const AuditRun& run, const AuditResults& before);

    /// Puts first what the heuristic's course cares for most.
    void arrange(const model::Conventions& conventions);
    void refresh(const model::CollectionPtr& collection);
    [[nodiscard]] std::optional<std::size_t> chosen_level() const;
    void choose(std::size_t index);

signals:
    void chosen(std::size_t index);

private:
    [[nodiscard]] FigureTable::Row row_of(const model::Collection& collection, std::size_t index) const;

    const AuditRun& run_;
    const AuditResults& before_;
    std::vector<Score> scores_;  ///< By column.
    QLabel* summary_;
    FigureTable* table_;
};

}  // namespace puzzlescope::ui
