#include "ui/solve/solver_panel.h"

#include <QBoxLayout>
#include <QFormLayout>

#include "ui/common/shortcuts.h"
#include "ui/solve/gap_chart.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

SolverPanel::SolverPanel(OwnHeuristics& own, Settings& state)
    : solve_(add_button(tr("Solve"), Command::solve)),
      hint_(add_button(tr("Hint"), Command::hint)),
      watch_(add_button(tr("Watch the best plan"), Command::watch_best)),
      keep_going_(add_button(tr("Keep going"), Command::keep_going)),
      shorten_(add_button(tr("Shorten my solution"), Command::shorten)),
      choice_words_(make_paragraph()),
      reset_(make_button(tr("Reset"))),
      headline_(make_paragraph({}, "heading")),
      invitation_(
          make_paragraph(tr("Solve searches from the position on the board, and plays what it finds."), "muted")),
      chart_(new GapChart),
      options_(new SolveOptions(own, state)) {
    set_role(solve_, "primary");
    solve_->setToolTip(tr("Solve from here (%1); stop (%2)").arg(key_name(Command::solve), key_name(Command::stop)));
    hint_->setIcon(icon(Glyph::bulb));
    hint_->setToolTip(with_key(tr("Show the next move"), Command::hint));
    keep_going_->setToolTip(
        with_key(tr("Search again for twice as long, to beat the best plan so far"), Command::keep_going));
    headline_->setAccessibleName(tr("Result"));

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(solve_, 3);
    buttons->addWidget(hint_, 2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(10);
    column->addLayout(buttons);
    for (QWidget* part :
         std::initializer_list<QWidget*>{headline_, make_choices(), keep_going_, invitation_, make_figures(), chart_,
                                         watch_, shorten_, make_options_toggle(), options_}) {
        column->addWidget(part);
    }
    connect(options_, &SolveOptions::changed, this, &SolverPanel::show_choices);
    show_idle();
}

QWidget* SolverPanel::make_choices() {
    choices_ = new QWidget;
    set_role(choices_, "notice");
    choice_words_->setAccessibleName(tr("Choices that are not the default"));
    choice_words_->setMinimumWidth(1);
    reset_->setToolTip(tr("Set every option back to its default"));
    connect(reset_, &QPushButton::clicked, options_, &SolveOptions::reset);
    auto* row = new QHBoxLayout(choices_);
    row->setContentsMargins(10, 5, 5, 5);
    row->addWidget(choice_words_, 1);
    row->addWidget(reset_);
    return choices_;
}

void SolverPanel::show_choices() {
    const QStringList chosen = options_->unusual();
    QStringList lines;
    if (choices_used_ && *choices_used_ != chosen) {
        lines << (choices_used_->empty() ? tr("This search used the defaults.")
                                         : tr("This search used %1.").arg(choices_used_->join(", ")));
    }
    if (!chosen.empty()) lines << tr("Chosen: %1").arg(chosen.join(", "));
    choice_words_->setText(lines.join('\n'));
    reset_->setVisible(!chosen.empty());
    choices_->setVisible(!lines.empty());
}

QPushButton* SolverPanel::add_button(const QString& text, Command command) {
    QPushButton* button = make_button(text);
    connect(button, &QPushButton::clicked, this,
            [this, command] { emit commanded(command == Command::solve && running_ ? Command::stop : command); });
    return button;
}

QWidget* SolverPanel::make_figures() {
    figures_ = new QWidget;
    form_ = new QFormLayout(figures_);
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(4);
    const std::array names{tr("Best plan"), tr("Proved"),    tr("Time"),       tr("Of that, in your code"),
                           tr("Expanded"),  tr("Generated"), tr("Peak memory")};
    for (std::size_t row = 0; row < names.size(); ++row) {
        values_[row] = make_label();
        values_[row]->setAlignment(Qt::AlignRight);
        values_[row]->setAccessibleName(names[row]);
        form_->addRow(make_label(names[row], "muted"), values_[row]);
    }
    return figures_;
}

QWidget* SolverPanel::make_options_toggle() {
    QToolButton* toggle = make_icon_button(Glyph::collapsed, tr("Options"));
    toggle->setText(tr("Options"));
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    options_->hide();
    connect(toggle, &QToolButton::clicked, this, [this, toggle] {
        options_->setVisible(options_->isHidden());
        toggle->setIcon(icon(options_->isHidden() ? Glyph::collapsed : Glyph::expanded));
    });
    return toggle;
}

void SolverPanel::show_idle() {
    headline_->clear();
    headline_->hide();
    figures_->hide();
    chart_->clear();
    invitation_->show();
    choices_used_.reset();
    show_choices();
}

void SolverPanel::show_started(const QStringList& choices, std::size_t moves_before) {
    choices_used_ = choices;
    moves_before_ = moves_before;
    show_choices();
    chart_->clear();
    invitation_->hide();
    headline_->show();
    figures_->show();
    show_progress({}, model::Metric::moves);
}

void SolverPanel::show_progress(const search::Statistics& statistics, model::Metric metric) {
    const bool has_plan = statistics.best_cost < infinite_cost;
    const bool has_bound = statistics.lower_bound > 0 && statistics.lower_bound < infinite_cost;
    headline_->setText(has_plan ? tr("looking for a shorter plan…") : tr("searching…"));
    const std::array texts{has_plan ? Words::cost(statistics.best_cost, metric) : tr("none"),
                           has_bound ? tr("at least %1").arg(Words::cost(statistics.lower_bound, metric)) : tr("none"),
                           rough_duration_text(statistics.seconds),
                           rough_duration_text(statistics.evaluator.seconds),
                           count_text(statistics.expanded),
                           count_text(statistics.generated),
                           bytes_text(statistics.peak_memory_bytes)};
    for (std::size_t row = 0; row < texts.size(); ++row) values_[row]->setText(texts[row]);
    constexpr int own_time_row = 3;
    form_->setRowVisible(own_time_row, statistics.evaluator.calls > 0);
    chart_->add(statistics);
}

void SolverPanel::show_result(const model::SolveResult& result) {
    headline_->setText(Words::result(result, moves_before_));
}

void SolverPanel::show_failure(const QString& message) {
    headline_->setText(tr("The search failed: %1").arg(message));
}

void SolverPanel::offer(const std::function<bool(Command)>& can) {
    if (running_ != can(Command::stop) || solve_->icon().isNull()) {
        running_ = can(Command::stop);
        solve_->setText(running_ ? tr("Stop") : tr("Solve"));
        solve_->setIcon(icon_on_accent(running_ ? Glyph::stop : Glyph::play));
    }
    hint_->setEnabled(can(Command::hint));
    watch_->setVisible(can(Command::watch_best));
    keep_going_->setVisible(can(Command::keep_going));
    shorten_->setVisible(can(Command::shorten));
}

}  // namespace puzzlescope::ui
