// Rush Hour as text: plans such as "A+2 B-1", and the board in letters.
#include <algorithm>
#include <cctype>

#include "core/puzzles/common/plan_text.h"
#include "core/puzzles/rushhour/puzzle.h"

namespace puzzlescope::rushhour {
namespace {

/// A name may be any text. Unless it is letters, digits and underscores, it is quoted, with its own quotes doubled.
std::string written_name(const std::string& name) {
    const auto is_plain = [](unsigned char letter) {
        return letter >= 0x80 || std::isalnum(letter) != 0 || letter == '_';
    };
    if (!name.empty() && std::ranges::all_of(name, is_plain)) return name;
    std::string quoted = "\"";
    for (const char letter : name) quoted.append(letter == '"' ? 2 : 1, letter);
    return quoted + '"';
}

class PlanReader {
public:
    PlanReader(const Rules& rules, std::string_view text) : rules_(rules), scanner_(text) {
        for (const Vehicle& vehicle : rules.level().vehicles) names_.push_back(written_name(vehicle.name));
    }

    Plan read() {
        while (scanner_.more("'")) {
            if (take_slide() || take_lettered_slide() || take_action() || scanner_.take("\"")) continue;
            scanner_.fail("a vehicle of this level and its move, as in " + names_.front() + "+2");
        }
        if (plan_.size() == lettered_end_) drop_drive_off();
        return std::move(plan_);
    }

private:
    bool take_slide() {
        for (std::size_t index = 0; index < names_.size(); ++index) {
            if (!scanner_.rest().starts_with(names_[index])) continue;
            PlanScanner trial = scanner_;
            trial.advance(names_[index].size());
            const bool forward = trial.take("+");
            if (!forward && !trial.take("-")) continue;
            const Direction onward = rules_.vehicle(index).horizontal ? Direction::right : Direction::down;
            const Move move{index, forward ? onward : opposite(onward)};
            append_steps(plan_, std::array{move.action()}, trial.take_number().value_or(1));
            scanner_ = trial;
            return true;
        }
        return false;
    }

    /// As on the game's cards: "CL3" takes C three cells to the left.
    bool take_lettered_slide() {
        for (std::size_t index = 0; index < names_.size(); ++index) {
            if (!scanner_.rest().starts_with(names_[index])) continue;
            for (const Direction direction : directions) {
                PlanScanner trial = scanner_;
                trial.advance(names_[index].size());
                if (!trial.take(name_of(direction).substr(0, 1))) continue;
                const std::optional<std::size_t> cells = trial.take_number();
                if (!cells) continue;
                append_steps(plan_, std::array{Move{index, direction}.action()}, *cells);
                lettered_end_ = plan_.size();
                scanner_ = trial;
                return true;
            }
        }
        return false;
    }

    /// The cards' last move drives the goal car right off the board, where ours stops at the exit.
    void drop_drive_off() {
        model::Position position = rules_.start();
        auto step = plan_.begin();
        while (step != plan_.end() && rules_.apply(position, *step) != model::Effect::illegal) ++step;
        if (step == plan_.end() || !rules_.is_goal(position)) return;
        const Move move = Move::of(*step);
        const Vehicle& car = rules_.vehicle(move.vehicle);
        const bool leaves = car.goal && move.direction == rules_.level().goal.direction;
        const std::ptrdiff_t cells = plan_.end() - step;
        if (leaves && cells <= car.length && std::count(step, plan_.end(), *step) == cells)
            plan_.erase(step, plan_.end());
    }

    bool take_action() {
        PlanScanner call = scanner_;
        if (!call.take("move_vehicle(")) return false;
        for (std::size_t index = 0; index < names_.size(); ++index) {
            if (!call.rest().starts_with(rules_.vehicle(index).name)) continue;
            PlanScanner trial = call;
            trial.advance(rules_.vehicle(index).name.size());
            if (!trial.take(",")) continue;
            trial.skip_spaces();
            for (const Direction direction : directions) {
                if (!trial.take(std::string{compass_letter(direction), ')'})) continue;
                append_steps(plan_, std::array{Move{index, direction}.action()}, 1);
                scanner_ = trial;
                return true;
            }
        }
        return false;
    }

    const Rules& rules_;
    PlanScanner scanner_;
    std::vector<std::string> names_;
    Plan plan_;
    std::size_t lettered_end_ = 0;  ///< The plan's length after the last slide in the cards' notation.
};

bool has_letter_names(const Level& level) {
    return std::ranges::all_of(level.vehicles, [](const Vehicle& vehicle) {
        return vehicle.name.size() == 1 && std::isalnum(static_cast<unsigned char>(vehicle.name.front())) != 0;
    });
}

}  // namespace

std::string Puzzle::write_plan(const model::Position& /*from*/, const Plan& plan) const {
    std::string text;
    for (auto run = plan.begin(); run != plan.end();) {
        const auto end = std::find_if(run, plan.end(), [&](Action action) { return action != *run; });
        const Move move = Move::of(*run);
        if (!text.empty()) text += ' ';
        text += written_name(level().vehicles.at(move.vehicle).name) + (sign_of(move.direction) > 0 ? '+' : '-') +
                std::to_string(end - run);
        run = end;
    }
    return text;
}

Plan Puzzle::read_plan(std::string_view text) const {
    return PlanReader(rules(), text).read();
}

std::vector<std::string> Puzzle::picture(const model::Position& position) const {
    constexpr std::string_view letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnpqrstuvwyz0123456789";
    const Level& board = level();
    const bool named_by_letter = has_letter_names(board);
    std::vector<std::string> lines(static_cast<std::size_t>(board.rows),
                                   std::string(static_cast<std::size_t>(board.columns), '.'));
    const auto mark = [&](Cell cell, char letter) {
        lines[static_cast<std::size_t>(cell.y)][static_cast<std::size_t>(cell.x)] = letter;
    };
    for (const Cell wall : board.walls) mark(wall, '#');
    std::string legend;
    std::string drivers;
    for (std::size_t index = 0; index < board.vehicles.size(); ++index) {
        const Vehicle& vehicle = board.vehicles[index];
        const char letter = named_by_letter ? vehicle.name.front() : letters[index % letters.size()];
        for (int part = 0; part < vehicle.length; ++part)
            mark(rules().lane_cell(index, position[index] + part), letter);
        legend += (legend.empty() ? "" : ", ") + std::string{letter, '='} + vehicle.name;
        if (vehicle.goal) drivers += (drivers.empty() ? "" : " or ") + std::string(1, letter);
    }
    lines.push_back("goal: " + drivers + " to " + to_string(board.goal.at) + ", heading " +
                    compass_letter(board.goal.direction) + (board.wrap ? "; the board wraps" : ""));
    if (!named_by_letter) lines.push_back(legend);
    return lines;
}

}  // namespace puzzlescope::rushhour
