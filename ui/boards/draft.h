// A level being edited. It draws itself even while it breaks the rules.
#pragma once

#include "ui/boards/board.h"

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

    /// Throws model::BadLevel.
    [[nodiscard]] virtual model::PuzzlePtr build() const = 0;
};

}  // namespace puzzlescope::ui
