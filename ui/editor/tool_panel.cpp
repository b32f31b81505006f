#include "ui/editor/tool_panel.h"

#include <QCheckBox>
#include <QEvent>
#include <QFormLayout>
#include <QSpinBox>

#include "ui/editor/area_selector.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

constexpr int icon_side = 34;

}  // namespace

ToolPanel::ToolPanel() : grid_(new QGridLayout), help_(make_paragraph({}, "muted")), form_(new QFormLayout) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(10);
    grid_->setSpacing(2);
    help_->setAlignment(Qt::AlignTop);
    help_->setMinimumHeight(fontMetrics().height() * 4);
    column->addLayout(grid_);
    column->addWidget(help_);
    column->addLayout(form_);
    connect(&buttons_, &QButtonGroup::idToggled, this, [this](int index, bool on) {
        if (!on) return;
        help_->setText(tools_[static_cast<std::size_t>(index)].help);
        emit tool_chosen();
    });
}

void ToolPanel::show_draft(const Draft& draft) {
    std::vector<Tool> tools = draft.tools();
    offers_select_ = draft.can_move_area();
    if (offers_select_) tools.push_back(AreaSelector::tool());
    if (!std::ranges::equal(tools, tools_, {}, &Tool::name, &Tool::name)) show_tools(std::move(tools));
    show_properties(draft.properties());
}

void ToolPanel::choose_tool(std::size_t index) {
    if (index < tools_.size()) buttons_.button(static_cast<int>(index))->setChecked(true);
}

void ToolPanel::choose_select() {
    if (offers_select_) choose_tool(tools_.size() - 1);
}

void ToolPanel::show_tools(std::vector<Tool> tools) {
    constexpr int columns = 3;
    qDeleteAll(buttons_.buttons());
    tools_ = std::move(tools);
    for (const Tool& tool : tools_) {
        const auto index = static_cast<int>(buttons_.buttons().size());
        auto* button = new QToolButton;
        button->setText(tool.name);
        const bool is_select = offers_select_ && &tool == &tools_.back();
        const QString key = is_select ? "S" : QString::number(index + 1);
        button->setToolTip(is_select || index < 9 ? tr("%1 (%2)").arg(tool.name, key) : tool.name);
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setIconSize({icon_side, icon_side});
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        set_role(button, "tool");
        buttons_.addButton(button, index);
        grid_->addWidget(button, index / columns, index % columns);
        grid_->setColumnStretch(index % columns, 1);
    }
    paint_icons();
    choose_tool(0);
}

void ToolPanel::paint_icons() {
    for (std::size_t index = 0; index < tools_.size(); ++index) {
        QPixmap pixmap(QSize(icon_side, icon_side) * std::max(2.0, devicePixelRatioF()));
        pixmap.fill(Qt::transparent);
        {
            QPainter painter(&pixmap);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.scale(pixmap.width(), pixmap.height());
            Canvas canvas(painter);
            tools_[index].icon(canvas);
        }
        buttons_.button(static_cast<int>(index))->setIcon(pixmap);
    }
}

void ToolPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) paint_icons();
    QWidget::changeEvent(event);
}

void ToolPanel::show_properties(const std::vector<Property>& properties) {
    std::size_t kept = 0;
    while (kept < std::min(fields_.size(), properties.size()) &&
           fields_[kept]->accessibleName() == properties[kept].name)
        ++kept;
    for (; fields_.size() > kept; fields_.pop_back()) form_->removeRow(fields_.back());
    for (std::size_t index = 0; index < properties.size(); ++index) {
        const Property& property = properties[index];
        if (index == fields_.size()) add_field(property);
        const QSignalBlocker blocker(fields_[index]);
        if (auto* number = qobject_cast<QSpinBox*>(fields_[index])) {
            number->setRange(property.least, property.most);
            number->setSpecialValueText(property.least_means);
            number->setValue(property.value);
        } else {
            static_cast<QCheckBox*>(fields_[index])->setChecked(property.value != 0);
        }
    }
}

void ToolPanel::add_field(const Property& property) {
    const auto edited = [this, index = fields_.size()](int value) { emit property_edited(index, value); };
    if (property.is_switch) {
        auto* box = new QCheckBox;
        box->setFocusPolicy(Qt::TabFocus);
        connect(box, &QCheckBox::toggled, this, edited);
        fields_.push_back(box);
    } else {
        auto* number = new QSpinBox;
        number->setKeyboardTracking(false);  // Typing "12" must not shrink the board to 1 on the way.
        connect(number, &QSpinBox::valueChanged, this, edited);
        fields_.push_back(number);
    }
    fields_.back()->setAccessibleName(property.name);
    form_->addRow(property.name, fields_.back());
}

}  // namespace puzzlescope::ui
