#include "core/own/check/search_probes.h"

#include "core/model/compare/contender.h"
#include "core/model/text/numbers.h"
#include "core/own/check/heuristic_probes.h"
#include "core/own/check/steps.h"

namespace puzzlescope::check {
namespace {

/// The time bound that is tried first on a small board, as many anytime searches use all that they are given.
constexpr double quick_bound = 0.15;
/// By how much the marker lets a search overrun.
constexpr double allowed_overrun = 0.25;

SearchReply run_search(Attempt& attempt, const SearchCall& call) {
    const double patience = 1.5 * call.seconds + 2;  // Room for Python to collect before the search, and free after it.
    return attempt.student.search(call, attempt.student.state(attempt.level->start()), patience);
}

/// Replays what a search returned. A sound plan is left in the attempt's run.
std::optional<Fault> plan_fault(Attempt& attempt, const SearchReply& reply) {
    attempt.run = {.seconds = reply.seconds};
    if (reply.path.empty()) return std::nullopt;
    const Steps steps = steps_along(*attempt.level, reply.path);
    const auto fault = [&](Fault::Kind kind, const std::string& reason, const std::string& yours,
                           const std::string& right) {
        return Fault{.kind = kind, .reason = reason, .yours = {yours}, .right = {right}, .plan = steps.plan};
    };
    if (!steps.begins_at_start) {
        return fault(Fault::Kind::plan, "its plan does not begin at the state that it was given", "another start",
                     "this board");
    }
    const bool is_legal_for_course = reply.is_lawful == true && reply.path.back();
    if (!steps.is_legal && !is_legal_for_course) {
        const std::string step = "step " + std::to_string(steps.plan.size() + 1);
        return fault(Fault::Kind::plan, step + " of its plan is not a legal move", "an illegal " + step, "legal moves");
    }
    if (reply.is_lawful == false) {
        return fault(Fault::Kind::plan, "a state of its plan has another action than the move that leads to it",
                     "another action", "that move's");
    }
    const model::Position& end = steps.is_legal ? steps.end : *reply.path.back();
    if (!attempt.level->is_goal(end)) {
        Fault short_plan = fault(Fault::Kind::plan, "its plan does not end at a goal", "ends here", "a goal");
        short_plan.yours.position = end;
        return short_plan;
    }
    const std::size_t moves = reply.path.size() - 1;
    if (own::to_real(reply.cost) != static_cast<double>(moves)) {
        const std::string reason = "it gives " + reply.cost + " as the cost of a plan of " + count_of_moves(moves);
        return fault(Fault::Kind::cost, reason, reply.cost, std::to_string(moves));
    }
    attempt.run.cost = static_cast<Cost>(moves);
    if (steps.is_legal) {
        attempt.run.plan = steps.plan;
    } else {
        attempt.notes.emplace_back(
            "The course's rules beside this file allow moves that ours do not. Plans with such a "
            "move are replayed on the course's rules alone, and cannot be watched.");
    }
    return std::nullopt;
}

std::optional<Fault> overrun_fault(const SearchCall& call, const SearchReply& reply) {
    if (reply.seconds <= call.seconds + allowed_overrun) return std::nullopt;
    const std::string taken = model::fixed(reply.seconds, 2) + " s";
    const std::string bound = model::number_text(call.seconds) + " s";
    return Fault{
        Fault::Kind::time, "it took " + taken + " of processor time under a timebound of " + bound, {taken}, {bound}};
}

/// The plan and the time of one call.
std::optional<Fault> timed_fault(Attempt& attempt, const SearchCall& call, SearchReply& reply) {
    try {
        reply = run_search(attempt, call);
    } catch (CallFailed& failed) {
        if (failed.fault.kind == Fault::Kind::time) {
            failed.fault.reason += ", under a timebound of " + model::number_text(call.seconds) + " s";
        }
        return failed.fault;
    }
    std::optional<Fault> fault = plan_fault(attempt, reply);
    return fault ? fault : overrun_fault(call, reply);
}

/// Whether the course's engine, as plain A*, solves the board in a small part of any time bound.
bool is_easy(Attempt& attempt) {
    constexpr int most_states = 1000;
    const SearchReply reply = run_search(attempt, {.seconds = 1, .weight = 1});
    return !reply.path.empty() && reply.heuristic_calls <= most_states;
}

/// Runs it again with another weight. `first` is what it did with the marker's.
std::optional<Fault> weight_fault(Attempt& attempt, const SearchTerms& terms, SearchCall call,
                                  const SearchReply& first) {
    constexpr double other_weight = 2;  // Above 1, at which many loops end.
    call.weight = other_weight;
    const SearchReply second = run_search(attempt, call);
    if (first.trace != second.trace || first.weights != second.weights) return std::nullopt;

    const auto reference = [&](double weight) { return run_search(attempt, {"", "", 1, weight, true}).trace; };
    if (reference(*terms.weight) == reference(other_weight)) return std::nullopt;
    const bool has_own_weight = std::ranges::any_of(first.weights, [](double weight) { return weight > 1; });
    if (has_own_weight && terms.is_anytime) {
        attempt.notes.emplace_back("It uses weights of its own, and not the one that it is given.");
        return std::nullopt;
    }
    const std::string weights = model::number_text(other_weight) + " and " + model::number_text(*terms.weight);
    return Fault{
        Fault::Kind::unused_weight,
        "its weight changes nothing: it searches the same way with weights " + weights + ", where weighted A* does not",
        {"the same search"},
        {"two different searches"}};
}

std::optional<Fault> small_board_fault(Attempt& attempt, const SearchTerms& terms, double seconds) {
    const SearchCall call{attempt.name, "", seconds, terms.weight, true};
    SearchReply reply;
    if (std::optional<Fault> fault = timed_fault(attempt, call, reply)) return fault;
    if (reply.heuristic_calls == 0) {
        return Fault{Fault::Kind::unused_heuristic, "it never calls heur_fn", {"no call"}, {"a call for each state"}};
    }
    if (reply.path.empty()) {
        if (!is_easy(attempt)) return std::nullopt;
        const std::string right = count_of_moves(shortest_plan(attempt.level).plan.value_or(Plan()).size());
        return Fault{Fault::Kind::result,
                     "it returns no plan under a timebound of " + model::number_text(seconds) + " s, though " + right +
                         " will do",
                     {"no plan"},
                     {"a plan of " + right + " or more"}};
    }
    if (reply.is_pair != terms.returns_statistics) {
        attempt.notes.emplace_back(
            terms.returns_statistics ? "It returns a state alone, where the later handouts ask for (state, statistics)."
                                     : "It returns a pair, where the earlier handouts ask for the state alone.");
    }
    try {
        return terms.weight ? weight_fault(attempt, terms, call, reply) : std::nullopt;
    } catch (const CallFailed&) {
        return std::nullopt;  // The marker never gives it that other weight.
    }
}

/// Whether a level has so few positions that even a search which keeps them in a list is quick.
bool is_tiny(const model::Puzzle& level) {
    constexpr std::size_t most_positions = 80;
    std::set<model::Position> seen{level.start()};
    for (std::vector<model::Position> waiting{level.start()}; !waiting.empty() && seen.size() <= most_positions;) {
        const std::vector<Move> moves = moves_from(level, waiting.back());
        waiting.pop_back();
        for (const Move& move : moves) {
            if (seen.insert(move.after).second) waiting.push_back(move.after);
        }
    }
    return seen.size() <= most_positions;
}

/// Scores a heuristic, and then Manhattan in the same search.
std::optional<Fault> beside_manhattan(Attempt& attempt, SearchCall call, double patience) {
    const auto run = [&]() -> Run {
        try {
            const StateId start = attempt.student.state(attempt.level->start());
            const bool is_sound = !plan_fault(attempt, attempt.student.search(call, start, patience));
            return is_sound && attempt.run.seconds <= call.seconds + allowed_overrun ? attempt.run : Run{};
        } catch (const CallFailed& failed) {
            const bool is_in_heuristic = !failed.path.empty();
            if (is_in_heuristic && !call.heuristic.empty()) throw;
            if (!failed.fault.has_run_out())
                attempt.notes.push_back("On some problems the search failed: " + failed.fault.reason + ".");
            return {};
        }
    };
    ++attempt.tried;
    Run theirs = run();
    call.heuristic.clear();
    theirs.baseline_cost = run().cost;
    attempt.run = std::move(theirs);
    return std::nullopt;
}

}  // namespace

Probe timed_search(const SearchTerms& terms) {
    return [terms](Attempt& attempt) -> std::optional<Fault> {
        if (attempt.level->is_goal(attempt.level->start()) || !shortest_plan(attempt.level).plan) return std::nullopt;
        ++attempt.tried;
        // A search may keep a margin that leaves nothing of a short bound, so only the course's bound can show a fault.
        if (!small_board_fault(attempt, terms, quick_bound)) return std::nullopt;
        return small_board_fault(attempt, terms, std::max(terms.seconds, terms.course_seconds));
    };
}

Probe timed_search_on_problem(const SearchTerms& terms) {
    return [terms](Attempt& attempt) -> std::optional<Fault> {
        ++attempt.tried;
        SearchCall call{attempt.name, "", terms.seconds, terms.weight};
        SearchReply reply;
        if (!attempt.report.is_right("heur_alternate")) {
            attempt.notes.emplace_back("It was scored with Manhattan, as heur_alternate is not right yet.");
            return timed_fault(attempt, call, reply);
        }
        call.heuristic = "heur_alternate";
        const std::optional<Fault> with_theirs = timed_fault(attempt, call, reply);
        if (!with_theirs) return std::nullopt;

        // That may have been the heuristic's doing.
        call.heuristic.clear();
        std::optional<Fault> with_ours = timed_fault(attempt, call, reply);
        attempt.run = {};
        attempt.notes.emplace_back(
            "On some problems it failed or overran with heur_alternate, though not with "
            "Manhattan. Those count as unsolved.");
        return with_ours;
    };
}

std::optional<Fault> probe_in_course_engine(Attempt& attempt) {
    ++attempt.tried;
    try {
        run_search(attempt, {"", attempt.name, quick_bound});
    } catch (const CallFailed& failed) {
        const bool is_in_heuristic = !failed.path.empty() || failed.fault.kind != Fault::Kind::raised;
        if (is_in_heuristic) throw;
        throw CannotTry{Verdict::unknown, "the course's engine failed with it: " + failed.fault.reason};
    }
    return std::nullopt;
}

Probe course_engine_on_problem(double seconds) {
    return [seconds](Attempt& attempt) {
        return beside_manhattan(attempt, {"", attempt.name, seconds}, 1.5 * seconds + 2);
    };
}

Probe path_search(bool must_be_shortest) {
    return [must_be_shortest](Attempt& attempt) -> std::optional<Fault> {
        const Shortest shortest = shortest_plan(attempt.level);
        if (!shortest.plan && !shortest.is_unsolvable) return std::nullopt;
        SearchReply reply;
        try {
            reply = run_search(attempt, {attempt.name});
        } catch (const CallFailed& failed) {
            if (!failed.fault.has_run_out() || is_tiny(*attempt.level)) throw;
            attempt.notes.emplace_back("It is slow: on a small board, " + failed.fault.reason + ".");
            return std::nullopt;
        }
        ++attempt.tried;
        if (std::optional<Fault> fault = plan_fault(attempt, reply)) return fault;
        if (!shortest.plan) {
            if (own::to_real(reply.cost) == -1) return std::nullopt;
            return Fault{Fault::Kind::cost,
                         "it gives " + reply.cost + " as the cost where there is no plan, and should give -1",
                         {reply.cost},
                         {"-1"}};
        }
        const std::optional<Plan>& plan = attempt.run.plan;
        if (plan && (!must_be_shortest || plan->size() == shortest.plan->size())) return std::nullopt;
        const std::string yours = plan ? "a plan of " + count_of_moves(plan->size()) : "no plan";
        const std::string right = count_of_moves(shortest.plan->size());
        return Fault{.reason = "it returns " + yours + ", though " + right + " will do",
                     .yours = {yours},
                     .right = {"a plan of " + right},
                     .plan = plan.value_or(Plan())};
    };
}

Probe path_search_on_problem(double seconds) {
    return [seconds](Attempt& attempt) -> std::optional<Fault> {
        if (!attempt.report.is_right("a_star")) throw CannotTry{Verdict::unknown, "a_star is not right yet"};
        return beside_manhattan(attempt, {"a_star", attempt.name, seconds}, seconds);
    };
}

}  // namespace puzzlescope::check
