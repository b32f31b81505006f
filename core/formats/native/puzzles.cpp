#include "core/formats/native/puzzles.h"

#include "core/formats/text/scan.h"
#include "core/puzzles/jugs/puzzle.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::formats {
namespace {

void read(const JsonField& json, snowman::Level& level) {
    level.board = json["board"].list(&JsonField::text);
    if (json["destination"].present()) level.destination = json["destination"].cell();
}

QJsonObject write(const snowman::Level& level) {
    QJsonObject json{{"board", to_json(level.board)}};
    if (level.destination && find_letters(level.board, "X").empty()) json["destination"] = to_json(*level.destination);
    return json;
}

void read(const JsonField& json, sokoban::Level& level) {
    level.board = json["board"].list(&JsonField::text);
    level.restrictions = json["restrictions"].list_or_empty([](const JsonField& item) {
        return sokoban::Restriction{item["boxes"].list(&JsonField::cell), item["storage"].list(&JsonField::cell),
                                    item["colour"].text_or_empty()};
    });
    if (!json["finish"].present()) return;
    const std::optional<sokoban::Finish> finish = sokoban::finish_named(json["finish"].text());
    if (!finish) json["finish"].fail(R"("anywhere" or "on-storage")");
    level.finish = *finish;
}

QJsonObject write(const sokoban::Level& level) {
    QJsonArray restrictions;
    for (const sokoban::Restriction& restriction : level.restrictions) {
        QJsonObject item{{"boxes", to_json(restriction.boxes)}, {"storage", to_json(restriction.storage)}};
        insert_unless_empty(item, "colour", restriction.colour);
        restrictions.append(item);
    }
    QJsonObject json{{"board", to_json(level.board)}};
    if (!restrictions.empty()) json["restrictions"] = restrictions;
    // Left out where it is the usual one, so that such a level keeps the key under which its progress is saved.
    if (level.finish != sokoban::Finish::anywhere) json["finish"] = to_json(std::string(name_of(level.finish)));
    return json;
}

void read(const JsonField& json, robots::Level& level) {
    level.board = json["board"].list(&JsonField::text);
    level.robots = json["robots"].list_or_empty(&JsonField::cell);
}

QJsonObject write(const robots::Level& level) {
    QJsonObject json{{"board", to_json(level.board)}};
    if (!std::ranges::is_sorted(level.robots)) json["robots"] = to_json(level.robots);
    return json;
}

Direction read_compass(const JsonField& json) {
    for (const Direction direction : directions) {
        if (equal_in_any_case(json.text(), std::string{rushhour::compass_letter(direction)})) return direction;
    }
    json.fail(R"("N", "E", "S" or "W")");
}

void read(const JsonField& json, rushhour::Level& level) {
    level.rows = json["rows"].number();
    level.columns = json["columns"].number();
    level.wrap = json["wrap"].truth_or_false();
    level.goal = {json["goal"]["at"].cell(), read_compass(json["goal"]["direction"])};
    level.walls = json["walls"].list_or_empty(&JsonField::cell);
    level.vehicles = json["vehicles"].list([](const JsonField& item) {
        return rushhour::Vehicle{item["name"].text(), item["at"].cell(), item["length"].number(),
                                 item["horizontal"].truth(), item["goal"].truth_or_false()};
    });
}

QJsonObject write(const rushhour::Level& level) {
    QJsonArray vehicles;
    for (const rushhour::Vehicle& vehicle : level.vehicles) {
        QJsonObject item{{"name", to_json(vehicle.name)},
                         {"at", to_json(vehicle.at)},
                         {"length", vehicle.length},
                         {"horizontal", vehicle.horizontal}};
        if (vehicle.goal) item["goal"] = true;
        vehicles.append(item);
    }
    const QJsonObject goal{{"at", to_json(level.goal.at)},
                           {"direction", to_json(std::string{rushhour::compass_letter(level.goal.direction)})}};
    QJsonObject json{
        {"rows", level.rows}, {"columns", level.columns}, {"wrap", level.wrap}, {"goal", goal}, {"vehicles", vehicles}};
    insert_unless_empty(json, "walls", level.walls);
    return json;
}

void read(const JsonField& json, tiles::Level& level) {
    level.width = json["width"].number();
    level.tiles = json["tiles"].list(&JsonField::number);
    level.goal = json["goal"].list_or_empty(&JsonField::number);
}

QJsonObject write(const tiles::Level& level) {
    QJsonObject json{{"width", level.width}, {"tiles", to_json(level.tiles)}};
    insert_unless_empty(json, "goal", level.goal);
    return json;
}

void read(const JsonField& json, jugs::Level& level) {
    level.capacities = json["capacities"].list(&JsonField::number);
    level.start =
        json["start"].present() ? json["start"].list(&JsonField::number) : std::vector<int>(level.capacities.size());
    if (json["goal"].is_number()) {
        level.goal_in_any = json["goal"].number();
        level.goal.resize(level.capacities.size());
        return;
    }
    level.goal = json["goal"].list(
        [](const JsonField& amount) { return amount.present() ? std::optional(amount.number()) : std::nullopt; });
}

QJsonObject write(const jugs::Level& level) {
    return {{"capacities", to_json(level.capacities)},
            {"start", to_json(level.start)},
            {"goal", level.goal_in_any ? to_json(level.goal_in_any) : to_json(level.goal)}};
}

struct Codec {
    const model::Kind& (*kind)();
    model::PuzzlePtr (*read)(const JsonField&);
    QJsonObject (*write)(const model::Puzzle&);
};

template <class Puzzle>
constexpr Codec codec_of(const model::Kind& (*kind)()) {
    return {kind,
            [](const JsonField& json) -> model::PuzzlePtr {
                typename Puzzle::Level level;
                read(json, level);
                return std::make_shared<Puzzle>(std::move(level));
            },
            [](const model::Puzzle& puzzle) { return write(dynamic_cast<const Puzzle&>(puzzle).level()); }};
}

constexpr std::array codecs{codec_of<snowman::Puzzle>(snowman::kind),   codec_of<sokoban::Puzzle>(sokoban::kind),
                            codec_of<rushhour::Puzzle>(rushhour::kind), codec_of<tiles::Puzzle>(tiles::kind),
                            codec_of<jugs::Puzzle>(jugs::kind),         codec_of<robots::Puzzle>(robots::kind)};

}  // namespace

model::PuzzlePtr puzzle_from_json(const JsonField& level) {
    const std::string name = level["kind"].text_or_empty();
    std::string choices;
    for (const Codec& codec : codecs) {
        if (equal_in_any_case(codec.kind().name, name)) return codec.read(level);
        choices.append(choices.empty() ? "" : ", ").append(codec.kind().name);
    }
    level["kind"].fail("one of " + choices + (name.empty() ? "" : ", not \"" + name + '"'));
}

QJsonObject puzzle_to_json(const model::Puzzle& puzzle) {
    for (const Codec& codec : codecs) {
        if (&codec.kind() != &puzzle.kind()) continue;
        QJsonObject json = codec.write(puzzle);
        json["kind"] = to_json(std::string(puzzle.kind().name));
        return json;
    }
    throw std::logic_error("the native format has no keys for " + std::string(puzzle.kind().name));
}

}  // namespace puzzlescope::formats
