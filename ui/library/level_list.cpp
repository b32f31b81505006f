#include "ui/library/level_list.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QTableView>
#include <QTimer>

#include "ui/boards/skins.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

LevelList::LevelList(ProgressStore& progress)
    : census_(progress),
      cards_(progress),
      painter_(rows_, census_, cards_),
      shortcuts_(new QHBoxLayout),
      search_(new QLineEdit),
      table_(new QTableView) {
    set_role(this, "panel");
    setMinimumWidth(190);
    set_role(search_, "search");
    search_->setPlaceholderText(tr("Search levels"));
    search_->setAccessibleName(tr("Search levels"));
    search_->setClearButtonEnabled(true);
    search_->installEventFilter(this);
    set_up_table();

    auto* top = new QVBoxLayout;
    top->setContentsMargins(10, 10, 10, 2);
    top->addLayout(shortcuts_);
    top->addWidget(search_);
    shortcuts_->setSpacing(0);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(top);
    column->addWidget(table_);

    connect(search_, &QLineEdit::textChanged, &rows_, &LevelRows::search);
    connect(&rows_, &LevelRows::modelReset, this, [this] {
        mark_current();
        add_shortcuts();
        if (wants_first_match_) QTimer::singleShot(0, this, &LevelList::take_first_match);
    });
    connect(&census_, &Census::changed, table_->viewport(), qOverload<>(&QWidget::update));
    connect(&cards_, &LevelCards::ready, table_->viewport(), qOverload<>(&QWidget::update));
    setFocusProxy(table_);
}

/// A table, because Qt's list and tree views visit every row when they lay themselves out.
void LevelList::set_up_table() {
    table_->setAccessibleName(tr("Levels"));
    table_->setModel(&rows_);
    table_->setItemDelegate(&painter_);
    table_->horizontalHeader()->hide();
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 2 + 12);
    table_->setShowGrid(false);
    table_->setFrameShape(QFrame::NoFrame);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->setFocusPolicy(Qt::TabFocus);
    table_->setTabKeyNavigation(false);
    table_->setMouseTracking(true);
    table_->viewport()->setAttribute(Qt::WA_Hover);
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    table_->installEventFilter(this);
    connect(table_, &QTableView::clicked, this, [this](const QModelIndex& index) { activate(index.row()); });
    connect(table_, &QTableView::customContextMenuRequested, this, &LevelList::show_menu);
}

/// One open collection fills the list, so each of our own also has a picture on top that leads to its first unsolved
/// level.
void LevelList::add_shortcuts() {
    constexpr int side = 24;
    constexpr int oversampling = 2;
    for (auto index = static_cast<std::size_t>(shortcuts_->count());
         index < rows_.entry_count() && rows_.entry(index).is_built_in(); ++index) {
        const LibraryEntry entry = rows_.entry(index);
        const model::PuzzlePtr puzzle = entry.collection->level(0).puzzle;
        QPixmap picture(side * oversampling, side * oversampling);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(picture.width(), picture.height());
        Canvas canvas(painter);
        skin_of(puzzle->kind()).board(puzzle)->paint_emblem(canvas);
        painter.end();

        QToolButton* button = make_icon_button(Glyph::play, entry.title());
        button->setIcon(picture);
        button->setIconSize({side, side});
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        set_role(button, "small");
        connect(button, &QToolButton::clicked, this, [this, entry] { emit unsolved_wanted(entry, 0); });
        shortcuts_->addWidget(button);
    }
}

void LevelList::show_current(const QString& path, std::size_t level) {
    const bool same_collection = std::exchange(current_path_, path) == path;
    current_level_ = level;
    if (const std::optional<std::size_t> entry = rows_.find(path)) {
        for (std::size_t other = 0; other < rows_.entry_count() && !same_collection; ++other)
            rows_.set_open({other}, other == *entry);
        rows_.reveal(*entry, level);
    }
    mark_current();
    // Queued, as the table cannot scroll to new rows, or before it is first shown, until it has laid itself out.
    QTimer::singleShot(0, this, [this] {
        const int row = mark_current();
        if (row < 0) return;
        table_->setCurrentIndex(rows_.index(row));
        table_->scrollTo(rows_.index(row));
    });
}

int LevelList::mark_current() {
    const std::optional<std::size_t> entry = rows_.find(current_path_);
    const int row = entry ? rows_.row_of(*entry, current_level_) : -1;
    painter_.set_current_row(row);
    table_->viewport()->update();
    return row;
}

void LevelList::begin_search() {
    search_->setFocus();
    search_->selectAll();
}

void LevelList::end_search() {
    search_->clear();
}

void LevelList::activate(int row) {
    if (row < 0 || row >= rows_.rowCount()) return;
    const LevelRows::Place place = rows_.place_of(row);
    if (place.level) {
        emit chosen(LibraryEntry(rows_.entry(place.entry)), *place.level);
        emit finished();
    } else {
        rows_.set_open(place, !rows_.is_open(place));
        table_->setCurrentIndex(rows_.index(row));
    }
}

void LevelList::take_first_match() {
    wants_first_match_ = rows_.is_searching();
    if (wants_first_match_) return;
    if (!search_->text().isEmpty()) activate(1);
    emit finished();
}

void LevelList::show_menu(QPoint point) {
    const QModelIndex index = table_->indexAt(point);
    if (!index.isValid()) return;
    const LevelRows::Place place = rows_.place_of(index.row());
    const LibraryEntry entry = rows_.entry(place.entry);
    const std::optional<std::size_t> set = place.level ? entry.set_of(*place.level) : place.set;
    const model::Collection::Set levels = rows_.levels_of({.entry = place.entry, .set = set});
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Play the First Unsolved Level"), this,
                    [this, entry, levels] { emit unsolved_wanted(entry, levels.first); });
    menu->addAction(tr("Solve or Shorten All…"), this, [this, entry, set] { emit batch_wanted(entry, set); });
    menu->addAction(tr("Save with Solutions…"), this, [this, entry, levels] { emit copy_wanted(entry, levels); });
    if (!entry.is_built_in()) {
        menu->addSeparator();
        menu->addAction(tr("Remove This Collection from the List"), this, [this, path = entry.path] {
            if (const std::optional<std::size_t> found = rows_.find(path)) rows_.remove(*found);
            emit removed(path);
        });
    }
    menu->popup(table_->viewport()->mapToGlobal(point));
}

bool LevelList::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress) return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        if (watched == table_) activate(table_->currentIndex().row());
        if (watched == search_) take_first_match();
    } else if (key == Qt::Key_Escape) {
        end_search();
        emit finished();
    } else if (key == Qt::Key_Down && watched == search_) {
        table_->setFocus();
    } else {
        return false;
    }
    return true;
}

}  // namespace puzzlescope::ui
