#include "ui/library/level_painter.h"

#include "ui/boards/skins.h"
#include "ui/theme/icons.h"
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

}  // namespace

void LevelPainter::forget() {
    summaries_.clear();
    tallies_.clear();
}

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
        paint_heading(*painter, box.adjusted(2, 0, -8, 0), place.shelf);
    }
    painter->restore();
}

void LevelPainter::paint_heading(QPainter& painter, const QRect& box, std::size_t shelf) const {
    const QString count = tally(rows_.shelf(shelf));
    const int count_width = painter.fontMetrics().horizontalAdvance(count) + 8;
    paint_glyph(painter, rows_.is_open(shelf) ? Glyph::expanded : Glyph::collapsed,
                QRect(box.left(), box.center().y() - 7, 16, 16), theme().muted);
    paint_text(painter, box, count, theme().muted, Qt::AlignRight);
    QFont bold = painter.font();
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    paint_text(painter, box.adjusted(22, 0, -count_width, 0), rows_.shelf(shelf).title(), theme().text);
}

void LevelPainter::paint_level(QPainter& painter, const QRect& box, const QModelIndex& index) const {
    const int side = box.height() - 4;
    const qreal ratio = painter.device()->devicePixelRatioF();
    const Summary* summary = summaries_.object(index.row());
    if (summary == nullptr || summary->dark != theme().dark || summary->thumbnail.devicePixelRatio() != ratio) {
        const LevelRows::Place place = rows_.place_of(index.row());
        summaries_.insert(
            index.row(), new Summary(summarise(rows_.shelf(place.shelf).collection->level(*place.level), side, ratio)));
        summary = summaries_.object(index.row());
    }
    painter.drawPixmap(box.left(), box.top() + 2, summary->thumbnail);
    if (summary->solved) {
        paint_glyph(painter, summary->assisted ? Glyph::bulb : Glyph::tick,
                    QRect(box.right() - 16, box.center().y() - 7, 16, 16),
                    summary->assisted ? theme().muted : theme().good);
    }
    QRect text = box.adjusted(side + 9, 3, summary->solved ? -20 : 0, -3);
    if (!summary->score.isEmpty()) text.setHeight(text.height() / 2);
    paint_text(painter, text, index.data().toString(), theme().text);
    QFont small = painter.font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    painter.setFont(small);
    paint_text(painter, text.translated(0, text.height()), summary->score,
               summary->broken ? theme().bad : theme().muted);
}

LevelPainter::Summary LevelPainter::summarise(const model::Level& level, int side, qreal pixel_ratio) const {
    Summary summary{QPixmap(QSize(side, side) * pixel_ratio), theme().dark, {}};
    summary.thumbnail.setDevicePixelRatio(pixel_ratio);
    summary.thumbnail.fill(Qt::transparent);
    QPainter painter(&summary.thumbnail);
    if (!level.puzzle) {
        paint_glyph(painter, Glyph::close, inset(QRect(0, 0, side, side), side / 4.0), theme().bad);
        summary.broken = true;
        summary.score = tr("broken");
        return summary;
    }
    paint_still(painter, QRect(0, 0, side, side), *skin_of(level.puzzle->kind()).board(level.puzzle),
                level.puzzle->start());
    const model::Metric metric = level.puzzle->default_metric();
    const formats::Progress& progress = progress_.known(level.puzzle);
    const formats::SavedSolution* own = progress.best(metric, true);
    if (const formats::SavedSolution* best = own != nullptr ? own : progress.best(metric)) {
        summary.solved = true;
        summary.assisted = best->assisted;
        const QString cost = Words::cost(best->score.in(metric), metric);
        summary.score = best->assisted ? tr("%1, with help").arg(cost) : tr("best %1").arg(cost);
    } else if (level.par) {
        summary.score = tr("par %1").arg(*level.par);
    }
    return summary;
}

/// Counting the solved levels reads every one, so a large collection shows only its size.
QString LevelPainter::tally(const Shelf& shelf) const {
    constexpr std::size_t most_counted = 250;
    const std::size_t size = shelf.collection->size();
    if (size > most_counted) return Words::count(size);
    QString& text = tallies_[shelf.path];
    if (!text.isEmpty()) return text;
    int solved = 0;
    for (std::size_t index = 0; index < size; ++index) {
        const model::PuzzlePtr puzzle = shelf.collection->level(index).puzzle;
        solved += puzzle && !progress_.known(puzzle).solutions.empty() ? 1 : 0;
    }
    return text = tr("%1/%2").arg(solved).arg(size);
}

}  // namespace puzzlescope::ui
