#include "core/formats/native/fields.h"

#include <cmath>

#include "core/model/errors.h"

namespace puzzlescope::formats {

JsonField JsonField::operator[](const char* key) const {
    if (!value_.isObject()) fail("an object, {...}");
    return JsonField(value_[QLatin1StringView(key)], key);
}

int JsonField::number() const {
    const double number = value_.toDouble(0.5);
    if (number != std::floor(number)) fail("a whole number");
    if (std::abs(number) > 1e9) fail("a far smaller number; this one is past every limit");
    return static_cast<int>(number);
}

bool JsonField::truth() const {
    if (!value_.isBool()) fail("true or false");
    return value_.toBool();
}

std::string JsonField::text() const {
    if (!value_.isString()) fail("text in double quotes");
    return value_.toString().toStdString();
}

std::string JsonField::text_or_empty() const {
    if (value_.isDouble()) return QString::number(value_.toDouble(), 'g', 15).toStdString();
    return present() ? text() : "";
}

Cell JsonField::cell() const {
    const QJsonArray pair = value_.toArray();
    if (pair.size() != 2) fail("a cell, [x, y]");
    return {JsonField(pair[0], key_).number(), JsonField(pair[1], key_).number()};
}

void JsonField::fail(const std::string& expected) const {
    throw model::BadLevel('"' + std::string(key_) + (present() ? "\" needs " : "\" is missing; it needs ") + expected);
}

}  // namespace puzzlescope::formats
