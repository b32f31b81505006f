#include "core/formats/python/value.h"

#include <algorithm>

#include "core/model/errors.h"

namespace puzzlescope::formats::python {
namespace {

/// Names can nest values without any brackets, as in `walls = walls + [...]` again and again.
constexpr int deepest_value = 512;
constexpr std::int64_t largest_number = 1'000'000'000;

}  // namespace

Value::Value(Kind kind, std::vector<Value> parts) : kind_(kind) {
    const auto any_is = [&](Kind wanted) { return std::ranges::count(parts, wanted, &Value::kind_) > 0; };
    for (const Value& part : parts) {
        size_ += part.size_;
        depth_ = std::max(depth_, static_cast<std::uint16_t>(part.depth_ + 1));
    }
    if (kind == Kind::rectangle) {
        if (parts.size() != 4 || std::ranges::count(parts, Kind::number, &Value::kind_) != 4) {
            kind_ = Kind::unknown;
            return;
        }
        const auto extent = [&](std::size_t low) {
            const std::int64_t cells = std::int64_t{parts[low + 1].number_} - parts[low].number_;
            return static_cast<std::size_t>(std::clamp<std::int64_t>(cells, 0, most_values));
        };
        size_ += 3 * extent(0) * extent(2) + extent(0);
    }
    if (any_is(Kind::unknown)) {
        *this = Value();
    } else if (any_is(Kind::too_large) || size_ > most_values || depth_ > deepest_value) {
        *this = Value(Kind::too_large);
    } else {
        parts_ = std::make_shared<const std::vector<Value>>(std::move(parts));
    }
}

Value Value::sum_of(std::vector<Value> terms) {
    if (terms.size() == 1) return terms.front();
    if (std::ranges::all_of(terms, [](const Value& term) { return term.is_list() || term.kind_ == Kind::too_large; })) {
        const bool is_list =
            !terms.empty() && (terms.front().is_changeable() || terms.front().kind_ == Kind::rectangle);
        for (Value& term : terms) term = term.frozen();
        const Value sum = terms.empty() ? Value() : Value(Kind::sum, std::move(terms));
        return is_list ? sum.changeable() : sum;
    }
    std::int64_t total = 0;
    for (const Value& term : terms) {
        if (term.kind_ != Kind::number) return Value();
        total += term.number_;
    }
    return Value(static_cast<int>(std::clamp(total, -largest_number, largest_number)));
}

Value Value::changeable() const {
    Value value = *this;
    value.is_changed_ = std::make_shared<bool>(false);
    return value;
}

Value Value::frozen() const {
    Value value = *this;
    value.is_changed_ = nullptr;
    return value;
}

void Value::mark_changed() const {
    if (is_changed_) *is_changed_ = true;
}

bool Value::is_known() const {
    return kind_ != Kind::unknown && !is_changed() && (!parts_ || std::ranges::all_of(*parts_, &Value::is_known));
}

int Value::number(std::string_view what) const {
    if (kind_ != Kind::number) fail(what, "a whole number");
    return number_;
}

std::string Value::text(std::string_view what) const {
    if (kind_ == Kind::number) return std::to_string(number_);
    if (kind_ != Kind::text) fail(what, "a string");
    return std::string(text_);
}

Cell Value::cell(std::string_view what) const {
    const auto is_number = [](const Value& part) { return part.kind_ == Kind::number; };
    if (kind_ != Kind::list || parts_->size() != 2 || !std::ranges::all_of(*parts_, is_number)) {
        fail(what, "a pair of numbers, such as (2, 1)");
    }
    return {parts_->front().number_, parts_->back().number_};
}

std::vector<Value> Value::items(std::string_view what) const {
    if (!is_list() && kind_ != Kind::dict) fail(what, "a tuple, a list or a set");
    std::vector<Value> items;
    append_items(items);
    return items;
}

void Value::append_items(std::vector<Value>& items) const {
    const std::vector<Value>& parts = *parts_;
    if (kind_ == Kind::rectangle) {
        for (int x = parts[0].number_; x < parts[1].number_ && parts[2].number_ < parts[3].number_; ++x) {
            for (int y = parts[2].number_; y < parts[3].number_; ++y)
                items.push_back({Kind::list, {Value(x), Value(y)}});
        }
        return;
    }
    for (const Value& part : parts) {
        if (kind_ == Kind::sum) {
            part.append_items(items);
        } else {
            items.push_back(kind_ == Kind::dict ? part.parts_->front() : part);
        }
    }
}

std::vector<std::pair<Value, Value>> Value::entries(std::string_view what) const {
    if (kind_ != Kind::dict) fail(what, "a dict");
    std::vector<std::pair<Value, Value>> entries;
    for (const Value& pair : *parts_) entries.emplace_back(pair.parts_->front(), pair.parts_->back());
    return entries;
}

void Value::fail(std::string_view what, const char* expected) const {
    if (kind_ == Kind::too_large)
        throw model::BadLevel(std::string(what) + " holds more than the limit of 250x250 cells");
    throw model::BadLevel(std::string(what) + " must be " + expected);
}

}  // namespace puzzlescope::formats::python
