// Typed access to a level's JSON. A value of the wrong type throws BadLevel, naming its key and what belongs there.
#pragma once

#include <QJsonArray>
#include <QJsonObject>

#include "core/model/geometry.h"

namespace puzzlescope::formats {

class JsonField {
public:
    explicit JsonField(QJsonValue value, const char* key = "levels") : value_(std::move(value)), key_(key) {}

    /// A member of this object, which may be absent.
    [[nodiscard]] JsonField operator[](const char* key) const;
    /// Neither left out nor null.
    [[nodiscard]] bool present() const { return !value_.isUndefined() && !value_.isNull(); }
    [[nodiscard]] bool is_number() const { return value_.isDouble(); }

    [[nodiscard]] int number() const;
    [[nodiscard]] bool truth() const;
    [[nodiscard]] std::string text() const;
    [[nodiscard]] Cell cell() const;
    [[nodiscard]] bool truth_or_false() const { return present() && truth(); }
    /// A number will do, as in a title.
    [[nodiscard]] std::string text_or_empty() const;

    /// Each element of this list, converted by a function or by a member such as &JsonField::cell.
    template <class Convert>
    [[nodiscard]] auto list(Convert convert) const {
        if (!value_.isArray()) fail("a list");
        std::vector<std::invoke_result_t<Convert, JsonField>> items;
        const QJsonArray array = value_.toArray();
        for (const auto& item : array) items.push_back(std::invoke(convert, JsonField(item, key_)));
        return items;
    }
    template <class Convert>
    [[nodiscard]] auto list_or_empty(Convert convert) const {
        return present() ? list(convert) : decltype(list(convert))();
    }

    [[noreturn]] void fail(const std::string& expected) const;

private:
    QJsonValue value_;
    const char* key_;
};

inline QJsonValue to_json(int number) {
    return number;
}
inline QJsonValue to_json(const std::optional<int>& number) {
    return number ? QJsonValue(*number) : QJsonValue();
}
inline QJsonValue to_json(const std::string& text) {
    return QString::fromStdString(text);
}
inline QJsonValue to_json(Cell cell) {
    return QJsonArray{cell.x, cell.y};
}
template <class Item>
QJsonValue to_json(const std::vector<Item>& items) {
    QJsonArray array;
    for (const Item& item : items) array.append(to_json(item));
    return array;
}

template <class Value>
void insert_unless_empty(QJsonObject& object, const char* key, const Value& value) {
    if (!value.empty()) object.insert(QLatin1StringView(key), to_json(value));
}

}  // namespace puzzlescope::formats
