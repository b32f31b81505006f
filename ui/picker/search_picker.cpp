#include "ui/picker/search_picker.h"

#include <QAbstractItemView>
#include <QStylePainter>

#include "ui/own/own_heuristics.h"
#include "ui/theme/numbers.h"
#include "ui/theme/text_size.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

/// Ends a name that does not fit with an ellipsis, where a plain box would cut through a letter.
class NameBox final : public QComboBox {
public:
    using QComboBox::QComboBox;

    [[nodiscard]] QSize sizeHint() const override { return QComboBox::sizeHint() + QSize(8, 0); }
    /// Room for the name that is chosen, which may be all that tells one run from another.
    [[nodiscard]] QSize minimumSizeHint() const override {
        constexpr int frame_and_arrow = 34;
        constexpr int widest = 420;
        return {std::min(fontMetrics().horizontalAdvance(currentText()) + frame_and_arrow, widest),
                sizeHint().height()};
    }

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
        follow_font(this, [this] { setFixedWidth(fontMetrics().horizontalAdvance("w 1.25") + 10); });
    }

    [[nodiscard]] QString textFromValue(double value) const override { return decimal_text(value); }
};

/// The box may be narrower than its names, but its list never is.
void widen_list(QComboBox* box) {
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 24);
}

}  // namespace

SearchPicker::SearchPicker(Use use, OwnHeuristics& own, QWidget* owner)
    : QObject(owner),
      algorithm(new NameBox(owner)),
      heuristic(new NameBox(owner)),
      weight(new WeightBox(owner)),
      use_(use),
      own_(own) {
    algorithm->setAccessibleName(tr("Algorithm"));
    heuristic->setAccessibleName(tr("Heuristic"));
    heuristic->setPlaceholderText(tr("no heuristic"));
    weight->setAccessibleName(tr("Weight"));
    weight->setToolTip(tr("The weight w in f = g + w × h"));
    weight->setPrefix(tr("w "));
    weight->setRange(0, 1000);
    weight->setSingleStep(0.5);
    weight->setValue(model::Contender().weight);
    weight->setKeyboardTracking(false);
    for (const search::AlgorithmInfo& info : search::algorithms) {
        if (use == Use::inspecting && info.algorithm == search::Algorithm::automatic) continue;
        algorithm->addItem(Words::algorithm(info.algorithm), static_cast<int>(info.algorithm));
        algorithm->setItemData(algorithm->count() - 1, qt(info.title), Qt::ToolTipRole);
    }
    algorithm->setCurrentIndex(0);
    widen_list(algorithm);
    for (QComboBox* box : {algorithm, heuristic}) {
        box->setFocusPolicy(Qt::TabFocus);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setMaxVisibleItems(20);
    }

    connect(algorithm, &QComboBox::currentIndexChanged, this, [this] {
        refresh();
        emit changed();
    });
    connect(heuristic, &QComboBox::currentIndexChanged, this, [this](int index) {
        wanted_ = entries_.at(static_cast<std::size_t>(index));
        heuristic->setToolTip(heuristic->currentData(Qt::ToolTipRole).toString());
        heuristic->updateGeometry();
        emit changed();
    });
    connect(weight, &QDoubleSpinBox::valueChanged, this, &SearchPicker::changed);
    connect(&own_, &OwnHeuristics::listed, this, [this] {
        const model::Contender before = contender();
        refresh();
        if (contender() != before) emit changed();
    });
}

void SearchPicker::set(const model::Kind& kind, const model::Contender& contender) {
    const QSignalBlocker blocker(this);
    kind_ = &kind;
    wanted_ = {contender.heuristic, contender.own};
    algorithm->setCurrentIndex(algorithm->findData(static_cast<int>(contender.algorithm)));
    weight->setValue(contender.weight);
    refresh();
}

const search::AlgorithmInfo& SearchPicker::algorithm_info() const {
    return info_of(static_cast<search::Algorithm>(algorithm->currentData().toInt()));
}

model::Contender SearchPicker::contender() const {
    weight->interpretText();
    const int index = heuristic->currentIndex();
    const Entry entry = index < 0 ? Entry() : entries_.at(static_cast<std::size_t>(index));
    return {algorithm_info().algorithm, entry.name, weight->value(), entry.own};
}

void SearchPicker::set_enabled(bool enabled) {
    enabled_ = enabled;
    refresh();
}

void SearchPicker::add_entry(Entry entry, const QString& text, const QString& tip) {
    entries_.push_back(std::move(entry));
    heuristic->addItem(text);
    heuristic->setItemData(heuristic->count() - 1, plain_tip(tip), Qt::ToolTipRole);
}

void SearchPicker::list_heuristics() {
    const search::AlgorithmInfo& info = algorithm_info();
    const bool is_solver = info.algorithm == search::Algorithm::automatic;
    if (is_solver) {
        add_entry(
            {}, tr("built in"),
            tr("The guidance that is built into this solver. With a heuristic of yours, it is anytime weighted A*."));
    } else {
        for (const model::HeuristicInfo& each : kind_->heuristics) {
            add_entry({std::string(each.name)}, qt(each.name), qt(each.summary));
        }
    }
    std::vector<model::OwnHeuristicPtr> offered = own_.heuristics_for(*kind_, info.weighted);
    // One that was asked for stays on offer while its file is open, even if a half-made edit has hidden it.
    const bool is_missing = wanted_.own && std::ranges::count(offered, own_.unordered(wanted_.own)) == 0;
    if (is_missing && own_.is_open(wanted_.own)) offered.push_back(wanted_.own);
    for (const model::OwnHeuristicPtr& each : offered)
        add_entry({each->name(), each}, qt(each->name()), own_.describe(each));
}

/// What was wanted; or that without its fval_function; or else the default.
void SearchPicker::choose_nearest() {
    const Entry plain = wanted_.own ? Entry{own_.unordered(wanted_.own)->name(), own_.unordered(wanted_.own)} : wanted_;
    const Entry usual{std::string(kind_->strongest_admissible(model::Metric::moves).name)};
    for (const Entry& choice : {wanted_, plain, usual, entries_.front()}) {
        const auto found = std::ranges::find_if(
            entries_, [&](const Entry& entry) { return entry.name == choice.name && entry.own == choice.own; });
        if (found != entries_.end()) return heuristic->setCurrentIndex(static_cast<int>(found - entries_.begin()));
    }
}

void SearchPicker::refresh() {
    const QSignalBlocker blocker(heuristic);
    entries_.clear();
    heuristic->clear();
    if (kind_ != nullptr && (use_ == Use::inspecting || algorithm_info().informed)) {
        list_heuristics();
        choose_nearest();
        widen_list(heuristic);
    }
    algorithm->setEnabled(enabled_);
    heuristic->setEnabled(enabled_ && entries_.size() > 1);
    heuristic->setToolTip(heuristic->currentData(Qt::ToolTipRole).toString());
    weight->setEnabled(enabled_);
    weight->setVisible(algorithm_info().weighted);
    for (QComboBox* box : {algorithm, heuristic}) box->updateGeometry();
}

model::SolveRequest request_for(const model::Contender& contender) {
    model::SolveRequest request;
    request.settings.algorithm = contender.algorithm;
    request.settings.weight = contender.weight;
    request.heuristic = contender.heuristic;
    request.own = contender.own;
    return request;
}

}  // namespace puzzlescope::ui
