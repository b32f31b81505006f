// What a check of one student's file has found.
#pragma once

#include <limits>
#include <span>

#include "core/model/level.h"

namespace puzzlescope::check {

enum class Verdict : std::uint8_t {
    right,    ///< No fault in the cases that were tried, of which there was at least one.
    wrong,    ///< A case shows it, and did so again in a fresh process.
    missing,  ///< Absent, or still the skeleton's stub.
    unknown,  ///< It could not be tried.
};

std::string_view name_of(Verdict verdict);

/// What a function gave or should have given, in the student's terms.
struct Answer {
    std::string text{};                         ///< It may have several lines.
    std::optional<model::Position> position{};  ///< If it is a position of the fault's level.
};

inline constexpr std::size_t any_depth = std::numeric_limits<std::size_t>::max();

struct Fault {
    enum class Kind : std::uint8_t {
        result,
        changed_state,
        link,  ///< A successor's gval or parent.
        plan,
        cost,
        unused_heuristic,
        unused_weight,
        raised,
        died,
        time,
        memory,
    };

    Kind kind = Kind::result;
    std::string reason{};
    Answer yours{};
    Answer right{};

    model::PuzzlePtr level{};  ///< It starts at the board at fault, unless only `path` brings the fault out.
    Plan path{};               ///< The moves that the student's own code made to get to that board.
    std::string given{};       ///< The level's start as the student would write it, or the command that was run.
    Plan plan{};               ///< What a search returned, as far as it is legal.
    std::string file{};        ///< With the line, where an exception was raised.
    std::size_t line = 0;
    /// How far from the start a walk must go to meet it again. By default, the length of `path`.
    std::optional<std::size_t> depth{};

    [[nodiscard]] bool has_run_out() const { return kind == Kind::time || kind == Kind::memory; }
    [[nodiscard]] bool has_ended_process() const { return has_run_out() || kind == Kind::died; }
};

/// One of the levels on which searches and heuristics are scored.
struct Problem {
    std::size_t index = 0;  ///< In Report::levels.
    std::string name;       ///< As the student knows it.
    model::PuzzlePtr level;
    std::optional<Cost> optimum{};  ///< Only where it was proved.
};

/// How a part did on one problem.
struct Run {
    std::optional<Cost> cost{};  ///< If it solved it.
    /// Replayed on our rules. There is none for a plan that only the course's own rules allow, as in the year whose
    /// robots pass through each other.
    std::optional<Plan> plan{};
    double seconds = 0;
    std::optional<Cost> baseline_cost{};  ///< Of the baseline heuristic's plan in the same search, if it found one.

    static Run of(std::optional<Plan> plan, double seconds);
};

struct PartReport {
    std::string name;
    std::size_t line = 0;              ///< Of its definition, if that is known.
    std::optional<Verdict> verdict{};  ///< Nothing until it has been tried.
    std::uint64_t tried = 0;
    std::string reason{};  ///< For any verdict but `right`.
    std::optional<Fault> fault{};
    std::vector<std::string> notes{};

    std::string scoring{};     ///< How it is run on the problems: "greedy best-first search, 2 s each". Or empty.
    std::string baseline{};    ///< The heuristic that it is set beside there. Or empty.
    std::vector<Run> runs{};   ///< In the order of the problems. It may end early.
    bool is_finished = false;  ///< Until then, a problem may yet show a fault.

    [[nodiscard]] std::size_t solved() const;
    /// Whether it can be called, though it may be wrong here and there: it was not seen to hang or end its process.
    [[nodiscard]] bool answers() const { return verdict == Verdict::right || (fault && !fault->has_ended_process()); }
};

struct Report {
    std::string file;
    std::string assignment{};  ///< "toronto-rush-hour". Empty if the file is no solution that we know.
    std::string title{};       ///< "Toronto's Rush Hour"
    std::string error{};       ///< Why nothing could be tried.
    std::size_t error_line = 0;
    std::vector<std::string> assumptions{};
    std::vector<PartReport> parts{};

    model::CollectionPtr levels{};
    std::string levels_path{};  ///< Empty for those that we bring, or were handed.
    std::vector<Problem> problems{};
    bool is_ranked_by_time = false;  ///< And not by the lengths of its plans.

    bool is_finished = false;
    std::size_t rank = 0;  ///< From 1, among the reports on the same assignment. 0 until it is ranked.

    [[nodiscard]] const PartReport* find(std::string_view name) const;
    [[nodiscard]] bool is_right(std::string_view name) const;
    [[nodiscard]] std::size_t count(Verdict verdict) const;

    // Over the parts that are right.
    [[nodiscard]] std::size_t solved() const;
    [[nodiscard]] std::size_t moves() const;
    [[nodiscard]] double seconds() const;
};

/// Ranks the finished ones by parts right, then by problems solved, then by moves or time. Equals share a rank.
void rank(std::span<Report> reports);

}  // namespace puzzlescope::check
