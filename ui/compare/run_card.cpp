#include "ui/compare/run_card.h"

#include "ui/charts/card.h"
#include "ui/charts/marker.h"
#include "ui/common/run_words.h"
#include "ui/theme/numbers.h"

namespace puzzlescope::ui {
namespace {

class Marker final : public QWidget {
public:
    explicit Marker(int series) : series_(series) { setFixedSize(14, 14); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paint_marker(painter, series_, QRectF(rect()).center(), 5);
    }

private:
    int series_;
};

QBoxLayout* row_of(std::initializer_list<QWidget*> widgets, QWidget* elastic) {
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (QWidget* widget : widgets) row->addWidget(widget, widget == elastic ? 1 : 0);
    return row;
}

}  // namespace

RunCard::RunCard(int series, const model::Kind& kind, const model::Contender& contender, OwnHeuristics& own)
    : picker_(new SearchPicker(SearchPicker::Use::searching, own, this)),
      board_(new BoardView),
      outcome_(new ElidedLabel),
      counters_(new ElidedLabel("muted")),
      stop_(make_icon_button(Glyph::stop, tr("Stop this run"))),
      remove_(make_icon_button(Glyph::close, tr("Remove this run"))) {
    setAccessibleName(tr("Run %1").arg(series + 1));
    QVBoxLayout* layout = make_card(this);
    layout->addLayout(row_of({new Marker(series), picker_->algorithm}, picker_->algorithm));
    layout->addLayout(row_of({picker_->heuristic, picker_->weight}, picker_->heuristic));
    layout->addWidget(board_, 1);

    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(emphasised(outcome_));
    words->addLayout(row_of({counters_, stop_, remove_}, counters_));
    layout->addLayout(words);
    for (QToolButton* button : {stop_, remove_}) {
        set_role(button, "small");
        button->setFixedSize(20, 20);
    }
    counters_->setMinimumHeight(20);

    picker_->set(kind, contender);
    connect(picker_, &SearchPicker::changed, this, &RunCard::edited);
    connect(stop_, &QToolButton::clicked, this, &RunCard::stop_wanted);
    connect(remove_, &QToolButton::clicked, this, &RunCard::removal_wanted);
    show_nothing();
}

void RunCard::set_state(bool running, bool removable) {
    picker_->set_enabled(!running);
    stop_->setVisible(running);
    remove_->setVisible(!running && removable);
}

void RunCard::show_nothing() {
    set_role(outcome_, "muted");
    outcome_->setText(tr("ready"));
    counters_->setText(" ");
    stop_->setEnabled(true);
    setToolTip({});
}

void RunCard::show_trial(const model::Trial& trial, model::Metric metric) {
    const bool waits = trial.stage == model::Trial::Stage::queued;
    set_role(outcome_, waits ? "muted" : trial.fault ? "bad" : trial.is_over() && trial.optimal() ? "good" : "");
    outcome_->setText(RunWords::outcome(trial, metric));
    counters_->setText(" ");
    if (const std::optional<double> expanded = value_of(model::Figure::expanded, trial)) {
        const auto fill = [&](const QString& form) {
            return form.arg(compact_text(*expanded), duration_text(trial.statistics.seconds));
        };
        const bool roomy =
            width() > fontMetrics().horizontalAdvance(tr("%1 expanded in %2").arg("8.88M", "8.88 ms")) + 44;
        counters_->setText(fill(roomy ? tr("%1 expanded in %2") : tr("%1 in %2")));
    }
    stop_->setEnabled(!trial.is_over());
    setToolTip(plain_tip(RunWords::cause(trial)));
}

void RunCard::show_standing(const model::Standing& standing, std::size_t levels) {
    set_role(outcome_, "");
    outcome_->setText(tr("%1 of %2 solved").arg(whole_text(standing.solved), whole_text(levels - standing.refused)));
    counters_->setText(standing.refused > 0 ? tr("%1 cannot run").arg(whole_text(standing.refused))
                                            : tr("%1 proved optimal").arg(whole_text(standing.optimal)));
}

}  // namespace puzzlescope::ui
