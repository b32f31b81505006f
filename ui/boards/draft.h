// A level being edited. It draws itself even while it breaks the rules.
#pragma once

#include "ui/boards/board.h"
#include "ui/boards/rearrangement.h"

namespace puzzlescope::ui {

/// A number or a switch beside the board.
struct Property {
    QString name;
    int value = 0;
    int least = 0;
    int most = 1;
    QString least_means{};  ///< Shown in place of the least value, such as "any".
    bool is_switch = false;
};

struct Tool {
    QString name;
    QString help;
    /// Draws its icon in the unit square.
    std::function<void(Canvas&)> icon;
    /// Whether it acts on every cell that a drag crosses, rather than once from the press to the pointer.
    bool paints = true;
};

class Draft : public Board {
public:
    [[nodiscard]] virtual std::shared_ptr<Draft> clone() const = 0;

    [[nodiscard]] virtual std::vector<Property> properties() const = 0;
    virtual void set_property(std::size_t index, int value) = 0;
    [[nodiscard]] virtual std::vector<Tool> tools() const = 0;
    /// Uses a tool from one point to another, which are the same for a click or a tool that paints. Returns whether
    /// anything changed.
    virtual bool use_tool(std::size_t tool, QPointF from, QPointF to) = 0;

    /// The cells that rearrange() acts on. Empty for a level that is not laid out on a grid.
    [[nodiscard]] virtual QSize grid_size() const { return {}; }
    /// Whether a part of the grid can be moved, besides the whole being rotated and mirrored.
    [[nodiscard]] virtual bool can_move_area() const { return !grid_size().isEmpty(); }
    /// Rotating and mirroring keep the level's meaning: each plan, turned likewise, does what it did.
    virtual void rearrange(const Rearrangement& /*change*/) {}

    /// Throws model::BadLevel.
    [[nodiscard]] virtual model::PuzzlePtr build() const = 0;
};

}  // namespace puzzlescope::ui
