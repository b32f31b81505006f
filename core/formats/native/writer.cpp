// Lays out a native file for people: a key a line, a board's rows one above the other, and short lists on one line.
#include "core/formats/native.h"
#include "core/formats/native/fields.h"
#include "core/formats/write.h"
#include "core/model/errors.h"
#include "core/model/text/json.h"

namespace puzzlescope::formats {
namespace {

/// QJsonObject sorts its keys. These come first, in this order, and the rest follow.
QStringList ordered_keys(const QJsonObject& object) {
    static const QStringList leading = QStringLiteral(
                                           "kind title author comment name board width tiles capacities "
                                           "start rows columns wrap at length horizontal goal walls vehicles")
                                           .split(u' ');
    QStringList keys = object.keys();
    std::ranges::stable_sort(keys, {},
                             [](const QString& key) { return static_cast<std::size_t>(leading.indexOf(key)); });
    return keys;
}

/// Without a depth, on one line.
constexpr model::JsonStyle native_style(std::optional<std::size_t> depth = {}) {
    return {.escapes = model::JsonStyle::Escapes::for_editors, .depth = depth};
}

model::RawJson spelled(const QJsonValue& value, const model::JsonStyle& style = native_style()) {
    if (value.isArray()) {
        const QJsonArray items = value.toArray();
        model::JsonArray array(style);
        for (const auto& item : items) array.add(spelled(item));
        return {array.text()};
    }
    if (value.isObject()) {
        model::JsonObject object(style);
        for (const QString& key : ordered_keys(value.toObject())) object.add(key.toStdString(), spelled(value[key]));
        return {object.text()};
    }
    if (value.isString()) return {model::json_string(value.toString().toStdString(), style.escapes)};
    if (value.isDouble()) return {std::to_string(value.toInteger())};
    return {!value.isBool() ? "null" : value.toBool() ? "true" : "false"};
}

model::JsonObject laid_out(const QJsonObject& level) {
    model::JsonObject object(native_style(2));
    for (const QString& key : ordered_keys(level)) {
        const QJsonValue value = level[key];
        const bool has_long_items = value[0].isString() || value[0].isObject();
        object.add(key.toStdString(), spelled(value, has_long_items ? native_style(3) : native_style()));
    }
    return object;
}

std::string file_text(const model::Collection& collection) {
    model::JsonObject file(native_style(0));
    const auto add = [&](std::string_view key, const std::string& value) {
        if (!value.empty()) file.add(key, spelled(to_json(value)));
    };
    add("format", std::string(native_version));
    add("title", collection.title);
    add("author", collection.author);
    add("comment", collection.comment);
    model::JsonArray levels(native_style(1));
    for (std::size_t index = 0; index < collection.size(); ++index) {
        levels.add(laid_out(level_to_json(collection.level(index))));
        if (file.bytes() + levels.bytes() > model::limits::file_bytes) fail_output_too_large();
    }
    return file.add("levels", levels).text();
}

}  // namespace

QByteArray write_native(const model::Collection& collection) {
    return QByteArray::fromStdString(file_text(collection) + '\n');
}

}  // namespace puzzlescope::formats
