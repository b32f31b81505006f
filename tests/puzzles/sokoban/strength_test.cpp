// Guards how much the finders can solve. Work is counted and not timed, so the figures are the same on any machine.
#include <random>

#include <QTest>

#include "core/model/replay.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/sokoban/solver/finding/finder.h"

using namespace puzzlescope;
using namespace sokoban::solver;

namespace {

constexpr int side = 13;  ///< With the wall round the edge.
constexpr std::array<int, 4> steps{1, -1, side, -side};

/// A board in one string, with '#', '$' and ' ', and where the player is.
struct Draft {
    std::string cells;
    int player = 0;
};

/// Pulls one box one step, of all that the player can walk to. Returns false if there is none.
bool pull_at_random(Draft& draft, std::mt19937& random) {
    std::string seen = draft.cells;
    std::vector<int> reached{draft.player};
    std::vector<std::pair<int, int>> pulls;
    seen[draft.player] = '@';
    for (std::size_t head = 0; head < reached.size(); ++head) {
        for (const int step : steps) {
            const int at = reached[head];
            if (draft.cells[at + step] == ' ' && draft.cells[at - step] == '$') pulls.emplace_back(at, step);
            if (std::exchange(seen[at + step], '@') == ' ') reached.push_back(at + step);
        }
    }
    if (pulls.empty()) return false;
    const auto [at, step] = pulls[random() % pulls.size()];
    std::swap(draft.cells[at], draft.cells[at - step]);
    draft.player = at + step;
    return true;
}

/// Pulls boxes off their storage, in short random bursts, and keeps each burst that leaves them no nearer to it. That
/// ends in a tangle which few orders of pushes undo.
Draft tangle(Draft best, const std::vector<int>& storage, std::mt19937& random) {
    const auto score = [&](const Draft& draft) {
        int sum = 0;
        for (int at = 0; at < side * side; ++at) {
            if (draft.cells[at] != '$') continue;
            int nearest = side;
            for (const int to : storage)
                nearest = std::min(nearest, std::abs(at / side - to / side) + std::abs(at % side - to % side));
            sum += nearest == 0 ? 0 : 2 + nearest;
        }
        return sum;
    };
    for (int burst = 0; burst < 600; ++burst) {
        Draft draft = best;
        for (auto pulls = random() % 12; pulls > 0 && pull_at_random(draft, random);) --pulls;
        Draft onward = draft;
        if (score(draft) >= score(best) && pull_at_random(onward, random)) best = draft;
    }
    return best;
}

/// Even seeds have their storage in the top rows, and odd ones have it scattered.
std::shared_ptr<const sokoban::Puzzle> tangled_level(unsigned seed) {
    std::mt19937 random(seed);
    Draft draft{std::string(std::size_t{side} * side, '#'), side * side / 2};
    for (int at = side; at < side * (side - 1); ++at) {
        if (at % side != 0 && at % side != side - 1 && (random() % 5 != 0 || at == draft.player)) draft.cells[at] = ' ';
    }
    std::vector<int> storage;
    while (storage.size() < 24) {
        const auto at = static_cast<int>(random() % (seed % 2 == 0 ? 6 * side : side * side));
        if (draft.cells[at] != ' ' || at == draft.player) continue;
        draft.cells[at] = '$';
        storage.push_back(at);
    }
    draft = tangle(draft, storage, random);
    draft.cells[draft.player] = '@';
    for (const int at : storage) draft.cells[at] = draft.cells[at] == '$' ? '*' : draft.cells[at] == '@' ? '+' : '.';
    sokoban::Level level;
    for (std::size_t row = 0; row < side; ++row) level.board.push_back(draft.cells.substr(row * side, side));
    return std::make_shared<sokoban::Puzzle>(level);
}

/// The work that a first plan took, or nothing if there was none within the budget.
std::optional<Work> work_to_solve(const sokoban::Puzzle& puzzle, Work budget) {
    const Board board(puzzle.rules(), puzzle.start());
    search::Monitor monitor;
    Meter meter(monitor);
    Context context{&board, model::Metric::moves, {}, Problem::forward(board, meter)};
    context.backward.emplace(Problem::backward(board, board.groups().front().storage, meter));
    Toolkit toolkit(context, meter);
    Finder finder(toolkit, 0, 1);
    while (meter.spent() < budget && !finder.is_finished()) {
        const std::optional<Route> route = finder.run(30'000);
        if (route && model::replay(puzzle, puzzle.start(), spell_out(board, *route, meter)).solves)
            return meter.spent();
    }
    return std::nullopt;
}

}  // namespace

class StrengthTest : public QObject {
    Q_OBJECT

private slots:
    /// The 45 hardest of the first 1,000 seeds. Half of the budget must not be enough, so that the test would notice if
    /// the finders became half as strong. If they have become stronger, lower the budget.
    void hard_levels_are_solved_within_their_budget() {
        constexpr std::array seeds{17,  29,  73,  116, 147, 152, 165, 167, 194, 196, 197, 228, 242, 243, 300,
                                   308, 310, 320, 354, 399, 464, 469, 471, 492, 502, 507, 511, 524, 533, 605,
                                   628, 652, 672, 705, 749, 752, 760, 785, 816, 849, 881, 922, 928, 947, 972};
        constexpr Work budget = 4'000'000;
        constexpr int wanted = 27;
        int solved = 0;
        int solved_in_half = 0;
        for (const int seed : seeds) {
            const Work work = work_to_solve(*tangled_level(seed), budget).value_or(2 * budget);
            solved += work <= budget ? 1 : 0;
            solved_in_half += work <= budget / 2 ? 1 : 0;
        }
        QVERIFY2(solved >= wanted, std::to_string(solved).c_str());
        QVERIFY2(solved_in_half < wanted, std::to_string(solved_in_half).c_str());
    }

    /// Two threads are twice as fast as one only if each lane gets twice its time.
    void each_team_of_threads_has_about_half_of_the_shares() {
        for (const Phase phase : {Phase::usual, Phase::stalled, Phase::crowded}) {
            std::array<double, 2> shares{};
            for (const Lane& lane : lanes) shares[team_of(lane, phase)] += lane.shares[static_cast<std::size_t>(phase)];
            QVERIFY(std::abs(shares[0] - shares[1]) < 0.1 * (shares[0] + shares[1]));
        }
    }
};

QTEST_APPLESS_MAIN(StrengthTest)
#include "strength_test.moc"
