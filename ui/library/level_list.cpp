#include "ui/library/level_list.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QScrollBar>
#include <QTableView>
#include <QTimer>

#include "ui/library/collection_buttons.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

LevelList::LevelList(ProgressStore& progress)
    : census_(progress),
      cards_(progress),
      painter_(rows_, census_, cards_),
      buttons_(new CollectionButtons),
      search_(new QLineEdit),
      no_match_(make_paragraph({}, "muted")),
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
    top->addWidget(buttons_);
    top->addWidget(search_);
    top->addWidget(no_match_);
    no_match_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    no_match_->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(top);
    column->addWidget(table_, 1);

    connect(search_, &QLineEdit::textChanged, this, &LevelList::search);
    connect(&rows_, &LevelRows::modelReset, this, &LevelList::show_rows);
    connect(buttons_, &CollectionButtons::chosen, this,
            [this](const LibraryEntry& entry) { emit unsolved_wanted(entry, 0); });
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
    table_->verticalHeader()->setMinimumSectionSize(1);
    fit_rows_to_font();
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
    connect(table_->verticalScrollBar(), &QScrollBar::actionTriggered, this, [this] { followed_ = Followed::nothing; });
}

void LevelList::fit_rows_to_font() {
    table_->verticalHeader()->setDefaultSectionSize(LevelPainter::row_height(table_->fontMetrics()));
}

QStringList LevelList::marks(const LevelRows::Place& level) const {
    return painter_.marks(level, *table_);
}

void LevelList::search(const QString& text) {
    rows_.search(text);
    if (text.trimmed().isEmpty()) return follow_current();
    followed_ = Followed::best_match;
}

void LevelList::show_rows() {
    for (std::size_t index = 0; index < rows_.entry_count() && rows_.entry(index).is_built_in(); ++index)
        buttons_->add(rows_.entry(index));
    painter_.set_offered_row(rows_.best_match());
    no_match_->setText(tr("No level matches “%1”.").arg(search_->text().trimmed()));
    no_match_->setVisible(rows_.rowCount() == 0);
    mark_current();
    scroll_soon();
    if (wants_best_match_) QTimer::singleShot(0, this, &LevelList::take_best_match);
}

void LevelList::show_current(const QString& path, std::size_t level) {
    const bool same_collection = std::exchange(current_path_, path) == path;
    current_level_ = level;
    buttons_->mark_current(path);
    const std::optional<std::size_t> entry = rows_.find(path);
    if (entry && !same_collection) rows_.close_all_but(*entry);
    follow_current();
    painter_.set_offered_row(-1);
    const bool is_hidden_by_search = entry && rows_.row_of(*entry, level) < 0;
    if (is_hidden_by_search) end_search();
}

void LevelList::follow_current() {
    if (const std::optional<std::size_t> entry = rows_.find(current_path_)) rows_.reveal(*entry, current_level_);
    followed_ = Followed::current_level;
    mark_current();
    scroll_soon();
}

/// Queued, as the table cannot scroll to new rows, or before it is first shown, until it has laid itself out.
void LevelList::scroll_soon() {
    QTimer::singleShot(0, this, [this] {
        if (followed_ == Followed::current_level) scroll_to(mark_current());
        if (followed_ == Followed::best_match) scroll_to(rows_.best_match());
    });
}

void LevelList::scroll_to(int row) {
    if (row < 0) return;
    const QModelIndex index = rows_.index(row);
    // The next row comes in at the edge, and one from afar is shown with those around it.
    const int margin = table_->rowHeight(row);
    const bool is_near =
        table_->visualRect(index).intersects(table_->viewport()->rect().adjusted(0, -margin, 0, margin));
    table_->scrollTo(index, is_near ? QAbstractItemView::EnsureVisible : QAbstractItemView::PositionAtCenter);
    table_->setCurrentIndex(index);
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
        followed_ = Followed::nothing;
        rows_.set_open(place, !rows_.is_open(place));
        table_->setCurrentIndex(rows_.index(row));
    }
}

void LevelList::take_best_match() {
    wants_best_match_ = rows_.is_searching();
    if (wants_best_match_) return;
    // With no match, the keyboard stays in the field, for another try.
    if (search_->text().trimmed().isEmpty()) emit finished();
    activate(rows_.best_match());
}

void LevelList::show_menu(QPoint point) {
    const QModelIndex index = table_->indexAt(point);
    if (!index.isValid()) return;
    const LevelRows::Place place = rows_.place_of(index.row());
    if (place.is_section) return;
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
        const QString text =
            entry.is_lone_level() ? tr("Remove This Level from the List") : tr("Remove This Collection from the List");
        menu->addAction(text, this, [this, path = entry.path] {
            followed_ = Followed::nothing;
            if (const std::optional<std::size_t> found = rows_.find(path)) rows_.remove(*found);
            emit removed(path);
        });
    }
    menu->popup(table_->viewport()->mapToGlobal(point));
}

bool LevelList::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress) return take_key(watched, static_cast<QKeyEvent*>(event)->key());
    if (watched != table_) return false;
    if (event->type() == QEvent::FontChange) fit_rows_to_font();
    if (event->type() == QEvent::FontChange || event->type() == QEvent::Resize) scroll_soon();
    return false;
}

bool LevelList::take_key(const QObject* watched, int key) {
    if (watched == table_) followed_ = Followed::nothing;
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        if (watched == table_) activate(table_->currentIndex().row());
        if (watched == search_) take_best_match();
    } else if (key == Qt::Key_Escape) {
        end_search();
        follow_current();
        emit finished();
    } else if (key == Qt::Key_Down && watched == search_) {
        table_->setFocus();
    } else {
        return false;
    }
    return true;
}

}  // namespace puzzlescope::ui
