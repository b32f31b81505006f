#include "ui/editor/draft_edit.h"

#include <algorithm>

#include <QJsonArray>

namespace puzzlescope::ui {
namespace {

void rearrange_draft(Draft& draft, const DraftEdit& edit) {
    const QSize grid = draft.grid_size();
    if (grid.isEmpty()) return;
    if (edit.kind == DraftEdit::Kind::rotate) return draft.rearrange(Rearrangement::rotation(grid));
    if (edit.kind == DraftEdit::Kind::mirror) return draft.rearrange(Rearrangement::mirroring(grid));
    const bool fits = edit.area.isValid() && QRect({}, grid).contains(edit.area | edit.area.translated(edit.shift));
    if (fits && draft.can_move_area()) draft.rearrange(Rearrangement::move(grid, edit.area, edit.shift));
}

}  // namespace

void DraftEdit::apply_to(Draft& draft) const {
    if (kind != Kind::tool_or_property) return rearrange_draft(draft, *this);
    if (uses.empty()) {
        const std::vector<Property> properties = draft.properties();
        const auto found = std::ranges::find(properties, name, &Property::name);
        if (found != properties.end())
            draft.set_property(static_cast<std::size_t>(found - properties.begin()),
                               std::clamp(value, found->least, found->most));
        return;
    }
    const std::vector<Tool> tools = draft.tools();
    const auto found = std::ranges::find(tools, name, &Tool::name);
    if (found == tools.end()) return;
    for (const QLineF& use : uses) draft.use_tool(static_cast<std::size_t>(found - tools.begin()), use.p1(), use.p2());
}

QJsonObject DraftEdit::to_json() const {
    if (kind == Kind::rotate) return {{"turn", "rotate"}};
    if (kind == Kind::mirror) return {{"turn", "mirror"}};
    if (kind == Kind::move)
        return {{"move", QJsonArray{area.x(), area.y(), area.width(), area.height(), shift.x(), shift.y()}}};
    if (uses.empty()) return {{"property", name}, {"value", value}};
    QJsonArray points;
    for (const QLineF& use : uses) points.append(QJsonArray{use.x1(), use.y1(), use.x2(), use.y2()});
    return {{"tool", name}, {"uses", points}};
}

DraftEdit DraftEdit::from_json(const QJsonObject& json) {
    constexpr double far = 10'000;  // Well off any board, and still a cell's number.
    if (json["turn"] == "rotate") return {.kind = Kind::rotate};
    if (json["turn"] == "mirror") return {.kind = Kind::mirror};
    if (const QJsonValue move = json["move"]; move.isArray()) {
        const auto at = [&](int index) { return static_cast<int>(std::clamp(move[index].toDouble(), -far, far)); };
        return {.kind = Kind::move, .area = QRect(at(0), at(1), at(2), at(3)), .shift = QPoint(at(4), at(5))};
    }
    DraftEdit edit{json["tool"].toString(json["property"].toString()), {}, json["value"].toInt()};
    for (const QJsonValue use : json["uses"].toArray()) {
        const auto at = [&](int index) { return std::clamp(use[index].toDouble(), -far, far); };
        edit.uses << QLineF(at(0), at(1), at(2), at(3));
    }
    return edit;
}

}  // namespace puzzlescope::ui
