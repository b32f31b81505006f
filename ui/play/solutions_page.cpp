#include "ui/play/solutions_page.h"

#include <algorithm>

#include "ui/common/shortcuts.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

SolutionsPage::SolutionsPage()
    : KeptPage(tr("Solutions"), tr("None yet. Each solution that you or the solver find is kept here.")) {
    const auto replay = [this] { emit replay_wanted(chosen()); };
    for_any_ << add_button(0, tr("Replay"), tr("Replay this solution"), replay);
    shorten_ = add_button(0, tr("Shorten"), tr("Shorten this solution"), [this] { emit shortening_wanted(); });
    shorten_->setToolTip(with_key(shorten_->accessibleName(), Command::shorten));
    for_any_ << add_button(0, tr("Copy"), tr("Copy this solution"), [this] { emit copy_wanted(chosen()); });
    for_saved_ << add_button(1, tr("Rename…"), tr("Rename this solution"), [this] { rename_chosen(); });
    for_saved_ << add_button(1, tr("Delete"), tr("Delete this solution"), [this] { delete_chosen(); });
    add_bring_back_button(tr("Bring back the solution that was deleted last"));

    connect(&list(), &KeptList::activated, this, replay);
    connect(&list(), &KeptList::currentCellChanged, this, &SolutionsPage::enable_buttons);
}

KeptList::Row SolutionsPage::row_of(const KnownSolution& solution, const std::vector<model::Metric>& metrics) {
    const std::array sources{tr("Mine"), tr("Solver"), tr("Helped"), tr("From the file"), tr("Checked code")};
    const QString& source = sources[static_cast<std::size_t>(solution.source)];
    const bool is_this_year = solution.date.year() == QDate::currentDate().year();
    const QString date = QLocale().toString(solution.date, is_this_year ? tr("d MMM") : tr("d MMM yyyy"));

    // The names in files are mostly a program's, and tell less than where the solution is from.
    KeptList::Row row{{source, solution.is_saved() ? date : solution.name}};
    if (solution.is_saved() && !solution.name.isEmpty())
        row.front() = {solution.name, date.isEmpty() ? source : tr("%1 · %2").arg(source, date)};
    for (const model::Metric metric : metrics) {
        const bool is_optimal = std::ranges::count(solution.optimal_in, metric) > 0;
        row.push_back({whole_text(solution.score.in(metric)), is_optimal ? tr("optimal") : QString()});
    }
    return row;
}

void SolutionsPage::show_solutions(model::Metric metric) {
    // The first row goes on being the chosen one as better solutions arrive. Any other is followed to its new place.
    const KnownSolution was = list().chosen_row() > 0 ? chosen() : KnownSolution();
    solutions_ = session().solutions(metric);

    std::vector<model::Metric> metrics;
    QStringList headings;
    const bool has_pushes = !solutions_.empty() && solutions_.front().score.pushes > 0;
    for (const model::Metric each : model::all_metrics) {
        const bool is_counted = session().puzzle()->kind().metrics.contains(each);
        if (!is_counted && !(each == model::Metric::pushes && has_pushes)) continue;
        metrics.push_back(each);
        headings << Words::metric(each);
    }
    std::vector<KeptList::Row> rows;
    std::size_t chosen_row = 0;
    for (const KnownSolution& solution : solutions_) {
        if (was.plan && solution.source == was.source && *solution.plan == *was.plan) chosen_row = rows.size();
        rows.push_back(row_of(solution, metrics));
    }
    list().show_rows(headings, std::move(rows), chosen_row);
    enable_buttons();
}

void SolutionsPage::offer_shortening(bool can_shorten) {
    shorten_->setEnabled(can_shorten);
}

void SolutionsPage::enable_buttons() {
    // The choice also moves while the list is being filled.
    const bool has_choice = count() > 0 && list().chosen_row() < solutions_.size();
    const bool is_given = has_choice && !chosen().is_saved();
    for (QWidget* button : for_any_) button->setEnabled(has_choice);
    for (QWidget* button : for_saved_) {
        button->setEnabled(has_choice && !is_given);
        button->setToolTip(is_given
                               ? tr("This solution is part of a file, or of what code returned, and is left as it is")
                               : button->accessibleName());
    }
}

void SolutionsPage::rename_chosen() {
    const KnownSolution solution = chosen();
    ask_for_name(tr("Rename"), tr("A name for this solution:"), solution.name, [this, solution](const QString& name) {
        session().update({.renaming = formats::Renaming{*solution.plan, name}});
    });
}

void SolutionsPage::delete_chosen() {
    const KnownSolution gone = chosen();
    const formats::SavedSolution restored{.plan = *gone.plan,
                                          .assisted = gone.source != KnownSolution::Source::mine,
                                          .by_solver = gone.source == KnownSolution::Source::solver,
                                          .name = gone.name,
                                          .date = gone.date};
    remove({.deleted_solution = *gone.plan}, {.solution = restored});
}

}  // namespace puzzlescope::ui
