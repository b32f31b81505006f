#include "core/model/inspect/audit_report.h"

#include <algorithm>

#include "core/model/compare/escape.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::model {
namespace {

std::string verdict_word(std::optional<bool> verdict) {
    return !verdict ? "unknown" : *verdict ? "yes" : "no";
}

/// A partial audit gives only the least that a figure can be.
std::string lower_bound_words(const Audit& audit, bool is_zero, const std::string& figure) {
    if (audit.complete) return figure;
    return is_zero ? "unknown" : "at least " + figure;
}

std::string count_cell(const Audit& audit, std::uint64_t count) {
    return lower_bound_words(audit, count == 0, grouped(count));
}

std::string share_cell(const Audit& audit) {
    if (!audit.mean_share) return "-";
    return percent_words(*audit.mean_share) + (audit.complete ? "" : " of those known");
}

std::string waste_cell(const Audit& audit) {
    const std::optional<double> share = wasted_share(audit);
    return share ? lower_bound_words(audit, *share == 0, percent_words(*share)) : "-";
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
              verdict_word(audit.admissible()), verdict_word(audit.consistent()),
              count_cell(audit, called_dead_wrongly(audit)), count_cell(audit, audit.goals_not_zero), share_cell(audit),
              waste_cell(audit)}) {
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
    for (const Finding& finding : findings_of(audit, level.metric, level.terms)) {
        text += "### " + finding.title + "\n\n" + markdown_text(finding.words) + "\n\n" +
                code_block(picture_of(*level.puzzle, finding));
    }
    return text;
}

std::string levels_words(std::size_t count) {
    return grouped(count) + (count == 1 ? " level" : " levels");
}

/// One of an audit's questions, and the words for each answer to it.
struct Question {
    std::size_t levels_at_fault;
    std::string fault;   ///< Follows "It".
    std::string virtue;  ///< Follows "It".
    bool has_evidence;   ///< Something was checked that could have shown the fault.
};

std::string answer_to(const Question& question, const AuditTotals& totals) {
    const std::string all = levels_words(totals.levels);
    if (question.levels_at_fault > 0) {
        return "It " + question.fault + " on " + grouped(question.levels_at_fault) + " of " + all + ".";
    }
    if (!question.has_evidence) return "Nothing shows whether it " + question.fault + ", as no goal was reached.";
    if (totals.complete < totals.levels) return "Whether it " + question.fault + " is unknown: no case was found.";
    return "It " + question.virtue + (totals.levels == 1 ? " on this level." : " on these " + all + ".");
}

std::string coverage_sentence(const AuditTotals& totals) {
    const std::string all = levels_words(totals.levels);
    if (totals.complete == totals.levels) return "Every state of " + all + " was checked.";
    const std::string none = totals.unchecked > 0 ? ", and none on " + grouped(totals.unchecked) : "";
    return "This audit is partial: every state was checked on " + grouped(totals.complete) + " of " + all + none + ".";
}

std::string waste_sentence(const AuditTotals& totals) {
    if (totals.expanded == 0) return "";
    const std::string share = percent_words(static_cast<double>(totals.lost) / static_cast<double>(totals.expanded));
    const std::string least = totals.lost == 0 ? "an unknown part" : "at least " + share;
    return "Searches with it spent " + (totals.is_waste_exact ? share : least) + " of " + grouped(totals.expanded) +
           " expansions in lost positions.";
}

}  // namespace

void AuditTotals::add(const Audit& audit) {
    ++levels;
    complete += audit.complete ? 1 : 0;
    unchecked += audit.checked_nothing() ? 1 : 0;
    with_goals += audit.goals > 0 ? 1 : 0;
    conventions = audit.conventions;
    inadmissible += audit.overestimate ? 1 : 0;
    inconsistent += audit.inconsistency ? 1 : 0;
    with_false_dead_ends += audit.false_dead_end ? 1 : 0;
    not_zero_at_goals += audit.goal_not_zero ? 1 : 0;
    failed += audit.fault ? 1 : 0;
    if (!audit.waste) return;
    expanded += audit.waste->expanded;
    lost += audit.waste->lost;
    is_waste_exact = is_waste_exact && audit.complete;
}

std::vector<std::string> summary_of(const AuditTotals& totals) {
    const auto answer = [&](const Question& question) { return answer_to(question, totals); };
    const std::string failure = totals.failed > 0 ? answer({totals.failed, "fails", "", true}) : "";
    const bool knows_distances = totals.with_goals > 0;
    const std::string admissible = answer({totals.inadmissible, "overestimates", "is admissible", knows_distances});
    const std::string consistent = answer({totals.inconsistent, "is inconsistent", "is consistent", true});
    const std::string goals =
        answer({totals.not_zero_at_goals, "is not 0 at a goal", "is 0 at every goal", knows_distances});
    const std::string dead_ends = answer({totals.with_false_dead_ends, "calls a solvable position dead",
                                          "calls no solvable position dead", knows_distances});
    const std::string coverage = coverage_sentence(totals);
    const std::string waste = waste_sentence(totals);

    std::vector<std::string> sentences;
    if (totals.unchecked == totals.levels) {
        sentences = {"No state was checked, so this audit shows nothing.", failure};
    } else if (totals.conventions.rewards_admissibility) {
        sentences = {coverage, failure, admissible, consistent, dead_ends, goals, waste};
    } else {
        const std::string aside = "The rest is not marked: " + marking_words(totals.conventions);
        sentences = {coverage, failure, dead_ends, waste, aside, admissible, consistent, goals};
    }
    std::erase(sentences, "");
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
