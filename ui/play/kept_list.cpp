#include "ui/play/kept_list.h"

#include <algorithm>

#include <QEvent>
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

constexpr int entry_margin = 6;

class EntryPainter final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (option.state.testFlag(QStyle::State_Selected)) {
            const double strength = option.widget != nullptr && option.widget->hasFocus() ? 0.3 : 0.14;
            painter->fillRect(option.rect, mix(theme().panel, theme().accent, strength));
        }
        const bool is_name = index.column() == 0;
        const QFontMetrics& metrics = option.fontMetrics;
        QRect line(option.rect.left() + entry_margin, option.rect.center().y() + 1 - metrics.height(),
                   option.rect.width() - (is_name ? 1 : 2) * entry_margin, metrics.height());
        const auto write = [&](int role, const QColor& colour) {
            painter->setPen(colour);
            painter->drawText(line, is_name ? Qt::AlignLeft : Qt::AlignRight,
                              metrics.elidedText(index.data(role).toString(), Qt::ElideRight, line.width()));
            line.translate(0, metrics.height());
        };
        painter->save();
        painter->setFont(option.font);
        write(Qt::DisplayRole, theme().text);
        write(KeptList::note_role, is_name ? theme().muted : theme().good);
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const auto width = [&](int role) { return option.fontMetrics.horizontalAdvance(index.data(role).toString()); };
        return {std::max(width(Qt::DisplayRole), width(KeptList::note_role)) + 2 * entry_margin + 1, 0};
    }
};

QTableWidgetItem* make_entry_item(const KeptList::Entry& entry) {
    auto* item = new QTableWidgetItem(entry.text);
    const QString whole = entry.note.isEmpty() ? entry.text : KeptList::tr("%1, %2").arg(entry.text, entry.note);
    item->setData(KeptList::note_role, entry.note);
    item->setData(Qt::AccessibleTextRole, whole);
    item->setToolTip(plain_tip(whole));
    return item;
}

}  // namespace

KeptList::KeptList(const QString& name, QString when_empty) : when_empty_(std::move(when_empty)) {
    setAccessibleName(name);
    set_role(this, "figures");
    setItemDelegate(new EntryPainter(this));
    setFocusPolicy(Qt::TabFocus);
    setTabKeyNavigation(false);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(row_height());
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
}

void KeptList::show_rows(const QStringList& headings, std::vector<Row> rows, std::size_t chosen) {
    horizontalHeader()->setVisible(!rows.empty());
    setAccessibleDescription(rows.empty() ? when_empty_ : QString());
    setColumnCount(static_cast<int>(headings.size()) + 1);
    setHorizontalHeaderLabels(QStringList{QString()} + headings);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);

    // This is called after every save, and a list may have thousands of rows, so only those that differ are made anew.
    setRowCount(static_cast<int>(rows.size()));
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (row < rows_.size() && rows[row] == rows_[row]) continue;
        for (int column = 0; const Entry& entry : rows[row])
            setItem(static_cast<int>(row), column++, make_entry_item(entry));
    }
    rows_ = std::move(rows);
    for (int column = 1; column < columnCount(); ++column) resizeColumnToContents(column);

    if (rows_.empty()) return;
    // Choosing a row scrolls to it, which must not happen at every save.
    const auto row = static_cast<int>(std::min(chosen, rows_.size() - 1));
    if (row != currentRow() || !selectionModel()->hasSelection())
        setCurrentCell(row, 0, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

std::size_t KeptList::chosen_row() const {
    return static_cast<std::size_t>(std::max(0, currentRow()));
}

int KeptList::row_height() const {
    return 2 * fontMetrics().height() + entry_margin;
}

/// Room for the headings and a row.
QSize KeptList::minimumSizeHint() const {
    return {0, row_height() + fontMetrics().height() + entry_margin};
}

void KeptList::paintEvent(QPaintEvent* event) {
    QTableWidget::paintEvent(event);
    if (!rows_.empty()) return;
    QPainter painter(viewport());
    painter.setPen(theme().muted);
    painter.drawText(viewport()->rect().adjusted(entry_margin, entry_margin, -entry_margin, 0), Qt::TextWordWrap,
                     when_empty_);
}

void KeptList::changeEvent(QEvent* event) {
    QTableWidget::changeEvent(event);
    if (event->type() != QEvent::FontChange) return;
    verticalHeader()->setDefaultSectionSize(row_height());
    for (int column = 1; column < columnCount(); ++column) resizeColumnToContents(column);
}

}  // namespace puzzlescope::ui
