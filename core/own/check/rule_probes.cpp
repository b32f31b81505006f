#include "core/own/check/rule_probes.h"

#include <map>

#include "core/model/errors.h"
#include "core/model/text/numbers.h"
#include "core/own/check/walk.h"
#include "core/puzzles/rushhour/puzzle.h"

namespace puzzlescope::check {
namespace {

std::string in_one_line(const Answer& answer) {
    return QString::fromStdString(answer.text).simplified().toStdString();
}

/// In the words that the student's own states are read in.
Answer right_answer(Attempt& attempt, const model::Position& position) {
    return {attempt.student.read(attempt.student.state(position)).text, position};
}

/// ": vehicle 'v1' overlaps 'v0' at (0, 2)", for a Rush Hour position that cannot be. Otherwise empty.
std::string why_impossible(const model::Puzzle& level, const Answer& state) {
    if (!state.position || &level.kind() != &rushhour::kind()) return "";
    try {
        std::ignore = level.starting_at(*state.position);
        return "";
    } catch (const model::BadLevel& error) {
        return ": " + QString(error.what()).replace('[', '(').replace(']', ')').toStdString();
    }
}

std::optional<Fault> link_fault(const std::string& move, const Successor& successor) {
    if (!successor.action) return std::nullopt;
    if (successor.cost != 1) {
        const std::string yours = successor.cost ? "gval + " + model::h_words(*successor.cost) : "no number";
        return Fault{Fault::Kind::link,
                     "the state for " + move + " has " + yours + " as its gval, and must have gval + 1",
                     {yours},
                     {"gval + 1"}};
    }
    if (successor.has_parent) return std::nullopt;
    return Fault{Fault::Kind::link,
                 "the state for " + move + " does not have the state that it came from as its parent"};
}

std::optional<Fault> expansion_fault(Attempt& attempt, const Walk& walk, const Visit& here, const Expansion& given) {
    const model::Puzzle& level = *attempt.level;
    if (!walk.is_at(given.parent, here.position)) {
        return Fault{Fault::Kind::changed_state,
                     "it changes the state that it is given, to " + in_one_line(given.parent), given.parent,
                     right_answer(attempt, here.position)};
    }
    const std::vector<Move> moves = moves_from(level, here.position);
    std::set<Action> taken;
    const Successor* stray = nullptr;
    for (const Successor& successor : given.successors) {
        const Move* move = walk.move_to(moves, successor.content);
        if (move == nullptr) {
            stray = stray != nullptr ? stray : &successor;
        } else if (!taken.insert(move->action).second) {
            return Fault{Fault::Kind::result,
                         "it gives the state for " + level.action_name(move->action) + " twice",
                         {"twice"},
                         {"once"}};
        } else if (std::optional<Fault> fault = link_fault(level.action_name(move->action), successor)) {
            return fault;
        }
    }
    const auto omitted = std::ranges::find_if(moves, [&](const Move& move) { return !taken.contains(move.action); });
    if (stray == nullptr && omitted == moves.end()) return std::nullopt;

    Fault fault{.yours = {"no such state"}, .right = {"no such state"}};
    if (stray != nullptr) {
        fault.yours = stray->content;
        fault.reason =
            "it gives " + in_one_line(fault.yours) + ", which no move leads to" + why_impossible(level, fault.yours);
    }
    if (omitted != moves.end()) {
        fault.right = right_answer(attempt, omitted->after);
        fault.reason += stray != nullptr ? "; and it" : "it";
        fault.reason +=
            " leaves out " + level.action_name(omitted->action) + ", which leads to " + in_one_line(fault.right);
    }
    return fault;
}

/// As UCLA's skeleton, which has code, and gives no successor on any board.
void refuse_stub(Attempt& attempt) {
    constexpr std::size_t boards_asked = 20;
    const Part& part = *std::ranges::find(attempt.assignment.parts, attempt.name, &Part::name);
    bool gives_any = false;
    for (std::size_t board = 0; board < std::min(boards_asked, part.boards.size()) && !gives_any; ++board) {
        const model::Puzzle& level = *part.boards[board];
        attempt.student.show(level, attempt.assignment.facts());
        try {
            gives_any =
                !attempt.student.successors(attempt.name, attempt.student.state(level.start())).successors.empty();
        } catch (const CallFailed&) {
            gives_any = true;
        }
    }
    if (!gives_any) throw CannotTry{Verdict::missing, "it gave no successor on any board, as the skeleton does"};
}

const rushhour::Level& traffic_of(const Attempt& attempt) {
    return dynamic_cast<const rushhour::Puzzle&>(*attempt.level).level();
}

std::string pair_text(int first, int second) {
    return "(" + std::to_string(first) + ", " + std::to_string(second) + ")";
}

std::string vehicles_text(const Attempt& attempt, const model::Position& position) {
    std::string text;
    const auto& rules = dynamic_cast<const rushhour::Puzzle&>(*attempt.level).rules();
    for (const rushhour::Vehicle& vehicle : rules.level_at(position).vehicles) {
        text += (text.empty() ? "" : ",\n") + vehicle.name + " at " + pair_text(vehicle.at.x, vehicle.at.y);
    }
    return text;
}

/// The same for positions in which like vehicles have changed places, which may share a key or not.
auto without_names(const Attempt& attempt, const model::Position& position) {
    std::multiset<std::tuple<Cell, int, bool, bool>> vehicles;
    const auto& rules = dynamic_cast<const rushhour::Puzzle&>(*attempt.level).rules();
    for (const rushhour::Vehicle& vehicle : rules.level_at(position).vehicles) {
        vehicles.emplace(vehicle.at, vehicle.length, vehicle.horizontal, vehicle.goal);
    }
    return vehicles;
}

/// Holds each key against those that were seen before.
class KeyBook {
public:
    explicit KeyBook(Attempt& attempt) : attempt_(attempt) {}

    std::optional<Fault> add(const Visit& visit, const Key& key) {
        const Entry entry{visit, key};
        const Entry& same_position = by_position_.try_emplace(visit.position, entry).first->second;
        const Entry& same_key = by_key_.try_emplace(key.identity, entry).first->second;
        if (same_position.key.identity != key.identity) {
            return fault("one position has two keys: " + same_position.key.text + " " + way_to(same_position.visit) +
                             ", and " + key.text + " " + way_to(visit),
                         {same_position.key.text + "\nand " + key.text}, {"one key"});
        }
        if (without_names(attempt_, same_key.visit.position) == without_names(attempt_, visit.position)) {
            return std::nullopt;
        }
        const Answer first{vehicles_text(attempt_, same_key.visit.position)};
        const Answer second{vehicles_text(attempt_, visit.position)};
        return fault(
            "two positions share the key " + key.text + ": one has " + in_one_line(first) + ", and the other " +
                in_one_line(second),
            {key.text + "\nfor this board too", same_key.visit.path.empty() ? visit.position : same_key.visit.position},
            {"two keys"});
    }

private:
    struct Entry {
        Visit visit;
        Key key;
    };

    [[nodiscard]] std::string way_to(const Visit& visit) const {
        return visit.path.empty() ? "at the start" : "after " + moves_words(*attempt_.level, visit.path);
    }
    Fault fault(std::string reason, Answer yours, Answer right) {
        attempt_.path.clear();
        return {.reason = std::move(reason), .yours = std::move(yours), .right = std::move(right), .depth = any_depth};
    }

    Attempt& attempt_;
    std::map<model::Position, Entry> by_position_;
    std::map<int, Entry> by_key_;
};

}  // namespace

std::optional<Fault> probe_successors(Attempt& attempt) {
    Walk walk(attempt, attempt.assignment.walk_length);
    while (const std::optional<Visit> here = walk.next()) {
        ++attempt.tried;
        const Expansion given = attempt.student.successors(attempt.name, here->state);
        if (std::optional<Fault> fault = expansion_fault(attempt, walk, *here, given)) {
            if (given.successors.empty()) refuse_stub(attempt);
            return fault;
        }
        walk.follow(*here, given.successors);
    }
    return std::nullopt;
}

std::optional<Fault> probe_goal_test(Attempt& attempt) {
    return at_each_position(attempt, [&](const Visit& here) -> std::optional<Fault> {
        ++attempt.tried;
        const Value given = attempt.student.call(attempt.name, here.state);
        const bool is_goal = attempt.level->is_goal(here.position);
        if (given.truth == is_goal) return std::nullopt;
        const std::string right = is_goal ? "a goal" : "not a goal";
        return Fault{Fault::Kind::result,
                     "it gives " + given.text + ", but this board is " + right,
                     {given.text},
                     {is_goal ? "true" : "false"}};
    });
}

std::optional<Fault> probe_making_states(Attempt& attempt) {
    try {
        return at_each_position(attempt, [&](const Visit& /*here*/) {
            ++attempt.tried;
            return std::nullopt;
        });
    } catch (const NoState& none) {
        throw CallFailed(none.cause);
    }
}

std::optional<Fault> probe_vehicle_statuses(Attempt& attempt) {
    return at_each_position(attempt, [&](const Visit& here) -> std::optional<Fault> {
        ++attempt.tried;
        const Answer given = attempt.student.read(here.state);
        if (given.position == here.position) return std::nullopt;
        return Fault{Fault::Kind::result,
                     "it gives " + in_one_line(given) + ", which are not the statuses that make_init_state was given",
                     given,
                     {vehicles_text(attempt, here.position), here.position}};
    });
}

std::optional<Fault> probe_board_properties(Attempt& attempt) {
    const rushhour::Level& level = traffic_of(attempt);
    const std::string right = "(" + pair_text(level.rows, level.columns) + ", " +
                              pair_text(level.goal.at.x, level.goal.at.y) + ", '" +
                              rushhour::compass_letter(level.goal.direction) + "')";
    ++attempt.tried;
    const Value given = attempt.student.call(attempt.name, attempt.student.state(attempt.level->start()));
    if (given.text == right) return std::nullopt;
    return Fault{Fault::Kind::result, "it gives " + given.text + ", and should give " + right, {given.text}, {right}};
}

std::optional<Fault> probe_action_names(Attempt& attempt) {
    const auto bare = [](const std::string& name) {
        return QString::fromStdString(name).remove(' ').remove('\'').remove('"');
    };
    const std::vector<Move> moves = moves_from(*attempt.level, attempt.level->start());
    const Walk walk(attempt, 1);
    const StateId start = attempt.student.state(attempt.level->start());
    for (const Successor& successor : attempt.student.successors(attempt.assignment.successors, start).successors) {
        const Move* move = walk.move_to(moves, successor.content);
        if (move == nullptr || !successor.action) continue;
        ++attempt.tried;
        const std::string right = attempt.level->action_name(move->action);
        if (bare(*successor.action) != bare(right)) {
            return Fault{Fault::Kind::result,
                         "it names a move \"" + *successor.action + "\", where the handout has \"" + right + '"',
                         {*successor.action, move->after},
                         {right, move->after}};
        }
        if (*successor.action != right) {
            attempt.notes = {"Its spaces or quotes differ from the handout's move_vehicle(NAME, D)."};
        }
    }
    return std::nullopt;
}

std::optional<Fault> probe_keys(Attempt& attempt) {
    constexpr std::size_t most_visits = 150;  // All the positions of two vehicles in lanes of twelve.
    const bool uses_their_successors = attempt.report.find(attempt.assignment.successors)->answers();
    KeyBook book(attempt);
    Walk walk(attempt, most_visits);
    while (const std::optional<Visit> here = walk.next()) {
        if (here->path.empty()) {
            ++attempt.tried;
            book.add(*here, attempt.student.keys({here->state}).at(0));
        }
        const std::vector<Visit> reached = walk.go_on(*here, uses_their_successors);
        if (reached.empty()) continue;
        std::vector<StateId> states(reached.size());
        std::ranges::transform(reached, states.begin(), &Visit::state);
        attempt.path = reached.front().path;
        const std::vector<Key> keys = attempt.student.keys(states);
        attempt.tried += keys.size();
        for (std::size_t index = 0; index < keys.size(); ++index) {
            if (std::optional<Fault> fault = book.add(reached.at(index), keys[index])) return fault;
        }
    }
    return std::nullopt;
}

}  // namespace puzzlescope::check
