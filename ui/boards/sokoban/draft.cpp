#include "ui/boards/sokoban/draft.h"

#include <algorithm>

#include "ui/boards/sokoban/art.h"
#include "ui/boards/sokoban/letters.h"

namespace puzzlescope::ui {

SokobanDraft::SokobanDraft()
    : SokobanDraft({{"########", "#      #", "#      #", "#@ $ . #", "#      #", "#      #", "########"}}) {}

SokobanDraft::SokobanDraft(const sokoban::Level& level)
    : level_{squared_off(level.board), level.restrictions, level.finish} {}

std::shared_ptr<Draft> SokobanDraft::clone() const {
    return std::make_shared<SokobanDraft>(*this);
}

QRectF SokobanDraft::bounds() const {
    return warehouse::bounds_of(Terrain(level_.board));
}

void SokobanDraft::paint_scenery(Canvas& canvas) const {
    warehouse::paint_building(canvas, Terrain(level_.board), level_);
}

void SokobanDraft::paint_pieces(Canvas& canvas, const Frame& /*frame*/) const {
    for (const Cell cell : find_letters(level_.board, "$*")) {
        std::optional<warehouse::Mark> mark;
        bool stored = xsb::is_storage(level_.board, cell);
        for (std::size_t index = 0; index < level_.restrictions.size(); ++index) {
            if (std::ranges::count(level_.restrictions[index].boxes, cell) == 0) continue;
            mark = warehouse::mark_of(level_.restrictions, index);
            stored = std::ranges::count(level_.restrictions[index].storage, cell) > 0;
        }
        warehouse::stamp_crate(canvas, corner_of(cell), mark, stored);
    }
    for (const Cell cell : find_letters(level_.board, "@+")) {
        const Scoped scoped(canvas, corner_of(cell));
        warehouse::paint_worker(canvas);
    }
}

std::vector<Property> SokobanDraft::properties() const {
    std::vector<Property> all = size_properties(level_.board);
    const int colours = static_cast<int>(level_.restrictions.size());
    all.push_back({tr("Colours"), colours, 0, std::max(colours, most_colours), tr("none")});
    all.push_back({.name = tr("Ends on storage"),
                   .value = level_.finish == sokoban::Finish::on_storage ? 1 : 0,
                   .is_switch = true});
    return all;
}

void SokobanDraft::set_property(std::size_t index, int value) {
    if (index == 2) return level_.restrictions.resize(static_cast<std::size_t>(value));
    if (index == 3) {
        level_.finish = value != 0 ? sokoban::Finish::on_storage : sokoban::Finish::anywhere;
        return;
    }
    resize_board(level_.board, index, value);
    drop_stale_restrictions();
}

/// The five of Brush, and then a box and a storage tool for each colour.
std::vector<Tool> SokobanDraft::tools() const {
    using namespace warehouse;
    std::vector<Tool> all{
        {tr("Wall"), tr("Click or drag to build walls."), [](Canvas& canvas) { paint_wall(canvas, 0); }},
        {tr("Floor"), tr("Click or drag to clear cells."),
         [](Canvas& canvas) { paint_building(canvas, Terrain({" "}), {}); }},
        {tr("Worker"), tr("Click to move the worker there."), [](Canvas& canvas) { paint_worker(canvas); }, false},
        {tr("Box"), tr("Click to add a box that may go to any storage."),
         [](Canvas& canvas) { paint_crate(canvas, {}, false); }},
        {tr("Storage"), tr("Click to add storage with no colour."), [](Canvas& canvas) { paint_storage(canvas, {}); }},
    };
    for (std::size_t index = 0; index < level_.restrictions.size(); ++index) {
        const Mark mark = mark_of(level_.restrictions, index);
        all.push_back({tr("Box %1").arg(index + 1), tr("Click to add a box that counts only on storage with its mark."),
                       [mark](Canvas& canvas) { paint_crate(canvas, mark, false); }});
        all.push_back({tr("Storage %1").arg(index + 1),
                       tr("Click to add this mark to a cell, or take it off. A cell may have several."),
                       [mark](Canvas& canvas) { paint_storage(canvas, {mark}); }, false});
    }
    return all;
}

bool SokobanDraft::use_tool(std::size_t tool, QPointF /*from*/, QPointF to) {
    const Cell cell = cell_under(to);
    if (!contains(level_.board, cell)) return false;
    const sokoban::Level before = level_;
    if (tool < plain_tools) {
        paint(static_cast<Brush>(tool), cell);
    } else {
        colour((tool - plain_tools) / 2, (tool - plain_tools) % 2 == 0, cell);
    }
    drop_stale_restrictions();
    return before.board != level_.board || before.restrictions != level_.restrictions;
}

void SokobanDraft::rearrange(const Rearrangement& change) {
    level_.board = change.of(level_.board);
    for (sokoban::Restriction& restriction : level_.restrictions) {
        restriction.boxes = change.of(restriction.boxes);
        restriction.storage = change.of(restriction.storage);
    }
}

model::PuzzlePtr SokobanDraft::build() const {
    return std::make_shared<sokoban::Puzzle>(level_);
}

void SokobanDraft::paint(Brush brush, Cell cell) {
    switch (brush) {
        case Brush::wall: return xsb::put(level_.board, cell, '#', '#');
        case Brush::floor: return xsb::put(level_.board, cell, ' ', ' ');
        case Brush::worker:
            for (const Cell old : find_letters(level_.board, "@+")) xsb::put(level_.board, old, ' ', '.');
            return xsb::put(level_.board, cell, '@', '+');
        case Brush::box:
            for (sokoban::Restriction& restriction : level_.restrictions) std::erase(restriction.boxes, cell);
            return xsb::put(level_.board, cell, '$', '*');
        case Brush::storage:
            for (sokoban::Restriction& restriction : level_.restrictions) std::erase(restriction.storage, cell);
            return xsb::make_storage(level_.board, cell);
    }
}

void SokobanDraft::colour(std::size_t index, bool is_box, Cell cell) {
    sokoban::Restriction& restriction = level_.restrictions[index];
    if (is_box) {
        paint(Brush::box, cell);
        restriction.boxes.push_back(cell);
    } else if (std::erase(restriction.storage, cell) == 0) {
        xsb::make_storage(level_.board, cell);
        restriction.storage.push_back(cell);
    }
}

void SokobanDraft::drop_stale_restrictions() {
    for (sokoban::Restriction& restriction : level_.restrictions) {
        std::erase_if(restriction.boxes, [&](Cell cell) { return !xsb::shows(level_.board, cell, "$*"); });
        std::erase_if(restriction.storage, [&](Cell cell) { return !xsb::is_storage(level_.board, cell); });
    }
}

}  // namespace puzzlescope::ui
