#include "ui/compare/contender_picker.h"

#include <QAbstractItemView>
#include <QStylePainter>

#include "ui/charts/numbers.h"
#include "ui/compare/wording.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

/// Ends a name that does not fit with an ellipsis, where a plain box would cut through a letter.
class NameBox final : public QComboBox {
public:
    using QComboBox::QComboBox;

    [[nodiscard]] QSize sizeHint() const override { return QComboBox::sizeHint() + QSize(8, 0); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStylePainter painter(this);
        QStyleOptionComboBox box;
        initStyleOption(&box);
        const int room = style()->subControlRect(QStyle::CC_ComboBox, &box, QStyle::SC_ComboBoxEditField, this).width();
        box.currentText =
            fontMetrics().elidedText(currentIndex() < 0 ? placeholderText() : currentText(), Qt::ElideRight, room);
        painter.drawComplexControl(QStyle::CC_ComboBox, box);
        painter.drawControl(QStyle::CE_ComboBoxLabel, box);
    }
};

/// As narrow as it can be, to leave the heuristic its room.
class WeightBox final : public QDoubleSpinBox {
public:
    explicit WeightBox(QWidget* parent) : QDoubleSpinBox(parent) {
        set_role(this, "small");
        setButtonSymbols(NoButtons);
        setAlignment(Qt::AlignCenter);
        setFixedWidth(fontMetrics().horizontalAdvance("w 1.25") + 10);
    }

    [[nodiscard]] QString textFromValue(double value) const override { return decimal_text(value); }
};

/// The box may be narrower than its names, but its list never is.
void widen_list(QComboBox* box) {
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 24);
}

}  // namespace

ContenderPicker::ContenderPicker(Use use, QWidget* owner)
    : QObject(owner),
      algorithm(new NameBox(owner)),
      heuristic(new NameBox(owner)),
      weight(new WeightBox(owner)),
      use_(use) {
    algorithm->setAccessibleName(tr("Algorithm"));
    heuristic->setAccessibleName(tr("Heuristic"));
    heuristic->setPlaceholderText(tr("no heuristic"));
    heuristic->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    weight->setAccessibleName(tr("Weight"));
    weight->setToolTip(tr("The weight w in f = g + w × h"));
    weight->setPrefix(tr("w "));
    weight->setRange(0, 99);
    weight->setSingleStep(0.5);
    weight->setKeyboardTracking(false);
    for (const search::AlgorithmInfo& info : search::algorithms) {
        if (use == Use::inspecting && info.algorithm == search::Algorithm::automatic) continue;
        algorithm->addItem(RunWords::algorithm(info.algorithm), static_cast<int>(info.algorithm));
        algorithm->setItemData(algorithm->count() - 1, qt(info.title), Qt::ToolTipRole);
    }
    algorithm->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    algorithm->setMaxVisibleItems(algorithm->count());
    widen_list(algorithm);

    const auto edited = [this] {
        refresh();
        emit changed();
    };
    for (QComboBox* box : {algorithm, heuristic}) {
        box->setFocusPolicy(Qt::TabFocus);
        connect(box, &QComboBox::currentIndexChanged, this, edited);
    }
    connect(weight, &QDoubleSpinBox::valueChanged, this, edited);
}

void ContenderPicker::set(const model::Kind& kind, const model::Contender& contender) {
    const QSignalBlocker blocker(this);
    heuristic->clear();
    for (const model::HeuristicInfo& info : kind.heuristics) {
        heuristic->addItem(qt(info.name));
        heuristic->setItemData(heuristic->count() - 1, plain_tip(qt(info.summary)), Qt::ToolTipRole);
    }
    widen_list(heuristic);
    algorithm->setCurrentIndex(algorithm->findData(static_cast<int>(contender.algorithm)));
    heuristic->setCurrentIndex(heuristic->findText(qt(contender.heuristic)));
    weight->setValue(contender.weight);
    refresh();
}

model::Contender ContenderPicker::contender() const {
    return {static_cast<search::Algorithm>(algorithm->currentData().toInt()), heuristic->currentText().toStdString(),
            weight->value()};
}

void ContenderPicker::set_enabled(bool enabled) {
    enabled_ = enabled;
    refresh();
}

/// The puzzle's own solver has heuristics of its own.
void ContenderPicker::refresh() {
    const search::AlgorithmInfo& info = info_of(contender().algorithm);
    const bool guided = use_ == Use::inspecting || (info.informed && info.algorithm != search::Algorithm::automatic);
    const QSignalBlocker blocker(heuristic);
    heuristic->setPlaceholderText(info.informed ? tr("its own") : tr("no heuristic"));
    if (!guided || heuristic->currentIndex() < 0) heuristic->setCurrentIndex(guided ? heuristic->count() - 1 : -1);
    algorithm->setEnabled(enabled_);
    heuristic->setEnabled(enabled_ && guided);
    heuristic->setToolTip(heuristic->currentData(Qt::ToolTipRole).toString());
    weight->setEnabled(enabled_);
    weight->setVisible(info.weighted);
}

}  // namespace puzzlescope::ui
