// FILE, --level and the options of the readers, and the loop over the chosen levels that most subcommands are built on.
#pragma once

#include "app/cli/command.h"
#include "core/formats/read.h"
#include "core/model/text/json.h"

namespace puzzlescope::cli {

/// A level that is not broken, with its place in the file.
struct NumberedLevel : model::Level {
    std::size_t number = 0;  ///< From 1.

    /// "Level 3, First Frost"
    [[nodiscard]] std::string heading() const;
    /// A line of --json output with `level`, `title`, `kind` and `assumptions`.
    [[nodiscard]] model::JsonObject json() const;
    /// To follow a result in text: a line for each assumption, each with a line end before it.
    [[nodiscard]] std::string assumptions_text() const;

    /// One of those two has been used. Otherwise Input notes the assumptions on standard error.
    mutable bool has_shown_assumptions = false;
};

class Input {
public:
    using Visitor = std::function<Exit(const NumberedLevel&)>;

    void declare(Options& options);

    /// Reads the files, or the board typed in their place, on first use. Throws ReadError, or UsageError if --level is
    /// past its end.
    const model::Collection& collection();
    /// How many levels are chosen.
    std::size_t count();
    [[nodiscard]] bool is_standard_input() const { return paths_.size() == 1 && paths_.front() == "-"; }

    /// Visits the chosen levels in order, until Ctrl+C, and returns the worst status. Warnings, broken levels, and a
    /// BadRequest or BadPlan from the visitor are reported on the way, and do not stop the other levels.
    Exit for_each_level(const Visitor& visit);

private:
    model::CollectionPtr read();
    /// Whether this has not been said before.
    bool is_news(const std::string& text);
    void suggest_other_readings(const NumberedLevel& level);
    void note_assumptions(const NumberedLevel& level);
    Exit visit_level(const NumberedLevel& level, const Visitor& visit);
    void report(const NumberedLevel& level, const model::Remark& remark, std::string_view label = "") const;

    std::vector<std::string> paths_;
    formats::ReadOptions read_options_;
    std::size_t first_ = 1;
    std::optional<std::size_t> last_;
    model::CollectionPtr collection_;
    /// Already reported. What holds for every level of a file, such as an assumed goal, is said once.
    std::vector<std::string> said_;
    std::size_t suggestions_ = 0;
};

/// All of standard input, or enough of it to pass the limit on a file's size.
QByteArray read_standard_input();

}  // namespace puzzlescope::cli
