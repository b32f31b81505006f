#include "ui/library/collection_buttons.h"

#include <QBoxLayout>
#include <QEvent>

#include "ui/boards/skins.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

QIcon emblem_of(const model::PuzzlePtr& puzzle) {
    return painted_icon(
        [board = skin_of(puzzle->kind()).board(puzzle)](QPainter& painter, const QRect& box, QIcon::Mode) {
            const int side = std::min(box.width(), box.height());
            Canvas canvas(painter);
            const Scoped scoped(canvas, QRectF(box).center() - QPointF(side, side) / 2);
            scoped->setRenderHint(QPainter::Antialiasing);
            scoped->scale(side, side);
            board->paint_emblem(canvas);
        });
}

}  // namespace

CollectionButtons::CollectionButtons() {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    buttons_.setExclusive(false);
}

void CollectionButtons::add(const LibraryEntry& entry) {
    if (paths_.contains(entry.path)) return;
    QToolButton* button = make_icon_button(Glyph::play, entry.title());
    button->setIcon(emblem_of(entry.collection->level(0).puzzle));
    button->setCheckable(true);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    set_role(button, "emblem");
    connect(button, &QToolButton::clicked, this, [this, entry] {
        mark_current(current_path_);  // A click does not light it, but the level that then arrives.
        emit chosen(entry);
    });
    buttons_.addButton(button, static_cast<int>(paths_.size()));
    paths_ << entry.path;
    layout()->addWidget(button);
    size_icons();
}

void CollectionButtons::mark_current(const QString& path) {
    current_path_ = path;
    for (QAbstractButton* button : buttons_.buttons()) button->setChecked(paths_[buttons_.id(button)] == path);
}

void CollectionButtons::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) size_icons();
    QWidget::changeEvent(event);
}

void CollectionButtons::size_icons() {
    const int side = fontMetrics().height() * 3 / 2;
    for (QAbstractButton* button : buttons_.buttons()) button->setIconSize({side, side});
}

}  // namespace puzzlescope::ui
