#include "core/own/check/examiner.h"

#include "core/model/replay.h"
#include "core/own/check/smaller_levels.h"
#include "core/own/check/steps.h"
#include "core/search/assert.h"

namespace puzzlescope::check {
namespace {

/// Of the student's processor time, for shrinking one fault. Only a hang or a search needs as much.
constexpr double shrinking_seconds = 2;
/// While a hang is shrunk. What comes of that is tried again with the usual patience.
constexpr double hasty_patience = 0.05;

std::size_t depth_of(const Fault& fault) {
    return fault.depth.value_or(fault.path.size());
}

std::size_t deeper(const Fault& fault, std::size_t moves) {
    return depth_of(fault) == any_depth ? any_depth : depth_of(fault) + moves;
}

void add_once(std::vector<std::string>& notes, const std::string& note) {
    if (std::ranges::find(notes, note) == notes.end()) notes.push_back(note);
}

}  // namespace

Examiner::Examiner(Student& student, const Assignment& assignment, const Part& part, const Report& report)
    : student_(student), assignment_(assignment), part_(part), report_(report), result_(*report.find(part.name)) {}

void Examiner::check_can_be_tried() {
    if (!student_.is_script()) {
        const Definition definition = student_.look(part_.function_name());
        if (!definition.exists) throw CannotTry{Verdict::missing, "the file does not define it"};
        if (definition.is_empty) throw CannotTry{Verdict::missing, "it has not been written yet"};
        if (definition.is_constant && !part_.may_be_constant) {
            throw CannotTry{Verdict::missing, "it only returns a constant, as the skeleton does"};
        }
    }
    if (!part_.obstacle.empty()) throw CannotTry{Verdict::unknown, part_.obstacle};
    for (const std::string& needed : part_.needs) {
        if (!report_.find(needed)->answers())
            throw CannotTry{Verdict::unknown, "it cannot be tried until " + needed + " is right"};
    }
}

void Examiner::try_boards() {
    try {
        check_can_be_tried();
        const double ends = student_.seconds_spent() + part_.seconds;
        for (const model::PuzzlePtr& board : part_.boards) {
            if (is_isolated_) student_.restart();
            Attempt attempt = attempt_on(part_, board, any_depth);
            const std::optional<Fault> fault = run_alone(part_.probe, attempt, "");
            take_notes(attempt);
            if (fault && settle({*fault, &part_.probe})) return;
            if (student_.seconds_spent() > ends + (result_.tried > 0 ? 0 : shrinking_seconds)) break;
        }
        if (!suspect_.empty()) {
            const std::string doubt = "it fails, but the fault may be that of " + suspect_ + ", which it needs";
            throw CannotTry{Verdict::unknown, doubt + "; mend that first"};
        }
        if (result_.tried == 0) throw CannotTry{Verdict::unknown, "no case could be set up for it"};
        result_.verdict = Verdict::right;
    } catch (const CannotTry& cannot) {
        result_.verdict = cannot.verdict;
        result_.reason = cannot.reason;
    }
}

bool Examiner::try_problem(const Problem& problem) {
    PUZZLESCOPE_ASSERT(result_.verdict == Verdict::right, "only a part that is right so far is scored");
    const std::string facts = "problem " + std::to_string(problem.index) + '\n';
    Attempt attempt = attempt_on(part_, problem.level, any_depth);
    try {
        const std::optional<Fault> fault = run_alone(part_.scoring.probe, attempt, facts);
        if (fault && settle({*fault, &part_.scoring.probe, facts})) {
            add_once(result_.notes, "The fault was met on " + problem.name + ".");
            result_.runs.clear();
            return false;
        }
        if (fault) attempt.run = {};
    } catch (const CannotTry& cannot) {
        attempt.notes.push_back("Some problems could not be run: " + cannot.reason + ".");
    }
    take_notes(attempt);
    result_.runs.push_back(std::move(attempt.run));
    const bool has_given_up = result_.runs.size() - result_.solved() >= part_.scoring.most_misses;
    if (has_given_up && result_.runs.size() < report_.problems.size()) {
        add_once(result_.notes, "The problems after " + problem.name + " were not run, as " +
                                    std::to_string(part_.scoring.most_misses) +
                                    " had been missed. The command line runs them all, if given --time.");
    }
    return !has_given_up;
}

Attempt Examiner::attempt_on(const Part& part, model::PuzzlePtr level, std::size_t depth) const {
    return {student_, assignment_, report_, part.name, std::move(level), depth};
}

void Examiner::take_notes(const Attempt& attempt) {
    result_.tried += attempt.tried;
    for (const std::string& note : attempt.notes) add_once(result_.notes, note);
}

std::optional<Fault> Examiner::run(const Probe& probe, Attempt& attempt, const std::string& facts) {
    if (!assignment_.is_settled(*attempt.level)) return std::nullopt;
    student_.show(*attempt.level, assignment_.facts() + facts);
    std::optional<Fault> fault;
    try {
        fault = probe(attempt);
    } catch (const CallFailed& failed) {
        fault = failed.fault;
        if (const Steps steps = steps_along(*attempt.level, failed.path); steps.is_legal) attempt.path = steps.plan;
    } catch (const NoState&) {
        return std::nullopt;
    }
    if (fault) {
        fault->level = attempt.level;
        fault->path = attempt.path;
    }
    return fault;
}

std::optional<Fault> Examiner::run_alone(const Probe& probe, Attempt& attempt, const std::string& facts) {
    std::optional<Fault> fault = run(probe, attempt, facts);
    if (!fault || student_.is_script()) return fault;
    if (!uses_) uses_ = student_.look(part_.function_name()).uses;
    attempt.used.insert(uses_->begin(), uses_->end());
    attempt.used.insert(part_.needs.begin(), part_.needs.end());
    for (const Part& other : assignment_.parts) {
        if (&other == &part_ || !attempt.used.contains(other.name) || !is_other_part_at_fault(other, *fault)) continue;
        suspect_ = other.name;
        return std::nullopt;
    }
    return fault;
}

bool Examiner::is_other_part_at_fault(const Part& other, const Fault& fault) {
    if (report_.is_right(other.name)) return false;
    if (part_.is_search || other.is_search) return report_.find(other.name)->verdict.has_value();
    try {
        // A fault in successors lies a move beyond the board that it is given.
        Attempt attempt = attempt_on(other, fault.level, deeper(fault, 1));
        const std::optional<Fault> theirs = run(other.probe, attempt, "");
        return theirs && theirs->kind != Fault::Kind::link;
    } catch (const CannotTry&) {
        return true;
    }
}

bool Examiner::settle(const Finding& found) {
    const std::string suspect = suspect_;  // A smaller board on which another part fails says nothing of this one.
    const Fault smallest = shrink(found.fault);
    std::optional<Fault> confirmed;
    if (smallest.level != found.fault.level) confirmed = in_fresh_process({smallest, &part_.probe});
    if (!confirmed) confirmed = in_fresh_process(found);
    suspect_ = suspect;
    if (confirmed) {
        accuse(*confirmed);
        return true;
    }
    is_isolated_ = true;
    add_once(result_.notes, found.fault.kind == Fault::Kind::time
                                ? "It went over its time once, and not when that was tried again."
                                : "It once went wrong in a way that a fresh process did not repeat. Does it keep "
                                  "something from one board to the next?");
    return false;
}

std::optional<Fault> Examiner::in_fresh_process(const Finding& found) {
    student_.restart();
    Attempt attempt = attempt_on(part_, found.fault.level, depth_of(found.fault));
    std::optional<Fault> again = run_alone(*found.probe, attempt, found.facts);
    return again && again->kind == found.fault.kind ? again : std::nullopt;
}

std::optional<Fault> Examiner::same_fault_on(const model::PuzzlePtr& level, const Fault& fault) {
    if (student_.seconds_spent() > shrinking_ends_) return std::nullopt;
    if (is_isolated_) student_.restart();
    // With a row gone, the fault may lie a move or two further off than it did.
    Attempt attempt = attempt_on(part_, level, deeper(fault, 2));
    try {
        std::optional<Fault> again = run_alone(part_.probe, attempt, "");
        const bool is_same = again && again->kind == fault.kind && again->line == fault.line;
        return is_same ? again : std::nullopt;
    } catch (const CannotTry&) {
        return std::nullopt;
    }
}

/// The same fault with fewer moves before it, or else on a level with less in it.
std::optional<Fault> Examiner::smaller_fault(const Fault& fault) {
    const model::Puzzle& level = *fault.level;
    // A fault that needs a state of the student's own making still shows from one move before.
    for (std::size_t left = 0; left < std::min<std::size_t>(fault.path.size(), 3); ++left) {
        const std::span<const Action> skipped(fault.path.begin(), fault.path.size() - left);
        const model::PuzzlePtr later = level.starting_at(model::replay(level, level.start(), skipped).end);
        std::optional<Fault> again = same_fault_on(later, fault);
        if (again && again->path.size() < fault.path.size()) return again;
    }
    for (const model::PuzzlePtr& smaller : smaller_levels(level, assignment_.has_outer_wall)) {
        if (std::optional<Fault> again = same_fault_on(smaller, fault)) return again;
    }
    return std::nullopt;
}

Fault Examiner::shrink(Fault fault) {
    const bool is_hang = fault.kind == Fault::Kind::time;
    if (is_hang && part_.is_search) return fault;  // Only a hard level keeps a search going.
    shrinking_ends_ =
        student_.seconds_spent() + (is_hang ? shrinking_seconds : std::max(shrinking_seconds, part_.seconds));
    student_.set_patience(is_hang ? hasty_patience : Student::usual_patience);
    while (std::optional<Fault> smaller = smaller_fault(fault)) fault = std::move(*smaller);
    student_.set_patience(Student::usual_patience);
    return fault;
}

void Examiner::accuse(Fault fault) {
    if (!fault.path.empty()) fault.reason = "after " + moves_words(*fault.level, fault.path) + ", " + fault.reason;
    try {
        student_.show(*fault.level, assignment_.facts());
        if (fault.given.empty()) fault.given = student_.source_of(fault.level->start());
    } catch (const NoState&) {
        // Making the state is what is at fault. The board is shown all the same.
    }
    result_.verdict = Verdict::wrong;
    result_.tried = std::max<std::uint64_t>(result_.tried, 1);
    result_.reason = fault.reason;
    result_.fault = std::move(fault);
}

}  // namespace puzzlescope::check
