#include "core/puzzles/tiles/solver/tile_mover.h"

#include <algorithm>
#include <utility>

#include "core/puzzles/common/spread.h"

namespace puzzlescope::tiles {
namespace {

Place find_tile(const Board& board, Place tile) {
    return static_cast<Place>(std::ranges::find(board.tiles, tile) - board.tiles.begin());
}

/// The direction with the greatest score above 0.
template <class Score>
std::optional<Direction> best_direction(Score score) {
    std::optional<Direction> best;
    std::uint64_t greatest = 0;
    for (const Direction direction : directions) {
        const std::uint64_t value = score(direction);
        if (value > greatest) best = direction;
        greatest = std::max(greatest, value);
    }
    return best;
}

}  // namespace

Cost TileMover::gain(const Board& board, Direction direction) const {
    const auto from = static_cast<Place>(estimator_.next(board.blank, direction));
    return estimator_.manhattan(board.tiles[from], from) - estimator_.manhattan(board.tiles[from], board.blank);
}

void TileMover::step(Progress& progress, Direction direction) const {
    progress.manhattan -= gain(progress.board, direction);
    progress.board.slide(static_cast<Place>(estimator_.next(progress.board.blank, direction)));
    if (!progress.moves.empty() && progress.moves.back() == opposite(direction)) {
        progress.moves.pop_back();
    } else {
        progress.moves.push_back(direction);
    }
}

void TileMover::tidy(Progress& progress) {
    for (auto steps = random_() % 2 * (random_() % 32); steps > 0; --steps) {
        const std::optional<Direction> direction = best_direction([&](Direction way) -> std::uint64_t {
            return is_open(estimator_.next(progress.board.blank, way)) && gain(progress.board, way) > 0 ? random_() : 0;
        });
        if (!direction) return;
        step(progress, *direction);
    }
}

void TileMover::walk(Progress& progress, Place to, Place avoided) {
    std::array<std::uint8_t, Board::most_cells> distance{};  // From `to`, plus 1.
    distance[to] = 1;
    queue_.assign(1, to);
    const auto enter = [&](Place from, int next, Direction /*direction*/) {
        if (!is_open(next) || next == avoided || distance[static_cast<Place>(next)] != 0) return false;
        distance[static_cast<Place>(next)] = static_cast<std::uint8_t>(distance[from] + 1);
        return true;
    };
    spread(estimator_, queue_, enter, [&](Place /*place*/) { return distance[progress.board.blank] != 0; });
    while (progress.board.blank != to) {
        step(progress, *best_direction([&](Direction way) -> std::uint64_t {
                 const int next = estimator_.next(progress.board.blank, way);
                 if (next == ConflictEstimator::off_board ||
                     distance[static_cast<Place>(next)] + 1 != distance[progress.board.blank])
                     return 0;
                 return 1 + random_() % 64 + (gain(progress.board, way) > 0 ? 48 : 0);
             }));
    }
}

void TileMover::bring(Progress& progress, Place tile, Place to) {
    for (Place at = find_tile(progress.board, tile); at != to;) {
        // The blank reaches a cell at the tile's side sooner than the one beyond it, so a zigzag is cheapest.
        const Direction direction = *best_direction([&](Direction way) -> std::uint64_t {
            const int next = estimator_.next(at, way);
            if (!is_open(next) || estimator_.manhattan(to, static_cast<Place>(next)) > estimator_.manhattan(to, at))
                return 0;
            const bool straight_on = !progress.moves.empty() && progress.moves.back() == opposite(way);
            return 1 + random_() % 64 + (straight_on ? 0 : 56);
        });
        const auto next = static_cast<Place>(estimator_.next(at, direction));
        walk(progress, next, at);
        step(progress, opposite(direction));
        at = next;
    }
}

/// The two tiles and the blank are gathered in the 2x3 cells at the line's end, and those are searched breadth-first.
void TileMover::finish_line(Progress& progress, Place tile, Place neighbour, Direction inward) {
    if (progress.board.tiles[tile] == tile) return;
    std::array<Place, 6> cells{tile, neighbour};
    for (std::size_t i = 2; i < cells.size(); ++i) cells[i] = static_cast<Place>(estimator_.next(cells[i - 2], inward));
    const auto number = [&](int place) {
        return static_cast<std::size_t>(std::ranges::find(cells, place) - cells.begin());
    };
    if (number(find_tile(progress.board, tile)) == cells.size()) bring(progress, tile, cells[2]);
    const Place at = find_tile(progress.board, tile);
    if (number(progress.board.blank) == cells.size()) walk(progress, at == cells[3] ? cells[5] : cells[3], at);

    struct Node {
        std::size_t tile, neighbour, blank;
        std::size_t parent;
        Direction arrival;
    };
    std::vector<Node> nodes{{number(at), 1, number(progress.board.blank), 0, inward}};
    std::array<bool, 216> seen{};
    std::size_t head = 0;
    for (; nodes[head].tile != 0 || nodes[head].neighbour != 1; ++head) {
        for (const Direction direction : directions) {
            const Node node = nodes[head];
            const std::size_t to = number(estimator_.next(cells[node.blank], direction));
            if (to == cells.size()) continue;
            const Node next{node.tile == to ? node.blank : node.tile,
                            node.neighbour == to ? node.blank : node.neighbour, to, head, direction};
            if (!std::exchange(seen[next.tile * 36 + next.neighbour * 6 + to], true)) nodes.push_back(next);
        }
    }
    std::vector<Direction> path;
    for (; head != 0; head = nodes[head].parent) path.push_back(nodes[head].arrival);
    for (; !path.empty(); path.pop_back()) step(progress, path.back());
}

/// Its twelve positions lie on one circle. The blank goes round it one way, or the other if that takes over half.
void TileMover::finish_square(Progress& progress) {
    const auto is_solved = [&](const Board& board) {
        return std::is_sorted(board.tiles.data(), board.tiles.data() + shape_.size());
    };
    for (const Direction first : directions) {
        if (!is_open(estimator_.next(progress.board.blank, first))) continue;
        Progress attempt = progress;
        Direction direction = first;
        for (int steps = 0; steps < 6 && !is_solved(attempt.board); ++steps) {
            step(attempt, direction);
            direction = clockwise(direction);
            if (!is_open(estimator_.next(attempt.board.blank, direction))) direction = opposite(direction);
        }
        if (!is_solved(attempt.board)) continue;
        progress = std::move(attempt);
        return;
    }
}

}  // namespace puzzlescope::tiles
