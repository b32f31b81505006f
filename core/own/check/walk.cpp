#include "core/own/check/walk.h"

namespace puzzlescope::check {

Walk::Walk(Attempt& attempt, std::size_t most_visits)
    : attempt_(attempt), encoder_(*attempt.level), visits_left_(most_visits) {
    const model::Position start = attempt.level->start();
    waiting_.push_back({attempt.student.state(start), start});
    seen_.insert(encoder_.canonical(start));
}

std::optional<Visit> Walk::next() {
    if (waiting_.empty() || visits_left_ == 0) return std::nullopt;
    --visits_left_;
    Visit visit = std::move(waiting_.front());
    waiting_.pop_front();
    attempt_.path = visit.path;
    return visit;
}

bool Walk::is_at(const Answer& state, const model::Position& position) const {
    return state.position && encoder_.canonical(*state.position) == encoder_.canonical(position);
}

const Move* Walk::move_to(const std::vector<Move>& moves, const Answer& successor) const {
    const auto found = std::ranges::find_if(moves, [&](const Move& move) { return is_at(successor, move.after); });
    return found == moves.end() ? nullptr : &*found;
}

Visit Walk::arrive(const Visit& from, const Move& move, StateId state) {
    Visit visit{state, move.after, from.path};
    visit.path.push_back(move.action);
    const bool is_within_reach = visit.path.size() <= attempt_.depth;
    if (is_within_reach && seen_.insert(encoder_.canonical(move.after)).second) waiting_.push_back(visit);
    return visit;
}

std::vector<Visit> Walk::follow(const Visit& from, const std::vector<Successor>& successors) {
    const std::vector<Move> moves = moves_from(*attempt_.level, from.position);
    std::vector<Visit> reached;
    for (const Successor& successor : successors) {
        if (const Move* move = move_to(moves, successor.content))
            reached.push_back(arrive(from, *move, successor.state));
    }
    return reached;
}

std::vector<Visit> Walk::go_on(const Visit& from, bool uses_their_successors) {
    if (from.path.size() >= attempt_.depth || waiting_.size() >= visits_left_) return {};
    if (uses_their_successors) {
        attempt_.used.insert(attempt_.assignment.successors);
        try {
            return follow(from, attempt_.student.successors(attempt_.assignment.successors, from.state).successors);
        } catch (const CallFailed&) {
            waiting_.clear();  // That is another part's fault, and its process may be gone with all the states.
            return {};
        }
    }
    std::vector<Visit> reached;
    for (const Move& move : moves_from(*attempt_.level, from.position)) {
        attempt_.path = from.path;
        attempt_.path.push_back(move.action);
        reached.push_back(arrive(from, move, attempt_.student.state(move.after)));
    }
    return reached;
}

std::optional<Fault> at_each_position(Attempt& attempt,
                                      const std::function<std::optional<Fault>(const Visit&)>& visit) {
    const bool uses_their_successors = attempt.report.is_right(attempt.assignment.successors);
    Walk walk(attempt, attempt.assignment.walk_length);
    while (const std::optional<Visit> here = walk.next()) {
        if (std::optional<Fault> fault = visit(*here)) return fault;
        walk.go_on(*here, uses_their_successors);
    }
    return std::nullopt;
}

}  // namespace puzzlescope::check
