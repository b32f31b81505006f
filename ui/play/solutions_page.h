// The level's solutions, beside the board: to replay, shorten, copy, rename or delete.
#pragma once

#include "ui/play/kept_page.h"

namespace puzzlescope::ui {

class SolutionsPage final : public KeptPage {
    Q_OBJECT

public:
    SolutionsPage();

    /// The cheapest in this metric first.
    void show_solutions(model::Metric metric);
    void offer_shortening(bool can_shorten);
    /// Only while count() is not 0.
    [[nodiscard]] KnownSolution chosen() const { return solutions_.at(list().chosen_row()); }

signals:
    void replay_wanted(const puzzlescope::ui::KnownSolution& solution);
    void copy_wanted(const puzzlescope::ui::KnownSolution& solution);
    void shortening_wanted();

private:
    static KeptList::Row row_of(const KnownSolution& solution, const std::vector<model::Metric>& metrics);
    void enable_buttons();
    void rename_chosen();
    void delete_chosen();

    KnownSolutions solutions_;
    QPushButton* shorten_;
    QWidgetList for_any_;    ///< The buttons that act on any solution.
    QWidgetList for_saved_;  ///< Those that change a saved one.
};

}  // namespace puzzlescope::ui
