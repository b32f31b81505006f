// One level to and from a JSON object: its puzzle, and what any level may have besides.
#include "core/formats/lazy_collection.h"
#include "core/formats/native.h"
#include "core/formats/native/puzzles.h"
#include "core/formats/stored_solution.h"
#include "core/formats/text/plain.h"
#include "core/formats/write.h"

namespace puzzlescope::formats {

void fill_from_json(model::Level& level, const JsonField& json, std::size_t line) {
    level.author = json["author"].text_or_empty();
    level.comment = json["comment"].text_or_empty();
    level.puzzle = puzzle_from_json(json);
    if (json["par"].present()) level.par = json["par"].number();
    SolutionStore store(level);
    for (const JsonField& solution : json["solutions"].list_or_empty([](JsonField item) { return item; })) {
        store.add(solution["name"].text_or_empty(), solution["plan"].text(), line);
    }
}

model::Level level_from_json(const QJsonObject& object) {
    return build_level(
        plain_line(object["title"].toString().toStdString()), 0,
        [&](model::Level& level, const Choices& /*choices*/) { fill_from_json(level, JsonField(object), 0); });
}

QJsonObject level_to_json(const model::Level& level) {
    if (!level.puzzle) throw WriteError("a broken level cannot be written");
    QJsonObject json = puzzle_to_json(*level.puzzle);
    insert_unless_empty(json, "title", level.title);
    insert_unless_empty(json, "author", level.author);
    insert_unless_empty(json, "comment", level.comment);
    if (level.par) json["par"] = *level.par;
    QJsonArray solutions;
    for (const model::StoredSolution& solution : level.solutions) {
        QJsonObject item{{"plan", to_json(level.puzzle->write_plan(level.puzzle->start(), solution.plan))}};
        insert_unless_empty(item, "name", solution.name);
        solutions.append(item);
    }
    if (!solutions.empty()) json["solutions"] = solutions;
    return json;
}

}  // namespace puzzlescope::formats
