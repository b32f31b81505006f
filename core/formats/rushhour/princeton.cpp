// Reads Princeton's jams: for each, a name, the board's side, a line "x y h|v length" for each vehicle, and a dot.
#include "core/formats/format.h"
#include "core/formats/rushhour/classic.h"
#include "core/formats/rushhour/vehicle_lines.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

/// It has the shape of a vehicle's line, whatever its numbers are.
bool is_jam_vehicle(std::string_view line) {
    const std::vector<std::string_view> words = split(line, " \t", 5);
    return words.size() == 4 && to_int(words[0]) && words[2].size() == 1 && is_among(words[2][0], "hvHV");
}

/// The goal car is X, as on the game's cards. The others are A to Z without it, and then A2 and so on.
std::string jam_vehicle_name(std::size_t index) {
    constexpr std::string_view letters = "ABCDEFGHIJKLMNOPQRSTUVWYZ";
    if (index == 0) return "X";
    const std::size_t lap = (index - 1) / letters.size();
    return letters[(index - 1) % letters.size()] + (lap == 0 ? "" : std::to_string(lap + 1));
}

rushhour::Vehicle jam_vehicle(Passage line, std::size_t index) {
    const std::vector<std::string_view> words = split(line.text, " \t", 5);
    const auto number = [&](std::size_t word) {
        const int value = is_jam_vehicle(line.text) ? to_int(words[word]).value_or(-1) : -1;
        if (value >= 0 && value <= model::limits::board_side) return value;
        throw Fault(line.line, in_quotes(trim(line.text)) + " is not a vehicle, which is \"x y h|v length\", from 0");
    };
    return {jam_vehicle_name(index), {number(0), number(1)}, number(3), to_lower(words[2][0]) == 'h'};
}

void build_jam(model::Level& level, Passage passage) {
    Lines lines(passage);
    const std::optional<int> side = to_int(trim(lines.take().text));
    if (!side) throw model::BadLevel("the line above a jam's vehicles must be the board's side, such as 6");
    VehicleLines vehicles;
    for (Passage line = lines.take_filled(); !line.text.empty() && trim(line.text) != "."; line = lines.take_filled()) {
        if (is_comment(line.text)) {
            level.comment.append(as_title(line.text)) += '\n';
        } else {
            vehicles.add(jam_vehicle(line, vehicles.all().size()), line.line);
        }
    }
    if (vehicles.all().empty()) throw model::BadLevel("the jam has no vehicles");
    if (!passage.text.ends_with('.'))
        level.warnings.push_back({0, "the jam does not end with a dot, so some of its vehicles may be missing"});
    vehicles.blaming_lines([&] { send_out(level, {*side, *side, false, {}, vehicles.all()}, 0); });
}

/// A jam starts at its side, or where that is missing, at its first vehicle.
bool starts_jam(Lines lines) {
    const std::string_view line = lines.take().text;
    if (!to_int(trim(line))) return is_jam_vehicle(line);
    // Its first vehicle may be the damaged line. A name that is a number has the side below it.
    const std::string_view next = lines.take_filled().text;
    return is_jam_vehicle(next) ||
           (!to_int(trim(next)) && trim(next) != "." && is_jam_vehicle(lines.take_filled().text));
}

bool recognises_jams(const Source& source) {
    Lines lines({source.text()});
    for (int count = 0; count < 20; ++count) {
        if (to_int(trim(lines.take_filled().text)) && is_jam_vehicle(Lines(lines).take_filled().text)) return true;
        if (is_jam_vehicle(Lines(lines).take_filled().text) && count > 2) return contains(source.text(), "\n.");
    }
    return false;
}

/// Up to its dot or, if that is missing, to its last vehicle before the next jam's side.
Passage take_jam(Lines& lines) {
    Passage jam = lines.take();
    for (Lines ahead = lines; !ahead.done();) {
        const Lines here = ahead;
        const Passage line = ahead.take();
        const bool is_dot = trim(line.text) == ".";
        if (to_int(trim(line.text)) && starts_jam(here)) break;
        if (!is_dot && !is_jam_vehicle(line.text) && split(line.text, " \t", 3).size() < 3) continue;
        jam = spanning(jam, line);
        lines = ahead;
        if (is_dot) break;
    }
    return jam;
}

void read_jams_text(Source& source, LazyCollection& collection) {
    for (Lines lines({source.text()}); !lines.done();) {
        source.reached(lines.rest().text.data());
        if (!starts_jam(lines)) {
            lines.take();
            continue;
        }
        const Passage jam = take_jam(lines);
        collection.add("", jam, [jam](model::Level& level, const Choices& /*choices*/) { build_jam(level, jam); });
    }
}

}  // namespace

const Format princeton_format{recognises_jams, read_jams_text};

}  // namespace puzzlescope::formats
