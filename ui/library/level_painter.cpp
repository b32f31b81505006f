#include "ui/library/level_painter.h"

#include <QAbstractItemView>
#include <QHelpEvent>
#include <QToolTip>

#include "ui/boards/canvas.h"
#include "ui/theme/icons.h"
#include "ui/theme/numbers.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

void paint_text(QPainter& painter, const QRect& box, const QString& text, const QColor& colour,
                Qt::Alignment side = Qt::AlignLeft) {
    // A number at the end is what tells one row from the next.
    const Qt::TextElideMode gap = !text.isEmpty() && text.back().isDigit() ? Qt::ElideMiddle : Qt::ElideRight;
    painter.setPen(colour);
    painter.drawText(box, static_cast<int>(side | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(text, gap, box.width()));
}

/// Takes the room for a mark, as high as the painter's font, off the right end of a line.
QRect take_mark_box(const QPainter& painter, QRect& line) {
    const int side = painter.fontMetrics().height();
    const QRect box(line.right() + 1 - side, line.center().y() + 1 - side / 2, side, side);
    line.setRight(box.left() - side / 5);
    return box;
}

/// Drawn like a Glyph, on a grid of 16 by 16.
void paint_key_mark(QPainter& painter, const QRectF& box, const QColor& colour) {
    Canvas canvas(painter);
    const Scoped scoped(canvas, box.topLeft());
    scoped->scale(box.width() / 16, box.height() / 16);
    canvas.disc({4.2, 8}, 2.9, Qt::NoBrush, stroke(colour, 1.6));
    canvas.line({{7.2, 8}, {14.5, 8}, {14.5, 11}}, colour, 1.6);
    canvas.line({{11.3, 8}, {11.3, 10.5}}, colour, 1.6);
}

void shrink_font(QPainter& painter) {
    QFont small = painter.font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    small.setWeight(QFont::Normal);
    painter.setFont(small);
}

QString score_text(const LevelCards::Card& card) {
    if (card.thumbnail.isNull()) return LevelPainter::tr("broken");
    const QString cost = Words::cost(card.record.cost, card.metric);
    switch (card.record.standing) {
        case Record::Standing::unassisted: return LevelPainter::tr("your best: %1").arg(cost);
        case Record::Standing::helped: return LevelPainter::tr("%1, with help").arg(cost);
        case Record::Standing::unsolved: break;
    }
    if (card.par) return LevelPainter::tr("par %1").arg(*card.par);
    if (card.has_unfinished_game) return LevelPainter::tr("unfinished");
    return card.has_solution_in_file ? LevelPainter::tr("solution in file") : QString();
}

void paint_second_line(QPainter& painter, QRect line, const LevelCards::Card& card) {
    shrink_font(painter);
    if (card.has_solution_in_file) paint_key_mark(painter, take_mark_box(painter, line), theme().muted);
    if (card.has_unfinished_game) paint_glyph(painter, Glyph::pause, take_mark_box(painter, line), theme().accent);
    paint_text(painter, line, score_text(card), card.thumbnail.isNull() ? theme().bad : theme().muted);
}

/// A thumbnail is as high as its row, less a margin.
int thumbnail_side(const QFontMetrics& metrics) {
    return LevelPainter::row_height(metrics) - 6;
}

}  // namespace

void LevelPainter::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QRect box = option.rect.adjusted(6, 1, -4, -1);
    const bool current = index.row() == current_row_;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setFont(option.font);
    const bool is_offered = index.row() == offered_row_ && !option.widget->hasFocus();
    const bool takes_enter = is_offered || option.state.testFlag(QStyle::State_HasFocus);
    if (current || takes_enter || option.state.testFlag(QStyle::State_MouseOver)) {
        painter->setPen(takes_enter ? QPen(theme().accent) : Qt::NoPen);
        painter->setBrush(mix(theme().panel, theme().accent, current ? 0.18 : 0.07));
        painter->drawRoundedRect(box, 7, 7);
    }
    const LevelRows::Place place = rows_.place_of(index.row());
    if (place.level) {
        paint_level(*painter, box.adjusted(6, 0, -6, 0), index, *option.widget);
    } else {
        const bool is_inner = place.set || (is_gathered(rows_.entry(place.entry).section()) && !place.is_section);
        paint_heading(*painter, box.adjusted(is_inner ? 14 : 2, 0, -8, 0), index, is_inner);
    }
    // A line parts the user's collections from ours.
    const auto is_ours = [this](int row) { return rows_.entry(rows_.place_of(row).entry).is_built_in(); };
    if (index.row() > 0 && is_ours(index.row()) && !is_ours(index.row() - 1))
        painter->fillRect(QRect(box.left() + 4, option.rect.top(), box.width() - 8, 1), theme().border);
    painter->restore();
}

int LevelPainter::row_height(const QFontMetrics& metrics) {
    return metrics.height() * 2 + 12;
}

bool LevelPainter::helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                             const QModelIndex& index) {
    const bool wants_tip = event->type() == QEvent::ToolTip && index.isValid();
    const QStringList meanings = wants_tip ? marks(rows_.place_of(index.row()), *view) : QStringList();
    if (meanings.empty()) return QStyledItemDelegate::helpEvent(event, view, option, index);
    QToolTip::showText(event->globalPos(), plain_tip(index.data().toString() + '\n' + meanings.join('\n')), view);
    return true;
}

const LevelCards::Card* LevelPainter::card_at(const LevelRows::Place& place, const QWidget& view) const {
    if (!place.level) return nullptr;
    const LevelCards::Look look{thumbnail_side(view.fontMetrics()), view.devicePixelRatioF(), theme().dark};
    return cards_.card(rows_.entry(place.entry).collection, *place.level, look);
}

QStringList LevelPainter::marks(const LevelRows::Place& place, const QWidget& view) const {
    const LevelCards::Card* card = card_at(place, view);
    if (card == nullptr) return {};
    QStringList meanings;
    if (card->record.standing == Record::Standing::unassisted) meanings << tr("You have solved it.");
    if (card->record.standing == Record::Standing::helped) meanings << tr("It was solved with help.");
    if (card->has_unfinished_game) meanings << tr("You have an unfinished game.");
    if (card->has_solution_in_file) meanings << tr("Its file has a solution.");
    return meanings;
}

void LevelPainter::paint_heading(QPainter& painter, const QRect& box, const QModelIndex& index, bool is_inner) const {
    const LevelRows::Place place = rows_.place_of(index.row());
    const QString count = tally(place);
    const QString whence = place.set ? QString() : rows_.distinction(place.entry);
    const int count_width = painter.fontMetrics().horizontalAdvance(count) + 8;
    const int side = painter.fontMetrics().height();
    paint_glyph(painter, rows_.is_open(place) ? Glyph::expanded : Glyph::collapsed,
                QRect(box.left(), box.center().y() + 1 - side / 2, side, side), theme().muted);
    QRect text = box.adjusted(side + 6, 3, 0, -3);
    QFont font = painter.font();
    font.setWeight(is_inner ? QFont::Normal : QFont::DemiBold);
    // Where the title and the count do not fit side by side, the count goes below.
    const bool is_crowded = QFontMetrics(font).horizontalAdvance(index.data().toString()) + count_width > text.width();
    const bool count_is_below = is_crowded && whence.isEmpty();
    if (is_crowded || !whence.isEmpty()) text.setHeight(text.height() / 2);
    if (!count_is_below) paint_text(painter, text, count, theme().muted, Qt::AlignRight);
    painter.setFont(font);
    paint_text(painter, text.adjusted(0, 0, count_is_below ? 0 : -count_width, 0), index.data().toString(),
               theme().text);
    shrink_font(painter);
    paint_text(painter, text.translated(0, text.height()), count_is_below ? count : whence, theme().muted);
}

void LevelPainter::paint_level(QPainter& painter, const QRect& box, const QModelIndex& index,
                               const QWidget& view) const {
    const int side = thumbnail_side(view.fontMetrics());
    const QRect picture(box.left(), box.top() + 2, side, side);
    const QString title = index.data().toString();
    QRect line = box.adjusted(side + 9, 3, 0, -3);
    const LevelCards::Card* card = card_at(rows_.place_of(index.row()), view);
    if (card == nullptr) return paint_text(painter, line, title, theme().text);

    if (card->thumbnail.isNull()) {
        paint_glyph(painter, Glyph::close, inset(picture, side / 4.0), theme().bad);
    } else {
        painter.drawImage(picture, card->thumbnail);
    }
    const bool has_second_line = !score_text(*card).isEmpty();
    if (has_second_line) line.setHeight(line.height() / 2);
    const QRect second_line = line.translated(0, line.height());
    if (card->record.standing == Record::Standing::unassisted)
        paint_glyph(painter, Glyph::tick, take_mark_box(painter, line), theme().good);
    if (card->record.standing == Record::Standing::helped)
        paint_glyph(painter, Glyph::bulb, take_mark_box(painter, line), theme().muted);
    paint_text(painter, line, title, theme().text);
    if (has_second_line) paint_second_line(painter, second_line, *card);
}

std::optional<Census::Tally> LevelPainter::count_solved(const LevelRows::Place& heading) const {
    // Counting a list of millions takes a core for a minute, so it is not begun for one that is only lying there.
    constexpr std::size_t most_counted_unopened = 100'000;
    const model::CollectionPtr& collection = rows_.entry(heading.entry).collection;
    if (collection->size() > most_counted_unopened && !rows_.is_open({heading.entry})) return std::nullopt;
    const model::Collection::Set levels = rows_.levels_of(heading);
    return census_.tally(collection, levels.first, levels.size);
}

QString LevelPainter::tally(const LevelRows::Place& place) const {
    const auto in_words = [](const Census::Tally& counted, std::size_t size) {
        return (counted.is_complete ? tr("%1/%2") : tr("%1+/%2")).arg(count_text(counted.solved), count_text(size));
    };
    if (!place.is_section) {
        const std::optional<Census::Tally> counted = count_solved(place);
        const std::size_t size = rows_.levels_of(place).size;
        return counted ? in_words(*counted, size) : count_text(size);
    }
    Census::Tally sum{.is_complete = true};
    std::size_t size = 0;
    for (std::size_t entry = 0; entry < rows_.entry_count(); ++entry) {
        if (rows_.entry(entry).section() != rows_.entry(place.entry).section()) continue;
        const Census::Tally counted = count_solved({entry}).value_or(Census::Tally());
        sum.solved += counted.solved;
        sum.is_complete = sum.is_complete && counted.is_complete;
        size += rows_.entry(entry).collection->size();
    }
    return in_words(sum, size);
}

}  // namespace puzzlescope::ui
