#include "ui/theme/banner.h"

#include <QBoxLayout>
#include <QPainter>

#include "ui/theme/text_size.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

constexpr qsizetype longest_shown = 420;

}  // namespace

Banner::Banner() : label_(make_paragraph()), button_(make_button({})) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 6, 8, 6);
    row->addWidget(label_, 1);
    row->addWidget(button_);
    label_->setMinimumWidth(1);
    button_->hide();
    // The offer may well replace this message, so it is called from a copy.
    connect(button_, &QPushButton::clicked, this, [this] { std::function(message_.accept)(); });
}

void Banner::hold_two_lines() {
    holds_two_lines_ = true;
    follow_font(label_, [this] { label_->setMinimumHeight(label_->fontMetrics().height() * 2 + 6); });
}

void Banner::show_text() {
    const QString text =
        message_.text.left(longest_shown).simplified() + (message_.text.size() > longest_shown ? "…" : "");
    // A little under two lines, as wrapping wastes the end of the first.
    const bool is_cut = holds_two_lines_ && message_.tone == Tone::plain;
    label_->setText(is_cut ? fontMetrics().elidedText(text, Qt::ElideRight,
                                                      (width() - 22) * 2 - fontMetrics().averageCharWidth() * 14)
                           : text);
}

void Banner::resizeEvent(QResizeEvent* /*event*/) {
    show_text();
}

void Banner::say(Message message) {
    message_ = std::move(message);
    show_text();
    label_->setAlignment(Qt::AlignVCenter | (message_.tone == Tone::plain ? Qt::AlignHCenter : Qt::AlignLeft));
    setToolTip(plain_tip(message_.text.left(longest_shown * 8)));
    button_->setText(message_.offer);
    button_->setVisible(!message_.offer.isEmpty());
    set_role(button_, message_.tone == Tone::good ? "primary" : "");
    update();
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    if (message_.text.isEmpty() || message_.tone == Tone::plain) return;
    const QColor tint = message_.tone == Tone::good  ? theme().good
                        : message_.tone == Tone::bad ? theme().bad
                                                     : theme().accent;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mix(theme().panel, tint, 0.45));
    painter.setBrush(mix(theme().panel, tint, 0.11));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
}

}  // namespace puzzlescope::ui
