#include "core/model/inspect/audit_report.h"

#include <algorithm>

#include "core/model/compare/escape.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::model {
namespace {

std::string verdict_word(std::optional<bool> verdict) {
    return !verdict ? "unknown" : *verdict ? "yes" : "no";
}

std::string percent_or_dash(std::optional<double> share) {
    return share ? percent_words(*share) : "-";
}

std::string level_name(const LevelAudit& level) {
    return "Level " + std::to_string(level.index + 1) + (level.title.empty() ? "" : ", " + markdown_text(level.title));
}

/// Indented, as nothing in a vehicle's name can end such a block.
std::string code_block(const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) text += "    " + line + '\n';
    return text + '\n';
}

std::string level_table(std::span<const LevelAudit> levels) {
    std::string text =
        "| level | states | admissible | consistent | solvable but called dead | goals not 0 | share of the true "
        "distance | expansions in lost positions |\n| --- | --- | --- | --- | --- | --- | --- | --- |\n";
    for (const LevelAudit& level : levels) {
        const Audit& audit = level.audit;
        for (const std::string& cell :
             {level_name(level), grouped(audit.states) + (audit.complete ? "" : ", not all"),
              verdict_word(audit.admissible()), verdict_word(audit.consistent()), grouped(called_dead_wrongly(audit)),
              grouped(audit.goals_not_zero), percent_or_dash(audit.mean_share), percent_or_dash(wasted_share(audit))}) {
            text += "| " + cell + " ";
        }
        text += "|\n";
    }
    return text + '\n';
}

std::string level_section(const LevelAudit& level) {
    const Audit& audit = level.audit;
    std::string text = "## " + level_name(level) + "\n\nCounted in " + std::string(name_of(level.metric)) + ".";
    for (const std::string& words : {coverage_words(audit), dead_end_words(audit), waste_words(audit)}) {
        if (!words.empty()) text += " " + markdown_text(words);
    }
    text += "\n\n";
    if (audit.fault) {
        text += "### It fails\n\n" + markdown_text(audit.fault->text()) + "\n\n";
        if (audit.fault->position) text += code_block(level.puzzle->picture(*audit.fault->position));
    }
    for (const Finding& finding : findings_of(audit, level.metric)) {
        text += "### " + finding.title + "\n\n" + markdown_text(finding.words) + "\n\n" +
                code_block(picture_of(*level.puzzle, finding));
    }
    return text;
}

}  // namespace

void AuditTotals::add(const Audit& audit) {
    ++levels;
    complete += audit.complete ? 1 : 0;
    inadmissible += audit.overestimate ? 1 : 0;
    inconsistent += audit.inconsistency ? 1 : 0;
    with_false_dead_ends += audit.false_dead_end ? 1 : 0;
    not_zero_at_goals += audit.goal_not_zero ? 1 : 0;
    failed += audit.fault ? 1 : 0;
    if (!audit.waste) return;
    expanded += audit.waste->expanded;
    lost += audit.waste->lost;
}

std::vector<std::string> summary_of(const AuditTotals& totals) {
    const std::string all = grouped(totals.levels) + (totals.levels == 1 ? " level" : " levels");
    const bool whole = totals.complete == totals.levels;
    std::vector<std::string> sentences;
    const auto say = [&](std::size_t count, const std::string& fault, const std::string& virtue) {
        sentences.push_back(count > 0 ? "It " + fault + " on " + grouped(count) + " of " + all + "."
                                      : "It " + virtue + (whole ? "." : ", as far as was checked."));
    };
    if (totals.failed > 0) say(totals.failed, "fails", "");
    say(totals.inadmissible, "overestimates", "is admissible");
    say(totals.inconsistent, "is inconsistent", "is consistent");
    say(totals.with_false_dead_ends, "calls a solvable position dead", "calls no solvable position dead");
    say(totals.not_zero_at_goals, "is not 0 at a goal", "is 0 at every goal");
    if (totals.expanded > 0) {
        const double share = static_cast<double>(totals.lost) / static_cast<double>(totals.expanded);
        sentences.push_back("Searches with it spent " + std::string(whole ? "" : "at least ") + percent_words(share) +
                            " of " + grouped(totals.expanded) + " expansions in lost positions.");
    }
    sentences.push_back("Every state was checked on " + grouped(totals.complete) + " of " + all + ".");
    return sentences;
}

std::vector<std::string> picture_of(const Puzzle& puzzle, const Finding& finding) {
    constexpr std::size_t gap = 4;
    std::vector<std::string> lines;
    for (const Finding::Exhibit& board : finding.boards) {
        const std::size_t margin = lines.empty() ? 0 : std::ranges::max(lines, {}, &std::string::size).size() + gap;
        const std::vector<std::string> picture = puzzle.picture(board.position);
        lines.resize(std::max(lines.size(), picture.size()));
        for (std::size_t row = 0; row < picture.size(); ++row) {
            lines[row].resize(margin, ' ');
            lines[row] += picture[row];
        }
    }
    return lines;
}

std::string audit_markdown(const std::string& heuristic, std::span<const LevelAudit> levels) {
    AuditTotals totals;
    for (const LevelAudit& level : levels) totals.add(level.audit);
    std::string text = "# Audit of " + markdown_text(heuristic) + "\n\n";
    for (const std::string& sentence : summary_of(totals)) text += "- " + sentence + '\n';
    text += '\n' + level_table(levels);
    for (const LevelAudit& level : levels) text += level_section(level);
    text.pop_back();
    return text;
}

}  // namespace puzzlescope::model
