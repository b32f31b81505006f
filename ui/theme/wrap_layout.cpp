#include "ui/theme/wrap_layout.h"

#include <algorithm>

#include <QWidget>

#include "ui/theme/text_size.h"

namespace puzzlescope::ui {

WrapLayout::WrapLayout(Rows rows, QWidget* owner) : QLayout(owner), rows_(rows) {
    setContentsMargins(0, 0, 0, 0);
    setSpacing(rows == Rows::filled ? 8 : 10);
}

WrapLayout::~WrapLayout() {
    for (const Entry& entry : entries_) delete entry.item;
}

void WrapLayout::add(QWidget* widget, int stretch, int least_width) {
    addWidget(widget);
    entries_.back().stretch = stretch;
    entries_.back().least_width = 1.0 * least_width / text_size();
}

void WrapLayout::add_gap() {
    entries_.push_back({new QSpacerItem(0, 0), 1});
}

QLayoutItem* WrapLayout::itemAt(int index) const {
    return index >= 0 && index < count() ? entries_[static_cast<std::size_t>(index)].item : nullptr;
}

QLayoutItem* WrapLayout::takeAt(int index) {
    QLayoutItem* item = itemAt(index);
    if (item != nullptr) entries_.erase(entries_.begin() + index);
    invalidate();
    return item;
}

Qt::Orientations WrapLayout::expandingDirections() const {
    Qt::Orientations directions = Qt::Horizontal;
    for (const Entry& entry : entries_) directions |= entry.item->expandingDirections();
    return directions;
}

std::vector<WrapLayout::Row> WrapLayout::break_rows(int width, std::size_t most) const {
    std::vector<Row> rows;
    int used = 0;
    for (const Entry& entry : entries_) {
        if (entry.item->widget() != nullptr && entry.item->isEmpty()) continue;
        const int least_width = qRound(entry.least_width * text_size());
        const int wish = least_width > 0 ? least_width : entry.item->sizeHint().width();
        const int need = std::min(width, std::max(wish, entry.item->minimumSize().width()));
        if (rows.empty() || used + need > width || rows.back().widths.size() == most) {
            rows.emplace_back();
            used = 0;
        }
        rows.back().widths.emplace_back(entry, need);
        used += need + spacing();
    }
    return rows;
}

/// The row is divided by the stretches. A widget whose part is less than it needs keeps what it needs, and the rest
/// divide again.
void WrapLayout::share_out(Row& row, int width) const {
    std::vector<std::pair<Entry, int>*> elastic;
    int room = width - spacing() * (static_cast<int>(row.widths.size()) - 1);
    int stretches = 0;
    for (auto& place : row.widths) {
        if (place.first.stretch > 0) elastic.push_back(&place);
        room -= place.first.stretch > 0 ? 0 : place.second;
        stretches += place.first.stretch;
    }
    std::ranges::stable_sort(elastic, std::greater(),
                             [](const auto* place) { return place->second / place->first.stretch; });
    for (auto* place : elastic) {
        place->second = std::max(place->second, room * place->first.stretch / stretches);
        room -= place->second;
        stretches -= place->first.stretch;
    }
    for (const auto& [entry, share] : row.widths) {
        const QLayoutItem& item = *entry.item;
        row.height =
            std::max(row.height, item.hasHeightForWidth() ? item.heightForWidth(share) : item.sizeHint().height());
    }
}

std::vector<WrapLayout::Row> WrapLayout::arrange(int width) const {
    std::vector<Row> rows = break_rows(width, entries_.size());
    // The fewest to a row that need no more rows.
    for (std::size_t most = entries_.size(); rows_ == Rows::even && most > 1; --most) {
        std::vector<Row> tighter = break_rows(width, most - 1);
        if (tighter.size() > rows.size()) break;
        rows = std::move(tighter);
    }
    for (Row& row : rows) share_out(row, width);
    return rows;
}

int WrapLayout::heightForWidth(int width) const {
    int height = -spacing();
    for (const Row& row : arrange(width)) height += row.height + spacing();
    return std::max(height, 0);
}

QSize WrapLayout::minimumSize() const {
    QSize size(0, 0);
    for (const Entry& entry : entries_) size = size.expandedTo(entry.item->minimumSize());
    return size;
}

QSize WrapLayout::sizeHint() const {
    QSize size(-spacing(), 0);
    for (const Entry& entry : entries_) {
        const QSize wish = entry.item->sizeHint();
        size = {size.width() + wish.width() + spacing(), std::max(size.height(), wish.height())};
    }
    return size;
}

void WrapLayout::setGeometry(const QRect& area) {
    QLayout::setGeometry(area);
    const std::vector<Row> rows = arrange(area.width());
    const int spare = std::max(0, area.height() - heightForWidth(area.width()));
    int y = area.top();
    for (const Row& row : rows) {
        const int height = row.height + spare / static_cast<int>(rows.size());
        int x = area.left();
        for (const auto& [entry, width] : row.widths) {
            entry.item->setGeometry({x, y, width, height});
            x += width + spacing();
        }
        y += height + spacing();
    }
}

}  // namespace puzzlescope::ui
