#include "ui/compare/race_counter.h"

#include <array>
#include <cmath>

#include <QPainter>

#include "ui/theme/numbers.h"
#include "ui/theme/text_size.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

RaceCounter::RaceCounter() {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void RaceCounter::show_count(std::optional<std::uint64_t> expanded, std::optional<Finish> finish) {
    if (expanded == expanded_ && finish.has_value() == finish_.has_value()) return;
    expanded_ = expanded;
    finish_ = finish;
    setAccessibleName(text());
    update();
}

QString RaceCounter::text() const {
    if (!expanded_) return {};
    const QString count = tr("%1 expanded").arg(count_text(*expanded_));
    return finish_ ? tr("%1, %2").arg(count, badges().front()) : count;
}

QStringList RaceCounter::badges() const {
    if (!finish_) return {};
    const std::array places{tr("1st"), tr("2nd"), tr("3rd")};
    const QString place =
        finish_->place <= 3 ? places.at(static_cast<std::size_t>(finish_->place - 1)) : tr("%1th").arg(finish_->place);
    const double work = finish_->work.value_or(1);
    if (work < 1.1) return {place};
    const QString times = work < 10 ? fixed_text(std::floor(work * 10) / 10, 1) : whole_text(std::floor(work));
    return {tr("%1, %2× the work").arg(place, times), tr("%1, %2×").arg(place, times), place};
}

QFont RaceCounter::figures_font() const {
    QFont large = font();
    large.setPointSizeF(QFontInfo(font()).pointSizeF() * 1.4);
    large.setWeight(QFont::DemiBold);
    return large;
}

QSize RaceCounter::sizeHint() const {
    return {0, QFontMetrics(figures_font()).height() + 2};
}

/// Where room is short, the badge loses words, and then the count loses its own.
void RaceCounter::paintEvent(QPaintEvent* /*event*/) {
    constexpr int gap = 5;
    if (!expanded_) return;
    const QFontMetrics large(figures_font());
    const QFontMetrics small(smaller(font()));
    const QString figures = count_text(*expanded_);
    const QString word = tr("expanded");
    const int after_figures = large.horizontalAdvance(figures) + gap;
    const int after_word = after_figures + small.horizontalAdvance(word) + gap;

    const QStringList choices = badges();
    const auto width_of = [&](const QString& text) { return text.isEmpty() ? 0 : small.horizontalAdvance(text) + 12; };
    QString badge = choices.value(0);
    if (after_word + width_of(badge) > width()) badge = choices.value(1, badge);
    if (after_figures + width_of(badge) > width()) badge = choices.value(2, badge);

    QPainter painter(this);
    const int baseline = large.ascent() + 1;
    painter.setFont(figures_font());
    painter.setPen(theme().text);
    painter.drawText(0, baseline, figures);
    painter.setFont(smaller(font()));
    painter.setPen(theme().muted);
    if (after_word + width_of(badge) <= width()) painter.drawText(after_figures, baseline, word);
    if (!finish_) return;

    const bool has_won = finish_->place == 1 && !finish_->is_beaten;
    QRectF pill(0, 0, width_of(badge), small.height() + 4);
    pill.moveCenter(QRectF(rect()).center());
    pill.moveRight(width());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(has_won ? theme().good : theme().border);
    painter.drawRoundedRect(pill, pill.height() / 2, pill.height() / 2);
    painter.setPen(has_won ? theme().panel : theme().text);
    painter.drawText(pill, Qt::AlignCenter, badge);
}

}  // namespace puzzlescope::ui
