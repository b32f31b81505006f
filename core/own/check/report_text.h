// A check's reports in words, and as files for a teacher.
#pragma once

#include "core/model/text/json.h"
#include "core/own/check/report.h"

namespace puzzlescope::check {

/// What follows a part's verdict: its reason, or how many cases it passed.
std::string verdict_words(const PartReport& part);
/// What it solved, beside the baseline and the optimum. Empty for a part that was not scored.
std::vector<std::string> score_words(const Report& report, const PartReport& part);
/// "5 parts right, 1 wrong"
std::string summary_words(const Report& report);
/// "hw3.py:12", or empty if no line is known.
std::string place_of(const Report& report, const PartReport& part);

/// The board at fault as text. A floor that no wall encloses is drawn as '-', so that the board's size shows.
std::vector<std::string> fault_picture(const Fault& fault);

/// Whose each report is: the shortest part of its path that tells it from the others.
std::vector<std::string> student_names(std::span<const Report> reports);

/// With this folder, which ends in a slash, left out of each path that the report names.
Report relative_to(Report report, const std::string& folder);

model::JsonObject report_json(const Report& report);
/// A row for each file, with a column for each part that any has.
std::string reports_csv(std::span<const Report> reports);
/// For handing back. It says nothing of any other student.
std::string report_markdown(const Report& report);

}  // namespace puzzlescope::check
