// A comparison written out as CSV, JSON or Markdown, a level at a time.
#pragma once

#include <iosfwd>

#include "core/model/compare/standings.h"

namespace puzzlescope::model {

enum class ReportFormat : std::uint8_t {
    csv,         ///< A line for each trial.
    json,        ///< One document, with the standings.
    json_lines,  ///< An object for each level, one to a line.
    markdown,    ///< A table of trials, then one of standings.
};

class Report {
public:
    /// Writes the heading. The stream must outlive the report.
    Report(std::ostream& out, ReportFormat format, std::vector<Contender> contenders);

    void add(const LevelTrials& row);
    void finish();

private:
    void add_json(const LevelTrials& row);
    void write_line(const std::vector<std::string>& cells);
    void write_heading(const std::vector<std::string>& keys);

    std::ostream& out_;
    const ReportFormat format_;
    const std::vector<Contender> contenders_;
    Standings standings_;
};

/// The name of a figure's column or key: "peak_memory_bytes".
std::string_view key_of(Figure figure);

}  // namespace puzzlescope::model
