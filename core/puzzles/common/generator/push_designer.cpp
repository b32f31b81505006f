#include "core/puzzles/common/generator/push_designer.h"

#include "core/puzzles/common/generator/climb.h"
#include "core/puzzles/common/grid.h"

namespace puzzlescope::generator {
namespace {

// A start scores for its stints above all, then for its pushes and for making use of the size. It loses for each piece
// that is on a goal already.
constexpr int stint_score = 6;
constexpr int placed_penalty = 3;
constexpr int rating_work = 40;  ///< What a rating costs besides its search.
constexpr int simplifying_tries = 1'000;

struct Draft {
    Area floor = 0;
    std::vector<Spot> goals;
    Arrangement start;
    int score = 0;

    [[nodiscard]] Area goal_area() const {
        Area area = 0;
        for (const Spot goal : goals) area |= area_of(goal);
        return area;
    }
};

class Designer {
public:
    Designer(const RoomSpec& spec, Context& context)
        : spec_(spec),
          context_(context),
          search_(spec.groups, spec.take_back, context),
          bounds_(rectangle({}, context.size(), context.size())),
          enough_pushes_(spec.stints * (context.size() + 6) / 5 + context.size() / 2),
          enough_spread_(2 * context.size() - 7) {}

    [[nodiscard]] int full_score() const { return spec_.stints * stint_score + enough_pushes_ + enough_spread_; }

    /// Small rectangles, each touching those before it.
    Draft fresh() {
        Draft draft;
        const int size = context_.size();
        while (cell_count(draft.floor) < 6 * size - 14) {
            const int width = context_.between(1, 3);
            const int height = context_.between(width == 1 ? 2 : 1, 3);
            const Cell corner{context_.between(0, size - width), context_.between(0, size - height)};
            const Area part = rectangle(corner, width, height);
            const bool adjoins = (grown(part) & draft.floor) != 0 && cell_count(part & draft.floor) <= 1;
            if (draft.floor == 0 || adjoins) draft.floor |= part;
        }
        while (draft.goals.size() < spec_.goals.size()) {
            draft.goals.push_back(any_spot(draft.floor & ~draft.goal_area()));
        }
        return draft;
    }

    void change(Draft& draft) {
        do {
            const Area plain = draft.floor & ~draft.goal_area();
            if (plain != 0 && context_.one_in(4)) {
                const Spot spot = any_spot(plain);
                context_.any_of(draft.goals) = spot;
            } else {
                draft.floor ^= area_of(any_spot(grown(draft.floor) & bounds_ & ~draft.goal_area()));
            }
        } while (context_.one_in(2));
    }

    void rate(Draft& draft) {
        context_.spend(rating_work);
        draft.score = 0;
        const Area goals = draft.goal_area();
        const Area floor = flood(area_of(draft.goals.front()), draft.floor);
        if ((goals & ~floor) != 0 || cell_count(floor) > 7 * context_.size() - 10) return;
        draft.floor = floor;
        std::vector<Pieces> endings;
        add_endings(draft, {}, 0, 0, endings);
        for (const Arrangement& arrangement : search_.run(floor, endings, spec_.stints)) {
            if (arrangement.stints == 0 || (arrangement.reach & ~goals) == 0) continue;
            int score = arrangement.stints * stint_score + std::min<int>(arrangement.pushes, enough_pushes_) -
                        cell_count(goals & ~arrangement.open) * placed_penalty;
            if (score + enough_spread_ <= draft.score) continue;
            const auto [least, most] = extent_of(goals | (floor & ~arrangement.open));
            score += std::min(manhattan_distance(least, most), enough_spread_);
            if (score <= draft.score) continue;
            draft.score = score;
            draft.start = arrangement;
        }
    }

    /// Looks for a plainer room that is as hard.
    void simplify(Draft& draft) {
        const std::int64_t end = context_.spent() + spec_.work / 5;
        for (int tries = 0; tries < simplifying_tries && context_.spent() < end; ++tries) {
            Draft changed = draft;
            change(changed);
            if (raggedness(changed.floor) > raggedness(draft.floor)) continue;
            rate(changed);
            if (changed.score >= draft.score) draft = changed;
        }
    }

    /// Removes the nooks, idle passages and stubs of wall that add nothing, a cell or two at a time.
    void smooth(Draft& draft) {
        for (Area before = 0; before != draft.floor;) {
            before = draft.floor;
            for (const Spot spot : spots_of(grown(draft.floor) & bounds_)) {
                const Area cell = area_of(spot);
                for (const Area second : {cell, shifted(cell, Direction::right), shifted(cell, Direction::down)}) {
                    Draft smoother = draft;
                    smoother.floor ^= (cell | second) & bounds_ & ~draft.goal_area();
                    if (raggedness(smoother.floor) >= raggedness(draft.floor)) continue;
                    rate(smoother);
                    if (smoother.score >= draft.score) draft = smoother;
                }
            }
        }
    }

    Spot any_spot(Area area) {
        const std::vector<Spot> spots = spots_of(area);
        return context_.any_of(spots);
    }

private:
    static int raggedness(Area floor) { return 2 * corner_count(floor) + cell_count(floor); }

    /// Every way to put the pieces from this one on onto goals that are not taken.
    void add_endings(const Draft& draft, Pieces pieces, std::size_t piece, Area taken,
                     std::vector<Pieces>& endings) const {
        if (piece == spec_.groups.size()) return endings.push_back(pieces);
        const bool follows_its_like = piece > 0 && spec_.groups[piece - 1] == spec_.groups[piece];
        for (std::size_t goal = 0; goal < draft.goals.size(); ++goal) {
            const Spot spot = draft.goals[goal];
            if ((spec_.goals[goal] & spec_.groups[piece]) == 0 || covers(taken, spot)) continue;
            if (follows_its_like && spot < pieces[piece - 1]) continue;
            pieces[piece] = spot;
            add_endings(draft, pieces, piece + 1, spec_.stacks ? 0 : taken | area_of(spot), endings);
        }
    }

    const RoomSpec& spec_;
    Context& context_;
    BackwardSearch search_;
    Area bounds_;
    int enough_pushes_;  ///< More would make a level longer, but no better.
    int enough_spread_;  ///< From corner to corner of the pieces and goals.
};

/// Cropped to the floor.
PushDesign lay_out(const Draft& draft, std::size_t piece_count, Spot player) {
    const Cell least = extent_of(draft.floor).first;
    const Cell most = extent_of(draft.floor).second;
    const auto place = [&](Spot spot) { return Cell{cell_of(spot).x - least.x + 1, cell_of(spot).y - least.y + 1}; };
    const int width = most.x - least.x + 3;
    const int height = most.y - least.y + 3;
    PushDesign design;
    design.board.assign(static_cast<std::size_t>(height), std::string(static_cast<std::size_t>(width), '#'));
    for (const Spot spot : spots_of(draft.floor)) letter_at(design.board, place(spot)) = ' ';
    for (const Spot spot : std::span(draft.start.pieces).first(piece_count)) design.pieces.push_back(place(spot));
    for (const Spot spot : draft.goals) design.goals.push_back(place(spot));
    design.player = place(player);
    return design;
}

}  // namespace

PushDesign design_room(const RoomSpec& spec, Context& context) {
    Designer designer(spec, context);
    Draft draft = climb(designer, context,
                        {.score = designer.full_score(), .work = spec.work, .slack = stint_score, .patience = 600});
    designer.simplify(draft);
    designer.smooth(draft);
    return lay_out(draft, spec.groups.size(), designer.any_spot(draft.start.reach & ~draft.goal_area()));
}

}  // namespace puzzlescope::generator
