#include "ui/solve/solver_panel.h"

#include <QBoxLayout>
#include <QEvent>

#include "ui/common/shortcuts.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

SolverPanel::SolverPanel(SolveOptions& options, SearchFigures& figures)
    : options_(options),
      figures_(figures),
      solve_(add_button(tr("Solve"), Command::solve, "primary")),
      hint_(add_button(tr("Hint"), Command::hint)),
      watch_(add_button(tr("Watch"), Command::watch_best, "small")),
      keep_going_(add_button(tr("Keep Going"), Command::keep_going, "small")),
      headline_(make_paragraph({}, "heading")),
      detail_(make_paragraph({}, "muted")),
      choices_(make_paragraph()),
      reset_(make_button(tr("Reset"), "small")),
      report_(make_report()) {
    solve_->setToolTip(tr("Solve from here (%1); stop (%2)").arg(key_name(Command::solve), key_name(Command::stop)));
    hint_->setIcon(icon(Glyph::bulb));
    hint_->setToolTip(with_key(tr("Show what to do next"), Command::hint));
    watch_->setAccessibleName(tr("Watch the best plan"));
    watch_->setToolTip(with_key(watch_->accessibleName(), Command::watch_best));
    keep_going_->setToolTip(
        with_key(tr("Search again for twice as long, to beat the best plan so far"), Command::keep_going));
    QPushButton* toggle = make_button(tr("Options"), "small");
    toggle->setToolTip(tr("Show the search's algorithm and limits in place of the lists"));
    toggle->setCheckable(true);
    connect(toggle, &QPushButton::toggled, this, &SolverPanel::options_toggled);

    // Solve turns into Stop, and keeps its width.
    auto* main_row = new QHBoxLayout;
    for (QPushButton* button : {solve_, hint_}) {
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        main_row->addWidget(button, button == solve_ ? 3 : 2);
    }
    auto* small_row = new QHBoxLayout;
    small_row->setSpacing(4);
    for (QPushButton* button : {watch_, keep_going_, toggle}) small_row->addWidget(button);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(6);
    column->addLayout(main_row);
    column->addWidget(report_);
    column->addLayout(small_row);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(&options_, &SolveOptions::changed, this, &SolverPanel::show_choices);
    fit_report();
    show_idle();
}

QPushButton* SolverPanel::add_button(const QString& text, Command command, const char* role) {
    QPushButton* button = make_button(text, role);
    connect(button, &QPushButton::clicked, this,
            [this, command] { emit commanded(command == Command::solve && running_ ? Command::stop : command); });
    return button;
}

/// The rare report that is too long for its room, such as a failure's, scrolls.
QScrollArea* SolverPanel::make_report() {
    headline_->setAccessibleName(tr("Result"));
    choices_->setAccessibleName(tr("Choices that are not the default"));
    for (QLabel* label : {headline_, detail_, choices_}) label->setMinimumWidth(1);
    reset_->setToolTip(tr("Set every option back to its default"));
    connect(reset_, &QPushButton::clicked, &options_, &SolveOptions::reset);

    auto* choices_row = new QHBoxLayout;
    choices_row->addWidget(choices_, 1);
    choices_row->addWidget(reset_);
    auto* content = new QWidget;
    set_role(content, "panel");
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(1);
    column->addWidget(headline_);
    column->addWidget(detail_);
    column->addStretch(1);
    column->addLayout(choices_row);
    return make_scrolling(content);
}

void SolverPanel::fit_report() {
    constexpr double lines = 6.3;  // A headline, three lines under it, and a row for the choices.
    report_->setFixedHeight(qRound(fontMetrics().height() * lines));
}

void SolverPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) fit_report();
}

void SolverPanel::show_choices() {
    const QStringList chosen = options_.unusual();
    QStringList lines;
    if (task_ && task_->choices != chosen) {
        lines << (task_->choices.empty() ? tr("This search used the defaults.")
                                         : tr("This search used %1.").arg(task_->choices.join(", ")));
    }
    if (!chosen.empty()) lines << tr("Chosen: %1").arg(chosen.join(", "));
    choices_->setText(lines.join('\n'));
    choices_->setVisible(!lines.empty());
    reset_->setVisible(!chosen.empty());
}

void SolverPanel::show_verdict(const Verdict& verdict) {
    headline_->setText(verdict.headline);
    headline_->setVisible(!verdict.headline.isEmpty());
    detail_->setText(verdict.detail);
}

void SolverPanel::show_idle() {
    task_.reset();
    show_verdict({{}, tr("Solve searches from the position on the board, and plays what it finds.")});
    show_choices();
    figures_.clear();
}

void SolverPanel::show_started(const SearchTask& task) {
    task_ = task;
    show_verdict({tr("Searching…"), {}});
    show_choices();
    figures_.clear();
}

void SolverPanel::show_progress(const search::Statistics& statistics, model::Metric metric) {
    show_verdict(Verdict::so_far(statistics, metric, task_.value_or(SearchTask())));
    figures_.show_progress(statistics, metric);
}

void SolverPanel::show_result(const model::SolveResult& result) {
    conclude(Verdict::of(result, task_.value_or(SearchTask())));
}

void SolverPanel::show_failure(const QString& message) {
    conclude({tr("Something went wrong"), tr("The search failed: %1").arg(message)});
}

void SolverPanel::conclude(const Verdict& verdict) {
    show_verdict(verdict);
    emit concluded(tr("%1. %2").arg(verdict.headline, verdict.detail));
}

void SolverPanel::offer(const std::function<bool(Command)>& can) {
    if (running_ != can(Command::stop) || solve_->icon().isNull()) {
        running_ = can(Command::stop);
        solve_->setText(running_ ? tr("Stop") : tr("Solve"));
        solve_->setIcon(icon_on_accent(running_ ? Glyph::stop : Glyph::play));
    }
    hint_->setEnabled(can(Command::hint));
    watch_->setEnabled(can(Command::watch_best));
    keep_going_->setEnabled(can(Command::keep_going));
}

}  // namespace puzzlescope::ui
