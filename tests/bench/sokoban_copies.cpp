#include "tests/bench/sokoban_copies.h"

#include <deque>
#include <random>

#include "core/puzzles/common/walker.h"
#include "core/puzzles/sokoban/frozen_boxes.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/sokoban/solver/bit_board.h"
#include "core/puzzles/sokoban/solver/deadlocks/freeze.h"
#include "core/puzzles/sokoban/solver/deadlocks/target_matching.h"
#include "core/puzzles/sokoban/solver/finding/aim.h"
#include "core/puzzles/sokoban/solver/paths/push_bound.h"

namespace puzzlescope::bench {
namespace {

using namespace sokoban::solver;
using sokoban::FrozenBoxes;

/// The position after a push of a random game, in which no box goes to a dead square or freezes off its storage.
struct Sample {
    Layout layout;
    std::size_t box;
    Square player;
};

struct Game {
    Game(const std::shared_ptr<const sokoban::Puzzle>& puzzle, Meter& meter);

    model::PuzzlePtr owner;
    const Grid* grid;
    Board board;
    Problem problem;
    std::vector<Sample> samples;
    // Pushes that were open to the player, though the shared tests do not call them lost.
    std::size_t passed_by_shared = 0;
    std::size_t on_dead_square = 0;
    std::size_t frozen = 0;
};

Game::Game(const std::shared_ptr<const sokoban::Puzzle>& puzzle, Meter& meter)
    : owner(puzzle),
      grid(&puzzle->rules().grid()),
      board(puzzle->rules(), puzzle->start()),
      problem(Problem::forward(board, meter)) {
    std::vector<PushCount> distances(grid->size());
    fill_push_distances(*grid, problem.targets(), distances.data());
    FrozenBoxes shared_freeze(*grid);
    Freeze freeze(problem, meter);
    Scene scene(board);
    Walk walk(board);
    std::mt19937 random(1);
    Sample sample{board.start(), 0, board.player()};
    for (int tries = 0; tries < 2000; ++tries) {
        scene.set(sample.layout);
        walk.explore(scene, sample.player);
        const std::size_t box = random() % board.box_count();
        const Direction way = directions[random() % 4];
        const Square from = sample.layout[box];
        const Square to = board.next(from, way);
        if (!scene.is_open(to) || !walk.reaches(board.next(from, opposite(way))) || distances[to] == never) continue;
        const bool is_live = problem.can_move(scene, walk, box, way);
        scene.move(box, to);
        shared_freeze.find(scene.boxes());
        const auto is_stuck = [&](Square square) { return shared_freeze.has(square) && distances[square] > 0; };
        if (std::ranges::any_of(scene.boxes(), is_stuck)) continue;
        ++passed_by_shared;
        if (!is_live) {
            ++on_dead_square;
        } else if (!problem.all_on_targets(freeze.find(scene))) {
            ++frozen;
        } else {
            samples.push_back(sample = {scene.boxes(), box, from});
        }
    }
}

struct Games {
    search::Monitor monitor;
    Meter meter{monitor};
    std::deque<Game> all;
};

/// `make(game, meter)` gives what is to be timed on each of the game's samples, in order.
template <class Make>
void add_timing(const std::string& name, const std::shared_ptr<Games>& games, Make make) {
    benchmark::RegisterBenchmark(("copies/" + name).c_str(), [games, make](benchmark::State& state) {
        std::vector<decltype(make(games->all.front(), games->meter))> works;
        for (const Game& game : games->all) works.push_back(make(game, games->meter));
        std::int64_t calls = 0;
        for ([[maybe_unused]] const auto iteration : state) {
            for (std::size_t game = 0; game < works.size(); ++game) {
                for (const Sample& sample : games->all[game].samples) benchmark::DoNotOptimize(works[game](sample));
                calls += std::ssize(games->all[game].samples);
            }
        }
        state.SetItemsProcessed(calls);
    });
}

void add_walks(const std::shared_ptr<Games>& games) {
    add_timing("walk/shared", games, [](const Game& game, Meter& /*meter*/) {
        return [walker = Walker(*game.grid)](const Sample& sample) mutable {
            walker.explore(sample.player, sample.layout);
            return walker.reached().size();
        };
    });
    add_timing("walk/solver", games, [](const Game& game, Meter& /*meter*/) {
        return [scene = Scene(game.board), walk = Walk(game.board)](const Sample& sample) mutable {
            scene.set(sample.layout);
            walk.explore(scene, sample.player);
            return walk.reached().size();
        };
    });
}

void add_freezes(const std::shared_ptr<Games>& games) {
    add_timing("freeze/shared", games, [](const Game& game, Meter& /*meter*/) {
        return [frozen = FrozenBoxes(*game.grid)](const Sample& sample) mutable {
            frozen.find(sample.layout);
            return frozen.has(sample.layout[sample.box]);
        };
    });
    add_timing("freeze/bits", games, [](const Game& game, Meter& /*meter*/) {
        std::function<bool(const Sample&)> work;
        with_bits_for(game.board, [&]<class Set>(const Set& /*empty*/) {
            const BitBoard<Set> bits(game.problem);
            std::vector<Set> sets;  // The searches that use this keep their boxes so.
            for (const Sample& sample : game.samples) sets.push_back(bits.set_of(sample.layout));
            work = [&game, bits, sets](const Sample& sample) {
                const Set& boxes = sets[static_cast<std::size_t>(&sample - game.samples.data())];
                return bits.frozen_by(boxes, sample.layout[sample.box]).any();
            };
        });
        return work;
    });
    benchmark::RegisterBenchmark("copies/caught-by-the-solver-alone", [games](benchmark::State& state) {
        for ([[maybe_unused]] const auto iteration : state) {
            for (const Game& game : games->all) {
                state.counters["pushes"] += static_cast<double>(game.passed_by_shared);
                state.counters["dead_square"] += static_cast<double>(game.on_dead_square);
                state.counters["frozen"] += static_cast<double>(game.frozen);
            }
        }
    })->Iterations(1);
}

/// PushBound is the shared Assignment over the solver's distances.
void add_assignments(const std::shared_ptr<Games>& games) {
    add_timing("matching/shared", games, [](const Game& game, Meter& meter) {
        return [bound = PushBound(game.problem, Potential(game.problem, {}), meter)](const Sample& sample) mutable {
            return bound.set(sample.layout) < infinite_cost;
        };
    });
    add_timing("matching/solver", games, [](const Game& game, Meter& meter) {
        return [matching = TargetMatching(game.problem, meter), none = Layout(game.board.box_count(), off_board)](
                   const Sample& sample) mutable { return matching.exists(sample.layout, none); };
    });
    // Both of these move one box of the start to where the sample has it.
    add_timing("reassign/shared", games, [](const Game& game, Meter& meter) {
        PushBound bound(game.problem, Potential(game.problem, {}), meter);
        bound.set(game.board.start());
        return
            [bound](const Sample& sample) mutable { return bound.after_move(sample.box, sample.layout[sample.box]); };
    });
    add_timing("reassign/solver", games, [](const Game& game, Meter& meter) {
        Aim aim(game.problem, game.problem.targets(), {}, 0, meter);
        Layout boxes = game.board.start();
        boxes.resize(aim.width());
        std::vector<Aim::Price> prices(aim.width());
        aim.assign(boxes.data(), prices.data());
        return [&game, aim, boxes, prices, new_boxes = boxes, new_prices = prices](const Sample& sample) mutable {
            new_boxes = boxes;
            new_prices = prices;
            const auto box = std::ranges::find(boxes, game.board.start()[sample.box]) - boxes.begin();
            return aim.reassign(new_boxes.data(), new_prices.data(), static_cast<std::size_t>(box),
                                sample.layout[sample.box]);
        };
    });
}

}  // namespace

void add_sokoban_copies(const Puzzles& puzzles) {
    const auto games = std::make_shared<Games>();
    for (const model::PuzzlePtr& puzzle : puzzles) {
        const auto level = std::dynamic_pointer_cast<const sokoban::Puzzle>(puzzle);
        if (level == nullptr) continue;
        const Board board(level->rules(), level->start());
        const bool suits_all = !board.is_lost() && board.groups().size() == 1 && board.box_count() <= 64 &&
                               board.groups().front().storage.size() == board.box_count() &&
                               std::max(board.floor_size().x, board.floor_size().y) <= 64;
        if (suits_all) games->all.emplace_back(level, games->meter);
    }
    if (games->all.empty()) throw std::runtime_error("sokoban-copies needs plain Sokoban levels");
    add_walks(games);
    add_freezes(games);
    add_assignments(games);
}

}  // namespace puzzlescope::bench
