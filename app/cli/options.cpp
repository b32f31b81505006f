#include "app/cli/options.h"

#include <charconv>

#include "app/cli/suggestion.h"
#include "core/formats/text/scan.h"
#include "core/model/errors.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::cli {

Option& Options::add(std::string name, std::string placeholder, std::string help, Option::Taker take) {
    options_.push_back({std::move(name), std::move(placeholder), std::move(help), std::move(take)});
    return options_.back();
}

void Options::flag(std::string name, std::string help, bool& target) {
    add(std::move(name), "", std::move(help), [&target](const std::string& /*text*/) { target = true; });
}

Option& Options::positional(std::string name, std::string help, Option::Taker take) {
    Option& option = add(std::move(name), "", std::move(help), std::move(take));
    option.required = true;
    return option;
}

std::int64_t whole_number(const std::string& text, std::int64_t least, std::int64_t most) {
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error == std::errc() && end == text.data() + text.size() && number >= least && number <= most) return number;
    throw UsageError("'" + text + "' is not a whole number from " + std::to_string(least) + " to " +
                     std::to_string(most));
}

double non_negative_number(const std::string& text) {
    if (const std::optional<double> number = model::parse_number(text); number && *number >= 0) return *number;
    throw UsageError("'" + text + "' is not a number of 0 or more");
}

std::pair<std::size_t, std::size_t> level_range(const std::string& text) {
    constexpr auto most = static_cast<std::int64_t>(model::limits::levels);
    const std::size_t dash = text.find('-', 1);
    const std::int64_t first = whole_number(text.substr(0, dash), 1, most);
    const std::int64_t last = dash == std::string::npos ? first : whole_number(text.substr(dash + 1), first, most);
    return {first, last};
}

void fail_choice(const std::string& text, const std::string& choices) {
    const std::vector<std::string_view> names = formats::split(choices, ", ");
    throw UsageError("'" + text + "' is not one of " + choices + suggestion(text, {names.begin(), names.end()}));
}

}  // namespace puzzlescope::cli
