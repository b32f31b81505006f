#include "ui/charts/figure_table.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QSortFilterProxyModel>

#include "ui/charts/marker.h"
#include "ui/theme/text_size.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

using Tone = FigureTable::Tone;

class Sorter final : public QSortFilterProxyModel {
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

protected:
    [[nodiscard]] bool lessThan(const QModelIndex& left, const QModelIndex& right) const override {
        const QVariant a = left.data(Qt::UserRole);
        const QVariant b = right.data(Qt::UserRole);
        if (a.isValid() != b.isValid()) return a.isValid() == (sortOrder() == Qt::AscendingOrder);
        return a.isValid() ? a.toDouble() < b.toDouble() : left.data().toString() < right.data().toString();
    }
};

/// Sets a series' marker and name to the right, above its numbers. A stock heading keeps its icon to the left, and its
/// sort arrow on top of a title that is set to the right.
class Heading final : public QHeaderView {
public:
    Heading() : QHeaderView(Qt::Horizontal) {}

protected:
    void paintSection(QPainter* painter, const QRect& box, int section) const override {
        const QVariant series = model()->headerData(section, Qt::Horizontal, Qt::UserRole);
        painter->save();
        series.isValid() ? paint_series(painter, box, section, series.toInt())
                         : QHeaderView::paintSection(painter, box, section);
        painter->restore();
        if (!sectionsClickable() || section != sortIndicatorSection()) return;
        const bool to_the_left =
            (model()->headerData(section, Qt::Horizontal, Qt::TextAlignmentRole).toInt() & Qt::AlignLeft) != 0;
        const int width = fontMetrics().horizontalAdvance(model()->headerData(section, Qt::Horizontal).toString());
        const QPointF centre(to_the_left ? box.left() + width + 16 : box.right() - width - 12, box.center().y() + 1);
        const double up = sortIndicatorOrder() == Qt::AscendingOrder ? -2.5 : 2.5;
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(theme().accent);
        painter->drawPolygon(QPolygonF({centre + QPointF(0, up), centre + QPointF(4, -up), centre + QPointF(-4, -up)}));
    }

private:
    void paint_series(QPainter* painter, const QRect& box, int section, int series) const {
        const QString name = model()->headerData(section, Qt::Horizontal).toString();
        const QRect inside = box.adjusted(0, 0, -6, -1);
        painter->fillRect(box.left(), box.bottom(), box.width(), 1, theme().border);
        painter->setPen(theme().muted);
        painter->drawText(inside, Qt::AlignRight | Qt::AlignVCenter, name);
        const QPointF centre(inside.right() - fontMetrics().horizontalAdvance(name) - 8, inside.center().y() + 1);
        paint_marker(*painter, series, centre, 4);
    }
};

QFont bold_font() {
    QFont font;
    font.setBold(true);
    return font;
}

QColor colour_of(Tone tone) {
    switch (tone) {
        case Tone::muted: return theme().muted;
        case Tone::good:
        case Tone::best: return theme().good;
        case Tone::bad: return theme().bad;
        case Tone::plain: break;
    }
    return theme().text;
}

}  // namespace

class FigureTable::Model final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : count_; }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/ = {}) const override {
        return static_cast<int>(columns_.size());
    }
    [[nodiscard]] const Column& column(int index) const { return columns_[static_cast<std::size_t>(index)]; }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (std::exchange(cached_index_, index.row()) != index.row()) cached_ = row_at_(index.row());
        const Entry& entry = cached_.at(static_cast<std::size_t>(index.column()));
        const bool best = entry.tone == Tone::best;
        switch (role) {
            case Qt::DisplayRole: return entry.text;
            case Qt::AccessibleTextRole: return best ? FigureTable::tr("%1, the best").arg(entry.text) : entry.text;
            case Qt::UserRole: return entry.order ? *entry.order : QVariant();
            case Qt::DecorationRole: return entry.series ? marker_icon(*entry.series) : QVariant();
            case Qt::ToolTipRole: return plain_tip(entry.tip);
            case Qt::TextAlignmentRole: return alignment(index.column());
            case Qt::ForegroundRole: return colour_of(entry.tone);
            case Qt::FontRole: return best ? bold_font() : QVariant();
            default: return {};
        }
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || section >= columnCount()) return {};
        switch (role) {
            case Qt::DisplayRole: return column(section).title;
            case Qt::UserRole: return column(section).series ? *column(section).series : QVariant();
            case Qt::ToolTipRole: return plain_tip(column(section).tip);
            case Qt::TextAlignmentRole: return alignment(section);
            default: return {};
        }
    }

    void set_columns(std::vector<Column> columns) {
        beginResetModel();
        columns_ = std::move(columns);
        count_ = 0;
        endResetModel();
    }

    /// With as many rows as before, the scroll position and the selection stay.
    void set_rows(int count, std::function<Row(int)> row_at) {
        const bool resets = count != count_;
        if (resets) beginResetModel();
        count_ = count;
        row_at_ = std::move(row_at);
        cached_index_ = -1;
        if (resets) {
            endResetModel();
        } else if (count > 0) {
            emit dataChanged(index(0, 0), index(count - 1, columnCount() - 1));
        }
    }

private:
    [[nodiscard]] int alignment(int section) const {
        const bool is_text = column(section).stretch > 0 && !column(section).series;
        return static_cast<int>(((is_text ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter).toInt());
    }

    std::vector<Column> columns_;
    int count_ = 0;
    std::function<Row(int)> row_at_;
    mutable int cached_index_ = -1;
    mutable Row cached_;
};

FigureTable::FigureTable(const QString& name, QWidget* parent) : QTableView(parent), model_(new Model(this)) {
    setAccessibleName(name);
    set_role(this, "figures");
    setHorizontalHeader(new Heading);
    setModel(model_);
    setHorizontalScrollMode(ScrollPerPixel);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setFrameShape(QFrame::NoFrame);
    setSelectionBehavior(SelectRows);
    setSelectionMode(NoSelection);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(0);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(12);
    horizontalHeader()->setMinimumSectionSize(0);
    follow_font(this, [this] {
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
        needs_.assign(needs_.size(), 0);
        share_width();
    });
}

void FigureTable::make_sortable() {
    auto* sorter = new Sorter(this);
    sorter->setSourceModel(model_);
    setModel(sorter);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSectionsClickable(true);
    setSortingEnabled(true);
    horizontalHeader()->setSortIndicatorShown(false);
}

void FigureTable::fit_height_to_rows(int most_rows) {
    most_rows_ = most_rows;
}

void FigureTable::set_columns(std::vector<Column> columns) {
    needs_.assign(columns.size(), 0);
    model_->set_columns(std::move(columns));
    share_width();
}

void FigureTable::set_rows(int count, std::function<Row(int)> row_at) {
    model_->set_rows(count, std::move(row_at));
    share_width();
}

void FigureTable::set_rows(std::vector<Row> rows) {
    const auto count = static_cast<int>(rows.size());
    set_rows(count, [rows = std::move(rows)](int index) { return rows[static_cast<std::size_t>(index)]; });
}

void FigureTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    share_width();
}

int FigureTable::need_of(int index) const {
    constexpr int narrowest = 36;
    const Column& column = model_->column(index);
    const int beside_title = column.series ? 28 : 16;
    const int heading = horizontalHeader()->fontMetrics().horizontalAdvance(column.title) + beside_title;
    return std::max({narrowest, heading, sizeHintForColumn(index) + 4});
}

int FigureTable::cut_names(std::vector<int>& widths, int lack) const {
    const int room_for_a_word = 8 * fontMetrics().averageCharWidth();
    int taken = 0;
    for (int index = 0; int& width : widths) {
        if (!model_->column(index++).may_be_cut) continue;
        const int cut = std::max(0, std::min(lack - taken, width - room_for_a_word));
        width -= cut;
        taken += cut;
    }
    return taken;
}

/// No number is cut short. Where there is too little room for them all, even beside cut names, it scrolls sideways.
void FigureTable::share_width() {
    const bool scrolls_down = most_rows_ == 0 ? verticalScrollBar()->isVisible() : model_->rowCount() > most_rows_;
    int spare = width() - (scrolls_down ? verticalScrollBar()->sizeHint().width() : 0);
    int weights = 0;
    for (int i = 0; int& need : needs_) {
        need = isColumnHidden(i) ? 0 : std::max(need, need_of(i));
        spare -= need;
        weights += model_->column(i++).stretch;
    }
    std::vector<int> widths = needs_;
    spare += cut_names(widths, -spare);
    for (int i = 0; const int least : widths) {
        setColumnWidth(i, least + std::max(0, spare) * model_->column(i).stretch / std::max(1, weights));
        ++i;
    }
    if (most_rows_ == 0) return;
    setVerticalScrollBarPolicy(scrolls_down ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(spare < 0 ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    const int heading = horizontalHeader()->isHidden() ? 0 : horizontalHeader()->sizeHint().height();
    const int rows = std::min(model_->rowCount(), most_rows_) * verticalHeader()->defaultSectionSize();
    setFixedHeight(heading + rows + (spare < 0 ? horizontalScrollBar()->sizeHint().height() : 0));
}

}  // namespace puzzlescope::ui
