// What a Python file's names stand for, as far as that is sure without running it.
#pragma once

#include <map>
#include <set>

#include "core/formats/python/value.h"

namespace puzzlescope::formats::python {

/// A name is trusted from where it is given a value to the end of that block. Past a function, it is what it was
/// before; past a branch or a loop, which may or may not have run, it is unknown.
class Names {
public:
    enum class Block : std::uint8_t { branch, function };

    /// For a block whose header starts at this column.
    void enter(Block kind, std::size_t column);
    /// Leaves the blocks that a line starting at this column is outside of.
    void leave_to(std::size_t column);
    [[nodiscard]] std::size_t depth() const { return scopes_.size(); }
    [[nodiscard]] bool is_in_function() const { return innermost_function() != nullptr; }

    [[nodiscard]] Value get(std::string_view name) const;
    void set(std::string_view name, Value value);
    /// The value is changed in place, and so under every name that it has.
    void change(std::string_view name);
    /// `global name`: a function may set it at any time.
    void distrust(std::string_view name) { distrusted_.insert(name); }

    void add_parameter(std::string_view name);
    [[nodiscard]] bool is_parameter(std::string_view name) const;

private:
    struct Scope {
        Block kind;
        std::size_t column;
        std::map<std::string_view, Value> before{};  ///< The names that it sets, with their values outside it.
        std::set<std::string_view> parameters{};
    };

    [[nodiscard]] const Scope* innermost_function() const;

    std::map<std::string_view, Value> values_;
    std::vector<Scope> scopes_;
    std::set<std::string_view> distrusted_;
};

}  // namespace puzzlescope::formats::python
