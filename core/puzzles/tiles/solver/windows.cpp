#include "core/puzzles/tiles/solver/windows.h"

#include <algorithm>
#include <numeric>

#include "core/puzzles/tiles/solver/beam.h"

namespace puzzlescope::tiles {
namespace {

Plan reversed(Plan plan) {
    std::ranges::reverse(plan);
    for (Action& action : plan) action = static_cast<Action>(opposite(static_cast<Direction>(action)));
    return plan;
}

/// The puzzle that a walk of the blank solves, on the cells within one step of the rectangle round it.
Board board_solved_by(std::vector<Cell> walk, Shape whole) {
    Cell first = walk.front();
    Cell last = first;
    for (const Cell cell : walk) {
        first = {std::min(first.x, std::max(cell.x - 1, 0)), std::min(first.y, std::max(cell.y - 1, 0))};
        last = {std::max(last.x, std::min(cell.x + 1, whole.width - 1)),
                std::max(last.y, std::min(cell.y + 1, whole.height - 1))};
    }
    Board board{{last.x - first.x + 1, last.y - first.y + 1}};
    const auto place = [&](Cell cell) { return board.shape.place({cell.x - first.x, cell.y - first.y}); };
    std::iota(board.tiles.begin(), board.tiles.end(), 0);
    board.blank = board.shape.blank_home = place(walk.back());
    for (; !walk.empty(); walk.pop_back()) board.slide(place(walk.back()));
    return board;
}

std::optional<Plan> solve_again(const std::vector<Cell>& walk, Window window, Shape shape, std::size_t width,
                                search::Monitor& monitor) {
    std::vector<Cell> part(walk.data() + window.first, walk.data() + window.last + 1);
    if (window.backward) std::ranges::reverse(part);
    const auto length = static_cast<Cost>(window.last - window.first);
    std::optional<Plan> plan = beam_search(board_solved_by(std::move(part), shape), width, length, monitor);
    return plan && window.backward ? reversed(std::move(*plan)) : plan;
}

}  // namespace

std::vector<Window> windows_over(std::size_t moves, std::size_t length, bool backward) {
    std::vector<Window> windows;
    for (std::size_t last = moves; last > 0; last = windows.back().first) {
        windows.push_back({last - std::min(last, length), last, backward});
    }
    std::ranges::reverse(windows);
    return windows;
}

Plan shorten(const Board& start, const Plan& plan, std::span<const Window> windows, std::size_t width,
             search::Monitor& monitor) {
    constexpr std::size_t work_worth_a_thread = 10'000;
    std::vector<Cell> walk{start.shape.cell(start.blank)};
    for (const Action action : plan) walk.push_back(ahead(walk.back(), static_cast<Direction>(action)));

    std::vector<std::optional<Plan>> better(windows.size());
    std::atomic<std::size_t> next = 0;
    const std::function<void()> work = [&] {
        for (std::size_t i = 0; (i = next++) < windows.size();)
            better[i] = solve_again(walk, windows[i], start.shape, width, monitor);
    };
    const std::size_t threads = std::min(static_cast<std::size_t>(monitor.limits().threads), windows.size());
    monitor.run_together(std::vector(plan.size() * width < work_worth_a_thread ? 1 : threads, work));

    const auto saving = [&](std::size_t i) {
        return better[i] ? windows[i].last - windows[i].first - better[i]->size() : 0;
    };
    Plan spliced;
    std::size_t done = 0;
    for (std::size_t i = 0; i < windows.size(); ++i) {
        const bool outdone =
            i + 1 < windows.size() && windows[i + 1].first < windows[i].last && saving(i + 1) > saving(i);
        if (!better[i] || windows[i].first < done || outdone) continue;
        spliced.insert(spliced.end(), plan.data() + done, plan.data() + windows[i].first);
        spliced.insert(spliced.end(), better[i]->begin(), better[i]->end());
        done = windows[i].last;
    }
    spliced.insert(spliced.end(), plan.data() + done, plan.data() + plan.size());
    return spliced;
}

}  // namespace puzzlescope::tiles
