// A water-jug level in the editor.
#pragma once

#include <QCoreApplication>

#include "core/model/errors.h"
#include "core/puzzles/jugs/puzzle.h"
#include "ui/boards/draft.h"
#include "ui/boards/jugs/art.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

class JugsDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(JugsDraft)

public:
    JugsDraft() : level_{{3, 5}, {0, 0}, {std::nullopt, 4}} {}
    explicit JugsDraft(jugs::Level level) : level_(std::move(level)) {}

    [[nodiscard]] std::shared_ptr<Draft> clone() const override { return std::make_shared<JugsDraft>(*this); }
    [[nodiscard]] QRectF bounds() const override { return kitchen::bounds_of(level_); }
    void paint_scenery(Canvas& canvas) const override { kitchen::paint_fittings(canvas, level_); }

    void paint_pieces(Canvas& canvas, const Frame& /*frame*/) const override {
        for (std::size_t jug = 0; jug < count(); ++jug)
            kitchen::paint_jug(canvas, level_, jug, {.water = 1.0 * level_.start[jug]});
    }

    /// The number of jugs, and then three for each.
    [[nodiscard]] std::vector<Property> properties() const override {
        std::vector<Property> all{{tr("Jugs"), static_cast<int>(count()), jugs::fewest_jugs, jugs::most_jugs}};
        for (std::size_t jug = 0; jug < count(); ++jug) {
            const QChar letter('A' + static_cast<int>(jug));
            const int capacity = level_.capacities[jug];
            all.push_back({tr("%1 holds").arg(letter), capacity, 1, model::limits::jug_capacity});
            all.push_back({tr("%1 starts with").arg(letter), level_.start[jug], 0, capacity});
            all.push_back({tr("%1 ends with").arg(letter), level_.goal[jug].value_or(any), any, capacity, tr("any")});
        }
        return all;
    }

    void set_property(std::size_t index, int value) override {
        if (index == 0) {
            level_.capacities.resize(static_cast<std::size_t>(value), level_.capacities.back());
            level_.start.resize(count());
            level_.goal.resize(count());
            return;
        }
        const std::size_t jug = (index - 1) / 3;
        if (index % 3 == 1) level_.capacities[jug] = value;
        if (index % 3 == 2) level_.start[jug] = value;
        if (index % 3 == 0) level_.goal[jug] = value == any ? std::nullopt : std::optional(value);
        level_.start[jug] = std::min(level_.start[jug], level_.capacities[jug]);
        if (level_.goal[jug] > level_.capacities[jug]) level_.goal[jug] = level_.capacities[jug];
    }

    [[nodiscard]] std::vector<Tool> tools() const override {
        const auto water = [](Canvas& canvas) { canvas.box({0.15, 0.35, 0.7, 0.55}, 0.14, theme().series(0)); };
        const auto line = [](Canvas& canvas) { canvas.line({{0.12, 0.5}, {0.88, 0.5}}, theme().series(1), 0.14); };
        return {
            {tr("Water"), tr("Click or drag in a jug to set the water that it starts with."), water, false},
            {tr("Goal"), tr("Click or drag in a jug to set its goal; above the jug, for any amount."), line, false}};
    }

    bool use_tool(std::size_t tool, QPointF from, QPointF to) override {
        const std::optional<kitchen::Spot> spot = kitchen::spot_at(level_, from);
        if (!spot) return false;
        const int capacity = level_.capacities[spot->jug];
        const double bottom = kitchen::surface_of(level_, spot->jug, 0);
        const double share = (bottom - to.y()) / (bottom - kitchen::surface_of(level_, spot->jug, capacity));
        const bool above = to.y() < kitchen::jug_area(level_, spot->jug).top();
        const int amount = tool == 1 && above ? any : std::clamp(qRound(share * capacity), 0, capacity);
        const std::size_t property = spot->jug * 3 + 2 + tool;
        if (properties()[property].value == amount) return false;
        set_property(property, amount);
        return true;
    }

    [[nodiscard]] model::PuzzlePtr build() const override { return std::make_shared<jugs::Puzzle>(level_); }

private:
    static constexpr int any = -1;

    [[nodiscard]] std::size_t count() const { return level_.capacities.size(); }

    jugs::Level level_;
};

}  // namespace puzzlescope::ui
