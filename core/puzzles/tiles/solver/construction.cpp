#include "core/puzzles/tiles/solver/construction.h"

#include <algorithm>

#include "core/puzzles/tiles/solver/tile_mover.h"
#include "core/search/memory.h"

namespace puzzlescope::tiles {
namespace {

struct Line {
    std::vector<Place> places;
    Direction inward;
};

/// Peels lines off the board, across its longer side first, down to a 2x2 square with the blank's home in it.
std::vector<Line> lines_of(Shape shape) {
    const Cell home = shape.cell(shape.blank_home);
    Cell first{0, 0};
    Cell last{shape.width - 1, shape.height - 1};
    std::vector<Line> lines;
    while (std::max(last.x - first.x, last.y - first.y) > 1) {
        const bool is_row = last.y - first.y >= last.x - first.x;
        const auto across = is_row ? &Cell::y : &Cell::x;
        const auto along = is_row ? &Cell::x : &Cell::y;
        const bool from_first = home.*across - first.*across >= last.*across - home.*across;
        const Direction forward = is_row ? Direction::down : Direction::right;
        Line line{{}, from_first ? forward : opposite(forward)};
        Cell cell;
        cell.*across = from_first ? (first.*across)++ : (last.*across)--;
        for (cell.*along = first.*along; cell.*along <= last.*along; ++(cell.*along))
            line.places.push_back(shape.place(cell));
        lines.push_back(std::move(line));
    }
    return lines;
}

class Construction {
public:
    Construction(const Board& board, std::size_t width, std::uint32_t seed, search::Monitor& monitor)
        : mover_(board.shape, seed),
          width_(width),
          pacer_(monitor),
          tally_(monitor),
          drafts_(monitor),
          tries_(monitor),
          trail_(monitor) {
        drafts_.push_back({{board, {}}, 0, trail_.push_back({})});
        for (const Line& line : lines_of(board.shape)) {
            for (std::size_t i = 0; i < line.places.size(); ++i) place(line, i);
        }
        extend([&](Progress& progress) { mover_.finish_square(progress); });
    }

    [[nodiscard]] Plan best_plan() const {
        Plan plan;
        for (std::uint32_t at = drafts_.front().trail; at != 0; at = trail_[at] / 4) {
            const Action action = trail_[at] % 4;
            if (!plan.empty() && plan.back() == index_of(opposite(static_cast<Direction>(action)))) {
                plan.pop_back();
            } else {
                plan.push_back(action);
            }
        }
        std::ranges::reverse(plan);
        return plan;
    }

private:
    struct Draft {
        Progress progress;
        Cost moves;
        std::uint32_t trail;

        /// A step of Manhattan distance that is left will take about two and a half moves.
        [[nodiscard]] Cost promise() const { return 2 * moves + 5 * progress.manhattan; }
    };

    void place(const Line& line, std::size_t index) {
        const Place tile = line.places[index];
        extend([&](Progress& progress) {
            if (width_ > 1) mover_.tidy(progress);
            if (index + 1 < line.places.size()) {
                mover_.bring(progress, tile, tile);
            } else {
                mover_.finish_line(progress, tile, line.places[index - 1], line.inward);
            }
        });
        mover_.lock(tile);
    }

    template <class Work>
    void extend(Work work) {
        constexpr std::size_t tries_each = 6;
        tries_.resize(width_ == 1 ? 1 : width_ * tries_each);
        std::vector<std::pair<Cost, std::size_t>> ranking;
        for (std::size_t i = 0; i < tries_.size(); ++i) {
            pacer_.tick();
            Draft& draft = tries_[i] = drafts_[i % drafts_.size()];
            draft.progress.moves.clear();
            work(draft.progress);
            draft.moves += static_cast<Cost>(draft.progress.moves.size());
            ranking.emplace_back(draft.promise(), i);
        }
        tally_.expanded += drafts_.size();
        tally_.generated += tries_.size();
        std::ranges::sort(ranking);
        drafts_.resize(width_);
        for (std::size_t i = 0; i < width_; ++i) {
            Draft& draft = drafts_[i];
            std::swap(draft, tries_[ranking[i].second]);
            for (const Direction move : draft.progress.moves)
                draft.trail = trail_.push_back(draft.trail * 4 + static_cast<Action>(move));
        }
    }

    TileMover mover_;
    std::size_t width_;
    search::Pacer pacer_;
    search::Tally tally_;
    search::Vector<Draft> drafts_;
    search::Vector<Draft> tries_;
    search::Pool<std::uint32_t> trail_;  ///< Each move, below the number of the one before it.
};

}  // namespace

Plan construct(const Board& board, std::size_t width, std::uint32_t seed, search::Monitor& monitor) {
    return Construction(board, width, seed, monitor).best_plan();
}

}  // namespace puzzlescope::tiles
