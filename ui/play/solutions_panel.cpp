#include "ui/play/solutions_panel.h"

#include <algorithm>

#include <QBoxLayout>
#include <QHeaderView>
#include <QInputDialog>

#include "ui/charts/card.h"
#include "ui/charts/figure_table.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {
namespace {

FigureTable* make_list(const QString& name) {
    constexpr int most_rows = 5;
    auto* table = new FigureTable(name);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setFocusPolicy(Qt::TabFocus);
    table->fit_height_to_rows(most_rows);
    return table;
}

/// A list that has rows always has one chosen.
std::size_t chosen_row(const FigureTable& table) {
    return static_cast<std::size_t>(std::max(0, table.currentIndex().row()));
}

void fill(FigureTable& table, std::vector<FigureTable::Row> rows, std::size_t chosen) {
    const std::size_t count = rows.size();
    table.setVisible(count > 0);
    table.set_rows(std::move(rows));
    if (count > 0) table.selectRow(static_cast<int>(std::min(chosen, count - 1)));
}

QPushButton* add_small_button(WrapLayout& row, const QString& text, const QString& name,
                              const std::function<void()>& act) {
    QPushButton* button = make_button(text, "small");
    button->setAccessibleName(name);
    button->setToolTip(name);
    QObject::connect(button, &QPushButton::clicked, button, act);
    row.add(button, 1);
    return button;
}

}  // namespace

SolutionsPanel::SolutionsPanel()
    : no_solutions_(make_paragraph(tr("None yet. Each one that you or the solver find is kept here."), "muted")),
      solution_table_(make_list(tr("Solutions"))),
      snapshot_table_(make_list(tr("Snapshots"))),
      game_table_(make_list(tr("Unfinished games"))),
      undo_(make_button({})) {
    snapshot_table_->set_columns({{tr("Name"), {}, 1, {}, true}, {tr("Moves")}});
    snapshot_table_->horizontalHeader()->hide();
    QBoxLayout* column = card_layout(QBoxLayout::TopToBottom, this);
    column->setSpacing(6);
    column->addWidget(emphasised(make_label(tr("Solutions"))));
    column->addWidget(no_solutions_);
    column->addWidget(solution_table_);
    column->addWidget(make_solution_buttons());
    column->addSpacing(8);
    column->addWidget(emphasised(make_label(tr("Snapshots"))));
    column->addWidget(snapshot_table_);
    column->addWidget(make_snapshot_buttons());
    column->addWidget(make_games_section());
    column->addWidget(undo_);

    connect(solution_table_, &FigureTable::activated, this,
            [this] { emit replay_wanted(KnownSolution(solutions_.at(chosen_row(*solution_table_)))); });
    connect(solution_table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                if (!row.isValid()) return;
                const bool is_in_file =
                    solutions_.at(static_cast<std::size_t>(row.row())).source == KnownSolution::Source::file;
                delete_->setEnabled(!is_in_file);
                delete_->setToolTip(is_in_file ? tr("This one is part of the level's file, which is left as it is")
                                               : delete_->accessibleName());
            });
    connect(snapshot_table_, &FigureTable::activated, this,
            [this] { session_->go_to_snapshot(chosen_row(*snapshot_table_)); });
    connect(undo_, &QPushButton::clicked, this, [this] {
        session_->update(std::exchange(undoing_, {}));
        undo_->hide();
    });
}

QWidget* SolutionsPanel::make_solution_buttons() {
    solution_buttons_ = new QWidget;
    auto* row = new WrapLayout(WrapLayout::Rows::even, solution_buttons_);
    row->setSpacing(4);
    const auto for_chosen = [this](void (SolutionsPanel::*signal)(const KnownSolution&)) {
        return [this, signal] { emit(this->*signal)(KnownSolution(solutions_.at(chosen_row(*solution_table_)))); };
    };
    add_small_button(*row, tr("Replay"), tr("Replay this solution"), for_chosen(&SolutionsPanel::replay_wanted));
    add_small_button(*row, tr("Copy"), tr("Copy this solution"), for_chosen(&SolutionsPanel::copy_wanted));
    add_small_button(*row, tr("Shorten"), tr("Shorten this solution"), for_chosen(&SolutionsPanel::shortening_wanted));
    delete_ = add_small_button(*row, tr("Delete"), tr("Delete this solution"), [this] { delete_solution(); });
    return solution_buttons_;
}

QWidget* SolutionsPanel::make_snapshot_buttons() {
    auto* buttons = new QWidget;
    auto* row = new WrapLayout(WrapLayout::Rows::even, buttons);
    row->setSpacing(4);
    add_small_button(*row, tr("Take One…"), tr("Take a snapshot of this game"), [this] { take_snapshot(); });
    snapshot_buttons_ = {
        add_small_button(*row, tr("Go There"), tr("Go to this snapshot"),
                         [this] { session_->go_to_snapshot(chosen_row(*snapshot_table_)); }),
        add_small_button(*row, tr("Delete"), tr("Delete this snapshot"), [this] { delete_snapshot(); })};
    return buttons;
}

QWidget* SolutionsPanel::make_games_section() {
    const auto go_back = [this] { session_->go_to_game(SavedGamePtr(games_.at(chosen_row(*game_table_)))); };
    game_table_->set_columns({{tr("Moves"), {}, 1}});
    game_table_->horizontalHeader()->hide();
    connect(game_table_, &FigureTable::activated, this, go_back);

    auto* buttons = new QWidget;
    auto* row = new WrapLayout(WrapLayout::Rows::even, buttons);
    row->setSpacing(4);
    add_small_button(*row, tr("Go Back"), tr("Go back to this game"), go_back);
    add_small_button(*row, tr("Delete"), tr("Delete this game"), [this] { delete_game(); });

    games_section_ = new QWidget;
    QBoxLayout* column = card_layout(QBoxLayout::TopToBottom, games_section_);
    column->setSpacing(6);
    column->addSpacing(8);
    column->addWidget(emphasised(make_label(tr("Unfinished games"))));
    column->addWidget(game_table_);
    column->addWidget(buttons);
    return games_section_;
}

void SolutionsPanel::set_session(Session& session) {
    session_ = &session;
    solutions_.clear();
    undoing_ = {};
    undo_->hide();
}

void SolutionsPanel::show_lists(model::Metric metric) {
    show_solutions(metric);
    show_snapshots();
    show_games();
}

void SolutionsPanel::show_solutions(model::Metric metric) {
    // The first row goes on being the chosen one as better solutions arrive. Any other is followed to its new place.
    const std::size_t was_row = chosen_row(*solution_table_);
    const KnownSolution was = was_row > 0 && was_row < solutions_.size() ? solutions_[was_row] : KnownSolution();
    solutions_ = session_->solutions(metric);
    std::size_t chosen = 0;

    std::vector<model::Metric> metrics(model::all_metrics.begin(), model::all_metrics.end());
    std::erase_if(metrics, [&](model::Metric each) {
        const bool has_pushes =
            each == model::Metric::pushes && !solutions_.empty() && solutions_.front().score.pushes > 0;
        return !has_pushes && !session_->puzzle()->kind().metrics.contains(each);
    });
    std::vector<FigureTable::Column> columns{{{}, {}, 1}};
    for (const model::Metric each : metrics) columns.push_back({Words::metric(each)});
    const std::array sources{tr("Mine"), tr("Helped"), tr("From the file")};
    const std::array tips{tr("Played without help"), tr("Found by the solver, or played with its help"),
                          tr("Came with the level")};
    std::vector<FigureTable::Row> rows;
    for (const KnownSolution& solution : solutions_) {
        if (was.plan && solution.source == was.source && *solution.plan == *was.plan) chosen = rows.size();
        const auto source = static_cast<std::size_t>(solution.source);
        rows.push_back({{sources[source],
                         {},
                         FigureTable::Tone::plain,
                         {},
                         solution.name.isEmpty() ? tips[source] : solution.name}});
        for (const model::Metric each : metrics) rows.back().push_back({whole_text(solution.score.in(each))});
    }
    solution_table_->set_columns(std::move(columns));
    fill(*solution_table_, std::move(rows), chosen);
    solution_buttons_->setVisible(!solutions_.empty());
    no_solutions_->setVisible(solutions_.empty());
}

void SolutionsPanel::show_snapshots() {
    std::vector<FigureTable::Row> rows;
    for (const formats::Snapshot& snapshot : session_->progress().snapshots) {
        rows.push_back({{snapshot.name, {}, FigureTable::Tone::plain, {}, snapshot.name},
                        {Words::cost(static_cast<Cost>(snapshot.timeline.cursor), model::Metric::moves),
                         {},
                         FigureTable::Tone::muted}});
    }
    for (QWidget* button : snapshot_buttons_) button->setVisible(!rows.empty());
    fill(*snapshot_table_, std::move(rows), chosen_row(*snapshot_table_));
}

void SolutionsPanel::show_games() {
    games_ = session_->other_games();
    std::vector<FigureTable::Row> rows;
    for (const SavedGamePtr& game : games_) {
        const model::Timeline& timeline = game->timeline;
        const QString moves = Words::cost(static_cast<Cost>(timeline.cursor), model::Metric::moves);
        const std::size_t ahead = timeline.steps.size() - timeline.cursor;
        rows.push_back({{ahead == 0 ? moves : tr("%1, and %2 to redo").arg(moves, whole_text(ahead))}});
    }
    games_section_->setVisible(!rows.empty());
    fill(*game_table_, std::move(rows), chosen_row(*game_table_));
}

void SolutionsPanel::take_snapshot() {
    const auto unused = [session = session_](const QString& wish) {
        QString name = wish;
        for (int number = 2; std::ranges::count(session->progress().snapshots, name, &formats::Snapshot::name) > 0;
             ++number)
            name = tr("%1 (%2)").arg(wish).arg(number);
        return name;
    };
    const QString usual = unused(tr("After move %1").arg(session_->game().cursor()));
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Snapshot"));
    dialog->setLabelText(tr("A name for the game as it stands:"));
    dialog->setTextValue(usual);
    connect(dialog, &QInputDialog::textValueSelected, session_,
            [session = session_, unused, usual, timeline = session_->game().timeline()](const QString& name) {
                session->update({.snapshot = formats::Snapshot{
                                     name.trimmed().isEmpty() ? usual : unused(name.simplified()), timeline}});
            });
    dialog->open();
}

void SolutionsPanel::offer_undoing(formats::ProgressUpdate update, const QString& text) {
    undoing_ = std::move(update);
    undo_->setText(text);
    undo_->show();
}

void SolutionsPanel::delete_solution() {
    const KnownSolution gone = solutions_.at(chosen_row(*solution_table_));
    offer_undoing({.solution = formats::SavedSolution{*gone.plan, gone.source == KnownSolution::Source::helped}},
                  tr("Bring Back the Solution"));
    session_->update({.deleted_solution = *gone.plan});
}

void SolutionsPanel::delete_snapshot() {
    const formats::Snapshot& gone = session_->progress().snapshots.at(chosen_row(*snapshot_table_));
    offer_undoing({.snapshot = gone}, tr("Bring Back the Snapshot"));
    session_->update({.deleted_snapshot = gone.name});
}

void SolutionsPanel::delete_game() {
    const SavedGamePtr gone = games_.at(chosen_row(*game_table_));
    offer_undoing({.game = *gone}, tr("Bring Back the Game"));
    session_->update({.replaces = gone->stamp});
}

}  // namespace puzzlescope::ui
