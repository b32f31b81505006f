// Lays out a native file for people: a key a line, a board's rows one above the other, and short lists on one line.
#include <QJsonDocument>

#include "core/formats/native.h"
#include "core/formats/native/fields.h"
#include "core/formats/write.h"
#include "core/model/errors.h"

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

QByteArray on_one_line(const QJsonValue& value) {
    QByteArrayList parts;
    if (value.isArray()) {
        const QJsonArray items = value.toArray();
        for (const auto& item : items) parts.append(on_one_line(item));
        return '[' + parts.join(", ") + ']';
    }
    if (value.isObject()) {
        for (const QString& key : ordered_keys(value.toObject())) {
            parts.append('"' + key.toUtf8() + "\": " + on_one_line(value[key]));
        }
        return '{' + parts.join(", ") + '}';
    }
    if (value.isDouble()) return QByteArray::number(value.toInteger());
    if (value.isBool()) return value.toBool() ? "true" : "false";
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

QByteArray member_text(const QJsonValue& value) {
    const QJsonArray items = value.toArray();
    if (items.empty() || !(items.first().isString() || items.first().isObject())) return on_one_line(value);
    QByteArrayList lines;
    for (const auto& item : items) lines.append("\n        " + on_one_line(item));
    return '[' + lines.join(',') + "\n      ]";
}

QByteArray level_text(const QJsonObject& level) {
    QByteArrayList lines;
    for (const QString& key : ordered_keys(level)) {
        lines.append("\n      \"" + key.toUtf8() + "\": " + member_text(level[key]));
    }
    return "\n    {" + lines.join(',') + "\n    }";
}

}  // namespace

QByteArray write_native(const model::Collection& collection) {
    QByteArray text = "{\n";
    const auto add = [&](const QByteArray& key, const std::string& value) {
        if (!value.empty()) text += "  \"" + key + "\": " + on_one_line(to_json(value)) + ",\n";
    };
    add("format", std::string(native_version));
    add("title", collection.title);
    add("author", collection.author);
    add("comment", collection.comment);
    text += "  \"levels\": [";
    for (std::size_t index = 0; index < collection.size(); ++index) {
        text += (index > 0 ? "," : "") + level_text(level_to_json(collection.level(index)));
        if (static_cast<std::size_t>(text.size()) > model::limits::file_bytes) fail_output_too_large();
    }
    return text + "\n  ]\n}\n";
}

}  // namespace puzzlescope::formats
