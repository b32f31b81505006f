#include "ui/library/level_rows.h"

#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

std::vector<std::size_t> find_matches(const Shelf& shelf, const QString& text, const std::stop_token& stop) {
    const bool all = shelf.title().contains(text, Qt::CaseInsensitive);
    const std::size_t number = text.toULongLong();
    std::vector<std::size_t> matches;
    for (std::size_t index = 0; index < shelf.collection->size() && !stop.stop_requested(); ++index) {
        if (all || index + 1 == number ||
            QString::fromStdString(shelf.collection->title_of(index)).contains(text, Qt::CaseInsensitive)) {
            matches.push_back(index);
        }
    }
    return matches;
}

}  // namespace

int LevelRows::Group::rows() const {
    if (matches) return matches->empty() ? 0 : static_cast<int>(matches->size()) + 1;
    return open ? static_cast<int>(shelf.collection->size()) + 1 : 1;
}

std::optional<std::size_t> LevelRows::find(const QString& path) const {
    for (std::size_t index = 0; index < groups_.size(); ++index) {
        if (shelf(index).path == path) return index;
    }
    return std::nullopt;
}

void LevelRows::add(Shelf shelf) {
    change([&] {
        const std::size_t index = find(shelf.path).value_or(groups_.size());
        groups_.resize(std::max(groups_.size(), index + 1));
        groups_[index] = {std::move(shelf)};
    });
    if (!search_text_.isEmpty()) search(search_text_);
}

void LevelRows::remove(std::size_t shelf) {
    change([&] { groups_.erase(groups_.begin() + static_cast<std::ptrdiff_t>(shelf)); });
    if (!search_text_.isEmpty()) search(search_text_);
}

void LevelRows::set_open(std::size_t shelf, bool open) {
    if (groups_[shelf].open != open) change([&] { groups_[shelf].open = open; });
}

void LevelRows::search(const QString& text) {
    search_text_ = text.trimmed();
    if (search_text_.isEmpty()) {
        search_.cancel();
        return change([&] {
            for (Group& group : groups_) group.matches.reset();
        });
    }
    std::vector<Shelf> shelves;
    shelves.reserve(groups_.size());
    for (const Group& group : groups_) shelves.push_back(group.shelf);
    search_.start(
        [shelves, wanted = search_text_](const std::stop_token& stop) {
            std::vector<Matches> found;
            found.reserve(shelves.size());
            for (const Shelf& searched : shelves) found.push_back(find_matches(searched, wanted, stop));
            return found;
        },
        [this](std::vector<Matches> found) {
            change([&] {
                for (std::size_t index = 0; index < found.size(); ++index)
                    groups_[index].matches = std::move(found[index]);
            });
        });
}

void LevelRows::change(const std::function<void()>& edit) {
    beginResetModel();
    edit();
    endResetModel();
}

LevelRows::Place LevelRows::place_of(int row) const {
    std::size_t index = 0;
    for (; row >= groups_[index].rows(); ++index) row -= groups_[index].rows();
    if (row == 0) return {index};
    const auto nth = static_cast<std::size_t>(row - 1);
    return {index, groups_[index].matches ? (*groups_[index].matches)[nth] : nth};
}

int LevelRows::row_of(Place place) const {
    int row = 0;
    for (std::size_t index = 0; index < place.shelf; ++index) row += groups_[index].rows();
    const Group& group = groups_[place.shelf];
    if (!place.level) return group.rows() > 0 ? row : -1;
    if (!group.matches) return group.open ? row + 1 + static_cast<int>(*place.level) : -1;
    const auto found = std::ranges::lower_bound(*group.matches, *place.level);
    return found != group.matches->end() && *found == *place.level
               ? row + 1 + static_cast<int>(found - group.matches->begin())
               : -1;
}

int LevelRows::rowCount(const QModelIndex& parent) const {
    int rows = 0;
    for (const Group& group : groups_) rows += group.rows();
    return parent.isValid() ? 0 : rows;
}

QVariant LevelRows::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) return {};
    const Place place = place_of(index.row());
    const Shelf& owner = shelf(place.shelf);
    const QString title =
        place.level ? level_title(owner.collection->title_of(*place.level), *place.level) : owner.title();
    if (role == Qt::DisplayRole) return title;
    return plain_tip(place.level || owner.is_built_in() ? title : title + '\n' + owner.path);
}

}  // namespace puzzlescope::ui
