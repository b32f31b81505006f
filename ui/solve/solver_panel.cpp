#include "ui/solve/solver_panel.h"

#include <QBoxLayout>
#include <QFormLayout>

#include "ui/solve/gap_chart.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

SolverPanel::SolverPanel(OwnHeuristics& own)
    : solve_(add_button(tr("Solve"), Command::solve)),
      hint_(add_button(tr("Hint"), Command::hint)),
      watch_(add_button(tr("Watch the best plan"), Command::watch_best)),
      shorten_(add_button(tr("Shorten my solution"), Command::shorten)),
      headline_(make_paragraph({}, "heading")),
      invitation_(
          make_paragraph(tr("Solve searches from the position on the board, and plays what it finds."), "muted")),
      chart_(new GapChart),
      options_(new SolveOptions(own)) {
    set_role(solve_, "primary");
    solve_->setToolTip(tr("Solve from here (Ctrl+Return); stop (Esc)"));
    hint_->setIcon(icon(Glyph::bulb));
    hint_->setToolTip(tr("Show the next move (Ctrl+H)"));
    headline_->setAccessibleName(tr("Result"));

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(solve_, 3);
    buttons->addWidget(hint_, 2);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->addLayout(buttons);
    for (QWidget* part : std::initializer_list<QWidget*>{headline_, invitation_, make_figures(), chart_, watch_,
                                                         shorten_, make_options_toggle(), options_}) {
        column->addWidget(part);
    }
    column->addStretch();

    auto* frame = new QVBoxLayout(this);
    frame->setContentsMargins(0, 0, 0, 0);
    frame->addWidget(make_side_panel(content, 38));
    show_idle();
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
    const std::array names{tr("Best plan"), tr("Proved bound"), tr("Time"),       tr("Of that, in your code"),
                           tr("Expanded"),  tr("Generated"),    tr("Peak memory")};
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
}

void SolverPanel::show_started() {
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
                           has_bound ? tr("at least %1").arg(statistics.lower_bound) : tr("none"),
                           Words::seconds(statistics.seconds),
                           Words::seconds(statistics.evaluator.seconds),
                           Words::count(statistics.expanded),
                           Words::count(statistics.generated),
                           Words::bytes(statistics.peak_memory_bytes)};
    for (std::size_t row = 0; row < texts.size(); ++row) values_[row]->setText(texts[row]);
    constexpr int own_time_row = 3;
    form_->setRowVisible(own_time_row, statistics.evaluator.calls > 0);
    chart_->add(statistics);
}

void SolverPanel::show_result(const model::SolveResult& result) {
    headline_->setText(Words::result(result));
}

void SolverPanel::show_failure(const QString& message) {
    headline_->setText(message);
}

void SolverPanel::offer(const std::function<bool(Command)>& can) {
    if (running_ != can(Command::stop) || solve_->icon().isNull()) {
        running_ = can(Command::stop);
        solve_->setText(running_ ? tr("Stop") : tr("Solve"));
        solve_->setIcon(icon_on_accent(running_ ? Glyph::stop : Glyph::play));
    }
    hint_->setEnabled(can(Command::hint));
    watch_->setVisible(can(Command::watch_best));
    shorten_->setVisible(can(Command::shorten));
}

}  // namespace puzzlescope::ui
