#include "core/formats/trial.h"

#include <algorithm>
#include <map>

#include "core/formats/fault.h"
#include "core/model/errors.h"
#include "core/model/solve.h"

namespace puzzlescope::formats {
namespace {

// Work is counted as in nodes_for(). A hundred million take about a second.
constexpr std::size_t work_of_a_search = 4'000'000;  ///< Some thousands of nodes on a board of the usual size.
constexpr std::size_t work_of_a_round = 40'000'000;  ///< For all the guesses that are equally odd.
constexpr std::size_t trials_at_full_work = 32;      ///< In one file. Any more get less each.
constexpr std::size_t fewest_nodes = 20;             ///< Fewer do not repay the building of a heuristic's tables.
constexpr std::size_t most_guesses = 48;             ///< Twice the ways to share four parts among four letters.

/// How a guess has fared so far.
struct Record {
    std::size_t place = 0;
    std::size_t levels = 0;
    std::vector<model::PuzzlePtr> standing{};  ///< The levels that nothing is known against.
    bool has_plan = false;

    [[nodiscard]] std::size_t failures() const { return levels - standing.size(); }
    /// One level in four may fail, as collections do have broken ones.
    [[nodiscard]] bool passes() const { return levels > 0 && failures() * 4 <= levels; }
    /// The least is the best.
    [[nodiscard]] std::pair<std::size_t, bool> rank() const { return {failures(), !has_plan}; }
};

bool fails_at_once(const model::PuzzlePtr& puzzle) {
    if (!puzzle) return true;
    const model::Position start = puzzle->start();
    return puzzle->is_goal(start) || puzzle->is_impossible(start) || puzzle->find_deadlock(start).has_value();
}

Record look_at_starts(const Guess& guess, std::size_t place) {
    Record record{place};
    try {
        record.standing = guess.read();
    } catch (const Fault&) {
        return record;
    } catch (const model::BadLevel&) {
        return record;
    }
    record.levels = record.standing.size();
    std::erase_if(record.standing, fails_at_once);
    return record;
}

/// A node has successors for each piece, and each of those may cost a walk over the board and a matching of the pieces.
std::size_t nodes_for(const model::Puzzle& puzzle, std::size_t work) {
    const std::size_t pieces = puzzle.start().size();
    std::size_t cells = 0;
    for (const std::string& row : puzzle.picture(puzzle.start())) cells += row.size();
    return work / (pieces * (cells + pieces * pieces) + 1);
}

search::Status search_briefly(const model::PuzzlePtr& puzzle, std::size_t work) {
    const std::size_t nodes = nodes_for(*puzzle, work);
    if (nodes < fewest_nodes) return search::Status::not_found;
    // The last metric has the longest steps: whole pushes, or whole slides.
    const model::SolveRequest request{.settings = {.algorithm = search::Algorithm::greedy},
                                      .limits = {.threads = 1, .max_expanded = nodes},
                                      .metric = puzzle->kind().metrics.list().back()};
    return model::solve(puzzle, request).status;
}

void look_for_plans(Record& record, std::size_t work) {
    std::vector<model::PuzzlePtr> standing;
    for (const model::PuzzlePtr& puzzle : record.standing) {
        const search::Status status = search_briefly(puzzle, work);
        record.has_plan |= status == search::Status::solved;
        if (status != search::Status::unsolvable) standing.push_back(puzzle);
    }
    record.standing = std::move(standing);
}

/// For guesses that are equally odd.
std::vector<std::size_t> try_round(std::span<const Guess> guesses, const std::vector<std::size_t>& places,
                                   std::size_t trials) {
    std::vector<Record> records;
    std::size_t searches = 0;
    for (const std::size_t place : places) {
        Record record = look_at_starts(guesses[place], place);
        if (!record.passes()) continue;
        searches += record.standing.size();
        records.push_back(std::move(record));
    }
    if (searches == 0) return {};

    const std::size_t work =
        std::min(work_of_a_search, work_of_a_round / searches) / (1 + trials / trials_at_full_work);
    for (Record& record : records) look_for_plans(record, work);
    std::erase_if(records, [](const Record& record) { return !record.passes(); });
    if (records.empty()) return {};

    const auto best_rank = std::ranges::min_element(records, {}, &Record::rank)->rank();
    std::vector<std::size_t> best;
    for (const Record& record : records) {
        if (record.rank() == best_rank) best.push_back(record.place);
    }
    return best;
}

}  // namespace

std::vector<std::size_t> try_guesses(std::span<const Guess> guesses, std::size_t trials) {
    std::map<int, std::vector<std::size_t>> rounds;
    for (std::size_t place = 0; place < guesses.size(); ++place) rounds[guesses[place].oddity].push_back(place);
    std::size_t tried = 0;
    for (const auto& [oddity, places] : rounds) {
        tried += places.size();
        if (tried > most_guesses) break;
        if (std::vector<std::size_t> best = try_round(guesses, places, trials); !best.empty()) return best;
    }
    return {};
}

}  // namespace puzzlescope::formats
