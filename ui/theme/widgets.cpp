#include "ui/theme/widgets.h"

#include <QLayout>
#include <QPainter>
#include <QScrollBar>
#include <QStyle>

#include "ui/theme/text_size.h"

namespace puzzlescope::ui {

void set_role(QWidget* widget, const char* role) {
    if (widget->property("role").toString() == role) return;
    widget->setProperty("role", role);
    widget->setAttribute(Qt::WA_StyledBackground);
    if (!widget->testAttribute(Qt::WA_WState_Polished)) return;
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

QLabel* make_label(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    set_role(label, role);
    return label;
}

QLabel* make_paragraph(const QString& text, const char* role) {
    QLabel* label = make_label(text, role);
    label->setWordWrap(true);
    return label;
}

QPushButton* make_button(const QString& text, const char* role) {
    auto* button = new QPushButton(text);
    button->setFocusPolicy(Qt::TabFocus);
    set_role(button, role);
    return button;
}

QToolButton* make_icon_button(Glyph glyph, const QString& name) {
    auto* button = new QToolButton;
    button->setIcon(icon(glyph));
    button->setIconSize({18, 18});
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QScrollArea* make_scrolling(QWidget* content) {
    /// As narrow as its content can be, and no narrower.
    class Area final : public QScrollArea {
    public:
        [[nodiscard]] QSize minimumSizeHint() const override {
            return {widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width(), 60};
        }
    };
    auto* area = new Area;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

QWidget* make_side_panel(QWidget* content, int characters) {
    set_role(content, "side");
    content->layout()->setContentsMargins(14, 14, 14, 14);
    content->layout()->setSpacing(12);
    QScrollArea* panel = make_scrolling(content);
    follow_font(panel,
                [=] { panel->setFixedWidth(std::max(7, panel->fontMetrics().averageCharWidth()) * characters); });
    return panel;
}

QString plain_tip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

ElidedLabel::ElidedLabel(const char* role) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    set_role(this, role);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    const QRect box = contentsRect();
    painter.drawText(box, static_cast<int>(alignment()), fontMetrics().elidedText(text(), Qt::ElideRight, box.width()));
}

}  // namespace puzzlescope::ui
