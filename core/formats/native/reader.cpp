// Reads the native format: a whole file, or one level or a list of them cut out of one.
#include <QJsonDocument>

#include "core/formats/native.h"
#include "core/formats/native/outline.h"
#include "core/formats/native/puzzles.h"
#include "core/formats/sokoban/legend_guess.h"
#include "core/formats/text/lines.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

QJsonDocument parse(std::string_view text, std::size_t line) {
    QJsonParseError error;
    auto document = QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), std::ssize(text)), &error);
    if (error.error == QJsonParseError::NoError) return document;
    throw Fault(line + count_lines(trim_end(text.substr(0, static_cast<std::size_t>(error.offset)))),
                "this is not valid JSON (" + error.errorString().toStdString() +
                    "); look for a missing or extra comma, quote or bracket");
}

std::string title_from(std::string_view written) {
    if (!written.starts_with('"')) return to_int(written) ? std::string(written) : "";
    const QByteArray list = '[' + QByteArray(written.data(), std::ssize(written)) + ']';
    return QJsonDocument::fromJson(list)[0].toString().toStdString();
}

/// The line of a board's row, where the rows are written one to a line or all on one.
std::size_t line_of_row(std::string_view level, std::size_t line, int row) {
    std::size_t at = level.find("\"board\"");
    for (int quote = 0; quote < 2 * row + 2 && at != std::string_view::npos; ++quote) at = level.find('"', at + 1);
    return at == std::string_view::npos ? line : line + count_lines(level.substr(0, at));
}

void add_level(LazyCollection& collection, const std::string& title, std::string_view text, std::size_t line) {
    collection.add(title, {text, line}, [text, line](model::Level& level, const Choices& choices) {
        if (!text.starts_with('{')) throw Fault(line, R"(a level must be an object, such as {"kind": "tiles", ...})");
        try {
            fill_from_json(level, JsonField(parse(text, line).object()), line);
            settle_tile_goal(level, choices.tile_goal);
        } catch (const model::BadLevel& fault) {
            const std::optional<int> row = fault.row();
            throw Fault(row ? line_of_row(text, line, *row) : line, fault.what());
        }
    });
}

/// A list that another program wrote has no level's "kind" in it.
bool is_ours(const QJsonDocument& document, const Outline& outline) {
    if (document.isObject()) return document["format"].toString().startsWith("puzzlescope/");
    return std::ranges::any_of(outline.levels,
                               [](const Outline::Level& level) { return contains(level.text, "\"kind\""); });
}

void check_version(const QJsonObject& head, std::size_t line) {
    const std::string version = head["format"].toString().toStdString();
    if (version == native_version) return;
    throw Fault(line, "the format is " + version + ", but this version reads " + std::string(native_version) +
                          "; use a newer Puzzlescope");
}

/// Where the JSON starts: at the top, or below a line or two of title.
std::size_t find_start(std::string_view text) {
    std::string_view rest = trim_start(text);
    for (int lines = 0; lines < 4 && !rest.empty(); ++lines) {
        const std::string_view object = rest.starts_with('[') ? trim_start(rest.substr(1)) : rest;
        if (object.starts_with('{') && (lines == 0 || trim_start(object.substr(1)).starts_with("\"format\""))) {
            return text.size() - rest.size();
        }
        rest = trim_start(rest.substr(std::min(rest.find('\n'), rest.size())));
    }
    return std::string_view::npos;
}

bool recognises_native(const Source& source) {
    const std::string_view text = source.text();
    const std::size_t start = find_start(text);
    if (start == std::string_view::npos) return false;
    const std::string_view inside = trim_start(text.substr(text.find('{', start) + 1));
    return inside.empty() || is_among(inside.front(), "\"'}");
}

void read_native_text(Source& source, LazyCollection& collection) {
    const std::size_t start = find_start(source.text());
    const std::string_view text = source.text().substr(start);
    const std::size_t line = 1 + count_lines(source.text().substr(0, start));
    const Outline outline = outline_of(source, text, line);
    const QJsonDocument document = parse(outline.head, line);
    const QJsonObject head = document.object();
    const auto text_of = [&](const char* key) { return head[QLatin1StringView(key)].toString().toStdString(); };
    if (head.contains("kind") && !head.contains("levels")) return add_level(collection, text_of("title"), text, line);
    if (!is_ours(document, outline)) {
        // Another program's JSON may still hold a Sokoban grid, which is the legend's to read.
        if (!contains(text, "\"kind\"") && has_letter_grid(text)) return;
        throw Fault(line, R"(this JSON is not Puzzlescope's format, which is {"format": ")" +
                              std::string(native_version) + R"(", "levels": [...]})");
    }
    collection.account_for({text, line});
    if (document.isObject()) check_version(head, line);
    if (outline.levels.empty()) throw Fault(line, R"(there is no level: "levels" needs a list of one or more)");
    collection.title = text_of("title");
    collection.author = text_of("author");
    collection.comment = text_of("comment");
    for (const Outline::Level& level : outline.levels) {
        add_level(collection, title_from(level.title), level.text, level.line);
    }
}

}  // namespace

const Format native_format{recognises_native, read_native_text};

}  // namespace puzzlescope::formats
