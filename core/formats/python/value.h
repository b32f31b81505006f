// The value of a Python literal. Sums and rectangles are spelt out only when a level is built, so that a short file
// cannot ask for much memory.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/model/geometry.h"

namespace puzzlescope::formats::python {

class Value {
public:
    enum class Kind : std::uint8_t {
        unknown,  ///< Not a literal, or holding something that is not.
        none,
        number,  ///< True and False are 1 and 0.
        text,
        list,       ///< A tuple or a set too.
        dict,       ///< Its parts are pairs.
        sum,        ///< Its parts are lists.
        rectangle,  ///< Its parts are x0, x1, y0 and y1.
        too_large,
    };

    explicit Value(Kind kind = Kind::unknown) : kind_(kind) {}
    explicit Value(int number) : kind_(Kind::number), number_(number) {}
    explicit Value(std::string_view text) : kind_(Kind::text), text_(text) {}
    Value(Kind kind, std::vector<Value> parts);

    /// What `+` gives.
    static Value sum_of(std::vector<Value> terms);

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool is_list() const { return kind_ == Kind::list || kind_ == Kind::sum || kind_ == Kind::rectangle; }

    /// The same as a list, a set or a dict, which unlike a tuple can be changed in place. Its copies share that fate.
    [[nodiscard]] Value changeable() const;
    /// A copy that later changes to this one do not reach.
    [[nodiscard]] Value frozen() const;
    [[nodiscard]] bool is_changeable() const { return is_changed_ != nullptr; }
    void mark_changed() const;
    [[nodiscard]] bool is_changed() const { return is_changed_ && *is_changed_; }
    /// Whether it is what it was written as, and so is everything in it.
    [[nodiscard]] bool is_known() const;

    // These throw BadLevel, saying `what` the value is for, if it is something else.

    [[nodiscard]] int number(std::string_view what) const;
    /// A number will do, as in a vehicle's name.
    [[nodiscard]] std::string text(std::string_view what) const;
    [[nodiscard]] Cell cell(std::string_view what) const;
    /// Of a dict, its keys.
    [[nodiscard]] std::vector<Value> items(std::string_view what) const;
    [[nodiscard]] std::vector<std::pair<Value, Value>> entries(std::string_view what) const;

    /// More than any level needs, counting every value inside.
    static constexpr std::size_t most_values = 200'000;

private:
    void append_items(std::vector<Value>& items) const;
    [[noreturn]] void fail(std::string_view what, const char* expected) const;

    Kind kind_;
    std::uint16_t depth_ = 0;
    int number_ = 0;
    std::size_t size_ = 1;  ///< Every value inside, as if spelt out.
    std::string_view text_;
    std::shared_ptr<const std::vector<Value>> parts_;
    std::shared_ptr<bool> is_changed_;
};

}  // namespace puzzlescope::formats::python
