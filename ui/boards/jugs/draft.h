// A water-jug level in the editor.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/jugs/puzzle.h"
#include "ui/boards/draft.h"

namespace puzzlescope::ui {

class JugsDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(JugsDraft)

public:
    JugsDraft();
    explicit JugsDraft(jugs::Level level);

    [[nodiscard]] std::shared_ptr<Draft> clone() const override;
    [[nodiscard]] QRectF bounds() const override;
    void paint_scenery(Canvas& canvas) const override;
    void paint_pieces(Canvas& canvas, const Frame& frame) const override;
    [[nodiscard]] std::vector<Property> properties() const override;
    void set_property(std::size_t index, int value) override;
    [[nodiscard]] std::vector<Tool> tools() const override;
    bool use_tool(std::size_t tool, QPointF from, QPointF to) override;
    [[nodiscard]] model::PuzzlePtr build() const override;

private:
    static constexpr int any = -1;

    enum class What : std::uint8_t { jugs, whichever, shared_goal, capacity, start, own_goal };
    struct Setting {
        What what;
        std::size_t jug = 0;
    };

    [[nodiscard]] std::size_t count() const;
    [[nodiscard]] int largest() const;
    [[nodiscard]] std::vector<Setting> settings() const;
    [[nodiscard]] Property property_of(Setting setting) const;
    void change(Setting setting, int value);
    /// The greatest of the jugs' goals becomes the one for all; and back, that one becomes the largest jug's.
    void share_goal(bool is_shared);

    jugs::Level level_;
};

}  // namespace puzzlescope::ui
