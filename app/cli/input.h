// FILE, --level and --goal, and the loop over the chosen levels that most subcommands are built on.
#pragma once

#include "app/cli/command.h"
#include "app/cli/json_line.h"
#include "core/formats/read.h"

namespace puzzlescope::cli {

/// A level that is not broken, with its place in the file.
struct NumberedLevel : model::Level {
    std::size_t number = 0;  ///< From 1.

    /// "Level 3, First Frost"
    [[nodiscard]] std::string heading() const;
    /// A line of --json output with `level`, `title` and `kind`.
    [[nodiscard]] JsonLine json() const;
};

class Input {
public:
    using Visitor = std::function<Exit(const NumberedLevel&)>;

    void declare(Options& options);

    /// Reads the file on first use. Throws ReadError, or UsageError if --level is past its end.
    const model::Collection& collection();
    /// How many levels are chosen.
    std::size_t count();
    [[nodiscard]] bool is_standard_input() const { return path_ == "-"; }

    /// Visits the chosen levels in order, until Ctrl+C, and returns the worst status. Warnings, broken levels, and a
    /// BadRequest or BadPlan from the visitor are reported on the way, and do not stop the other levels.
    Exit for_each_level(const Visitor& visit);

private:
    void choose(const std::string& range);
    Exit visit_level(const NumberedLevel& level, const Visitor& visit);
    void report(const NumberedLevel& level, const model::Remark& remark, std::string_view label = "") const;

    std::string path_;
    formats::ReadOptions read_options_;
    std::size_t first_ = 1;
    std::optional<std::size_t> last_;
    model::CollectionPtr collection_;
    /// Already reported. What holds for every level of a file, such as an assumed goal, is said once.
    std::vector<std::string> said_;
};

/// All of standard input, or enough of it to pass the limit on a file's size.
QByteArray read_standard_input();

}  // namespace puzzlescope::cli
