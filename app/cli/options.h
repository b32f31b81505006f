// How a subcommand declares its options. Only main.cpp knows the parser, which is slow to compile.
#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace puzzlescope::cli {

/// The arguments make no sense. The message says what would.
struct UsageError : std::runtime_error {
    using runtime_error::runtime_error;
};

struct Option {
    /// Receives a value as typed. Throws UsageError, to which the option's name is added.
    using Taker = std::function<void(const std::string&)>;

    std::string name;         ///< "--time", or "FILE" for a positional argument.
    std::string placeholder;  ///< "SECONDS"; empty for a flag or a positional argument.
    std::string help;
    Taker take;
    bool required = false;
    bool repeats = false;  ///< It takes several values, or may be given several times.
};

class Options {
public:
    /// The result is valid until the next option is added.
    Option& add(std::string name, std::string placeholder, std::string help, Option::Taker take);
    void flag(std::string name, std::string help, bool& target);
    /// A required argument without a name.
    Option& positional(std::string name, std::string help, Option::Taker take);

    [[nodiscard]] const std::vector<Option>& all() const { return options_; }

private:
    std::vector<Option> options_;
};

// These throw UsageError for text that is not such a number.
std::int64_t whole_number(const std::string& text, std::int64_t least, std::int64_t most);
double non_negative_number(const std::string& text);
/// N or A-B: the first and the last, counted from 1.
std::pair<std::size_t, std::size_t> level_range(const std::string& text);

/// The items' names with commas between, for help and messages.
template <class Items, class Name>
std::string listed(const Items& items, Name name) {
    std::string text;
    for (const auto& item : items) text.append(text.empty() ? "" : ", ").append(std::invoke(name, item));
    return text;
}

[[noreturn]] void fail_choice(const std::string& text, const std::string& choices);

}  // namespace puzzlescope::cli
