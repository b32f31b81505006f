#include "core/formats/python/names.h"

#include <algorithm>
#include <span>
#include <utility>

namespace puzzlescope::formats::python {

void Names::enter(Block kind, std::size_t column) {
    scopes_.push_back({kind, column});
}

void Names::leave_to(std::size_t column) {
    while (!scopes_.empty() && scopes_.back().column >= column) {
        const Scope scope = std::move(scopes_.back());
        scopes_.pop_back();
        for (const auto& [name, value] : scope.before) {
            values_[name] = value;
            if (scope.kind == Block::branch) set(name, Value());
        }
    }
}

Value Names::get(std::string_view name) const {
    const auto found = values_.find(name);
    return found == values_.end() || found->second.is_changed() || distrusted_.contains(name) ? Value() : found->second;
}

void Names::set(std::string_view name, Value value) {
    Value old = std::exchange(values_[name], std::move(value));
    if (!scopes_.empty()) scopes_.back().before.emplace(name, std::move(old));
}

void Names::change(std::string_view name) {
    get(name).mark_changed();
    const Scope* function = innermost_function();
    if (function == nullptr) return set(name, Value());
    // A function that changes a name from outside may be called after that name is given any later value.
    const auto sets_it = [&](const Scope& scope) { return scope.before.contains(name); };
    if (std::ranges::none_of(std::span(function, &scopes_.back() + 1), sets_it)) return distrust(name);
    set(name, Value());
}

void Names::add_parameter(std::string_view name) {
    set(name, Value());
    scopes_.back().parameters.insert(name);
}

bool Names::is_parameter(std::string_view name) const {
    return std::ranges::any_of(scopes_, [&](const Scope& scope) { return scope.parameters.contains(name); });
}

const Names::Scope* Names::innermost_function() const {
    const auto found = std::find_if(scopes_.rbegin(), scopes_.rend(),
                                    [](const Scope& scope) { return scope.kind == Block::function; });
    return found == scopes_.rend() ? nullptr : &*found;
}

}  // namespace puzzlescope::formats::python
