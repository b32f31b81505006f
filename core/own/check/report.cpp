#include "core/own/check/report.h"

#include <algorithm>
#include <tuple>

namespace puzzlescope::check {
namespace {

/// Adds up a figure of each run that solved its problem.
template <class Figure>
auto total_over_solved(const Report& report, Figure figure) {
    decltype(figure(Run())) total = 0;
    for (const PartReport& part : report.parts) {
        if (part.verdict != Verdict::right) continue;
        for (const Run& run : part.runs) total += run.cost ? figure(run) : 0;
    }
    return total;
}

/// The greater is the better.
auto merit_of(const Report& report) {
    const double effort = report.is_ranked_by_time ? report.seconds() : static_cast<double>(report.moves());
    return std::tuple(report.count(Verdict::right), report.solved(), -effort, report.error.empty());
}

}  // namespace

std::string_view name_of(Verdict verdict) {
    constexpr std::array<std::string_view, 4> names{"right", "wrong", "missing", "unknown"};
    return names.at(static_cast<std::size_t>(verdict));
}

Run Run::of(std::optional<Plan> plan, double seconds) {
    Run run{.plan = std::move(plan), .seconds = seconds};
    if (run.plan) run.cost = static_cast<Cost>(run.plan->size());
    return run;
}

std::size_t PartReport::solved() const {
    return static_cast<std::size_t>(std::ranges::count_if(runs, [](const Run& run) { return run.cost.has_value(); }));
}

const PartReport* Report::find(std::string_view name) const {
    const auto found = std::ranges::find(parts, name, &PartReport::name);
    return found == parts.end() ? nullptr : &*found;
}

bool Report::is_right(std::string_view name) const {
    const PartReport* part = find(name);
    return part != nullptr && part->verdict == Verdict::right;
}

std::size_t Report::count(Verdict verdict) const {
    return static_cast<std::size_t>(std::ranges::count(parts, std::optional(verdict), &PartReport::verdict));
}

std::size_t Report::solved() const {
    return total_over_solved(*this, [](const Run& /*run*/) { return std::size_t{1}; });
}

std::size_t Report::moves() const {
    return total_over_solved(*this, [](const Run& run) { return static_cast<std::size_t>(*run.cost); });
}

double Report::seconds() const {
    return total_over_solved(*this, [](const Run& run) { return run.seconds; });
}

void rank(std::span<Report> reports) {
    std::vector<decltype(merit_of(reports[0]))> merits;
    merits.reserve(reports.size());
    for (const Report& report : reports) merits.push_back(merit_of(report));
    for (std::size_t own = 0; own < reports.size(); ++own) {
        Report& report = reports[own];
        report.rank = report.is_finished ? 1 : 0;
        for (std::size_t other = 0; other < reports.size() && report.is_finished; ++other) {
            // A file that was not recognised comes after all the others.
            const bool is_rival = report.assignment.empty() || reports[other].assignment == report.assignment;
            if (is_rival && reports[other].is_finished && merits[other] > merits[own]) ++report.rank;
        }
    }
}

}  // namespace puzzlescope::check
