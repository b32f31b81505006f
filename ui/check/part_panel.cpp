#include "ui/check/part_panel.h"

#include "core/own/check/report_text.h"
#include "ui/charts/card.h"
#include "ui/own/code_editor.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {
namespace {

/// A student's process counts its time in hundredths of a second.
QString time_text(double seconds) {
    return seconds < 0.01 ? PartPanel::tr("under 10 ms") : duration_text(seconds);
}

}  // namespace

PartPanel::PartPanel()
    : title_(make_label({}, "heading")),
      words_(make_paragraph()),
      boards_(new FaultBoards),
      given_(make_paragraph({}, "muted")),
      runs_(new FigureTable(tr("Problems"))),
      open_(make_button(tr("Open in Play"))),
      watch_(make_button(tr("Watch its plan"))),
      line_(make_button({})),
      race_(make_button(tr("Race on the unsolved"))),
      audit_(make_button(tr("Audit on the unsolved"))) {
    words_->setAccessibleName(tr("What was found"));
    given_->setAccessibleName(tr("The board as you would write it"));
    given_->setFont(code_font());
    for (QLabel* label : {words_, given_}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        label->setMinimumWidth(1);
    }
    runs_->setSelectionMode(QAbstractItemView::SingleSelection);
    runs_->fit_height_to_rows();
    auto* buttons = new WrapLayout(WrapLayout::Rows::filled);
    for (QPushButton* button : {open_, watch_, line_, race_, audit_}) buttons->add(button);
    QVBoxLayout* layout = make_card(this);
    layout->setSpacing(8);
    for (QWidget* widget : QWidgetList{title_, words_, boards_, given_}) layout->addWidget(widget);
    layout->addLayout(buttons);
    layout->addWidget(runs_);

    const auto watch = [this] {
        if (const std::optional<Showing> showing = level_to_watch()) emit level_wanted(*showing);
    };
    connect(watch_, &QPushButton::clicked, this, watch);
    connect(runs_, &QAbstractItemView::activated, this, watch);
    connect(runs_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { watch_->setEnabled(level_to_watch().has_value()); });
    connect(open_, &QPushButton::clicked, this, [this] {
        emit level_wanted(
            {{.puzzle = part_.fault->level, .title = part_.name, .comment = as_sentence(part_.reason).toStdString()}});
    });
    connect(line_, &QPushButton::clicked, this, &PartPanel::line_wanted);
    connect(race_, &QPushButton::clicked, this, &PartPanel::race_wanted);
    connect(audit_, &QPushButton::clicked, this, &PartPanel::audit_wanted);
}

void PartPanel::show_part(const check::Report& report, const check::PartReport& part, bool offers_advice) {
    const bool is_other_part = part.name != part_.name || part.runs.size() < part_.runs.size();
    const bool is_other_fault = part.fault && (!part_.fault || part.fault->level != part_.fault->level);
    part_ = part;
    problems_ = report.problems;
    levels_ = report.levels;
    levels_path_ = qt(report.levels_path);

    const std::string place = part.fault ? place_of(report, part) : "";
    title_->setText(place.empty() ? qt(part.name) : tr("%1, at %2").arg(qt(part.name), qt(place)));
    QStringList sentences{part.verdict ? as_sentence(verdict_words(part)) : tr("It has not been tried yet.")};
    for (const std::string& sentence : score_words(report, part)) sentences << qt(sentence);
    for (const std::string& note : part.notes) sentences << qt(note);
    words_->setText(sentences.join('\n'));

    boards_->setVisible(part.fault.has_value());
    if (is_other_fault) boards_->show_fault(*part.fault);
    given_->setText(part.fault ? qt(part.fault->given) : QString());
    given_->setVisible(!given_->text().isEmpty());
    if (is_other_part) runs_->set_rows({});
    show_runs(report);

    const std::size_t line = line_of(report, part);
    const bool has_unsolved = part.is_finished && part.name == "heur_alternate" && part.solved() < part.runs.size();
    open_->setVisible(part.fault.has_value());
    watch_->setVisible(!part.runs.empty() || level_to_watch());
    watch_->setEnabled(level_to_watch().has_value());
    line_->setText(tr("Show line %1").arg(line));
    line_->setVisible(line > 0);
    for (QPushButton* button : {race_, audit_})
        button->setVisible(offers_advice && has_unsolved && !report.levels_path.empty());
}

void PartPanel::show_runs(const check::Report& report) {
    using Tone = FigureTable::Tone;
    const auto cost_entry = [](const std::optional<Cost>& cost, const QString& otherwise) {
        return cost ? FigureTable::Entry{whole_text(*cost)} : FigureTable::Entry{otherwise, {}, Tone::muted};
    };
    std::vector<FigureTable::Row> rows;
    for (const check::Run& run : part_.runs) {
        const check::Problem& problem = report.problems[rows.size()];
        const FigureTable::Entry moves =
            run.cost ? FigureTable::Entry{whole_text(*run.cost)} : FigureTable::Entry{tr("not solved"), {}, Tone::bad};
        rows.push_back({{qt(problem.name)},
                        moves,
                        {run.cost ? time_text(run.seconds) : QString()},
                        cost_entry(run.baseline_cost, tr("not solved")),
                        cost_entry(problem.optimum, tr("not proved"))});
    }
    const int chosen = runs_->currentIndex().row();
    if (runs_->model()->rowCount() == 0) {
        runs_->set_columns({{tr("Problem"), {}, 1, {}, true},
                            {tr("Your moves")},
                            {tr("Time")},
                            {qt(part_.baseline), tr("The moves that it needed in the same search")},
                            {tr("Optimum")}});
    }
    runs_->set_rows(std::move(rows));
    runs_->setColumnHidden(3, part_.baseline.empty());
    runs_->setColumnHidden(
        4, std::ranges::none_of(report.problems, [](const check::Problem& each) { return each.optimum.has_value(); }));
    runs_->setVisible(!part_.runs.empty());
    if (!part_.runs.empty()) runs_->selectRow(std::max(chosen, 0));
}

std::optional<Showing> PartPanel::level_to_watch() const {
    const std::string name = tr("What %1 returned").arg(qt(part_.name)).toStdString();
    if (part_.fault && !part_.fault->plan.empty()) {
        return Showing{.level = {.puzzle = part_.fault->level, .title = name},
                       .returned = model::StoredSolution{name, part_.fault->plan}};
    }
    const auto row = static_cast<std::size_t>(runs_->currentIndex().row());
    if (row >= part_.runs.size() || !part_.runs[row].plan) return std::nullopt;
    const check::Problem& problem = problems_[row];
    const model::Level level{.puzzle = problem.level, .title = levels_->title_of(problem.index)};
    return Showing{level, levels_, levels_path_, problem.index, model::StoredSolution{name, *part_.runs[row].plan}};
}

QString as_sentence(const std::string& reason) {
    // A reason that starts with a name keeps its letters.
    static const QStringList plain_words{"it", "its", "no", "the", "after", "for", "one", "two", "step", "a"};
    QString sentence = qt(reason);
    if (plain_words.contains(sentence.section(' ', 0, 0))) sentence[0] = sentence[0].toUpper();
    return sentence + '.';
}

std::size_t line_of(const check::Report& report, const check::PartReport& part) {
    const bool was_raised_here = part.fault && part.fault->line > 0 && part.fault->file == report.file;
    return was_raised_here ? part.fault->line : part.line;
}

}  // namespace puzzlescope::ui
