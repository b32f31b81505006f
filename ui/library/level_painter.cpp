#include "ui/library/level_painter.h"

#include "ui/boards/canvas.h"
#include "ui/theme/icons.h"
#include "ui/theme/numbers.h"
#include "ui/theme/theme.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

void paint_text(QPainter& painter, const QRect& box, const QString& text, const QColor& colour,
                Qt::Alignment side = Qt::AlignLeft) {
    painter.setPen(colour);
    painter.drawText(box, static_cast<int>(side | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, box.width()));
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
    return card.par ? LevelPainter::tr("par %1").arg(*card.par) : QString();
}

}  // namespace

void LevelPainter::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QRect box = option.rect.adjusted(6, 1, -4, -1);
    const bool current = index.row() == current_row_;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setFont(option.font);
    if (current || (option.state & (QStyle::State_MouseOver | QStyle::State_HasFocus)) != 0) {
        painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(theme().accent) : Qt::NoPen);
        painter->setBrush(mix(theme().panel, theme().accent, current ? 0.18 : 0.07));
        painter->drawRoundedRect(box, 7, 7);
    }
    if (const LevelRows::Place place = rows_.place_of(index.row()); place.level) {
        paint_level(*painter, box.adjusted(6, 0, -6, 0), index);
    } else {
        paint_heading(*painter, box.adjusted(place.set ? 14 : 2, 0, -8, 0), index);
    }
    painter->restore();
}

void LevelPainter::paint_heading(QPainter& painter, const QRect& box, const QModelIndex& index) const {
    const LevelRows::Place place = rows_.place_of(index.row());
    const QString count = tally(place);
    const QString whence = place.set ? QString() : rows_.distinction(place.entry);
    const int count_width = painter.fontMetrics().horizontalAdvance(count) + 8;
    paint_glyph(painter, rows_.is_open(place) ? Glyph::expanded : Glyph::collapsed,
                QRect(box.left(), box.center().y() - 7, 16, 16), theme().muted);
    QRect text = box.adjusted(22, 3, 0, -3);
    QFont font = painter.font();
    font.setWeight(place.set ? QFont::Normal : QFont::DemiBold);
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

void LevelPainter::paint_level(QPainter& painter, const QRect& box, const QModelIndex& index) const {
    const int side = box.height() - 4;
    const LevelRows::Place place = rows_.place_of(index.row());
    const LevelCards::Card* card = cards_.card(rows_.entry(place.entry).collection, *place.level,
                                               {side, painter.device()->devicePixelRatioF(), theme().dark});
    const QRect picture(box.left(), box.top() + 2, side, side);
    const bool is_broken = card != nullptr && card->thumbnail.isNull();
    if (is_broken) {
        paint_glyph(painter, Glyph::close, inset(picture, side / 4.0), theme().bad);
    } else if (card != nullptr) {
        painter.drawImage(picture.topLeft(), card->thumbnail);
    }
    const Record::Standing standing = card != nullptr ? card->record.standing : Record::Standing::unsolved;
    const bool is_unassisted = standing == Record::Standing::unassisted;
    const QString score = card != nullptr ? score_text(*card) : QString();
    QRect text = box.adjusted(side + 9, 3, 0, -3);
    if (!score.isEmpty()) text.setHeight(text.height() / 2);
    if (standing != Record::Standing::unsolved) {
        paint_glyph(painter, is_unassisted ? Glyph::tick : Glyph::bulb,
                    QRect(text.right() - 15, text.center().y() - 7, 16, 16),
                    is_unassisted ? theme().good : theme().muted);
    }
    paint_text(painter, text.adjusted(0, 0, standing == Record::Standing::unsolved ? 0 : -20, 0),
               index.data().toString(), theme().text);
    shrink_font(painter);
    paint_text(painter, text.translated(0, text.height()), score, is_broken ? theme().bad : theme().muted);
}

QString LevelPainter::tally(const LevelRows::Place& place) const {
    // Counting a list of millions takes a core for a minute, so it is not begun for one that is only lying there.
    constexpr std::size_t most_counted_unopened = 100'000;
    const model::CollectionPtr& collection = rows_.entry(place.entry).collection;
    const model::Collection::Set set = rows_.levels_of(place);
    if (collection->size() > most_counted_unopened && !rows_.is_open({place.entry})) return count_text(set.size);
    const Census::Tally counted = census_.tally(collection, set.first, set.size);
    return (counted.is_complete ? tr("%1/%2") : tr("%1+/%2")).arg(count_text(counted.solved), count_text(set.size));
}

}  // namespace puzzlescope::ui
