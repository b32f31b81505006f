#include "ui/inspect/score_card.h"

#include "core/model/inspect/findings.h"
#include "core/model/text/numbers.h"
#include "ui/charts/card.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

using Answer = FigureTable::Entry;
using Tone = FigureTable::Tone;

Answer no_answer(const QString& reason) {
    return {QStringLiteral("–"), {}, Tone::muted, {}, reason};
}

Answer unknown(const QString& reason) {
    return {ScoreCard::tr("Unknown"), {}, Tone::muted, {}, reason};
}

/// For a question whose answer is yes unless there are faults.
Answer verdict(const model::Audit& audit, std::uint64_t faults, const QString& yes, const QString& no) {
    if (faults > 0) return {ScoreCard::tr("No"), {}, Tone::bad, {}, no.arg(whole_text(faults))};
    if (audit.complete) return {ScoreCard::tr("Yes"), {}, Tone::good, {}, yes};
    return unknown(audit.checked_nothing() ? ScoreCard::tr("No state was checked.")
                                           : ScoreCard::tr("No fault in the part covered."));
}

/// The same, for a question that only states with a known way to a goal can answer.
Answer verdict_on_solvable(const model::Audit& audit, std::uint64_t faults, const QString& yes, const QString& no) {
    if (audit.goals > 0) return verdict(audit, faults, yes, no);
    return (audit.complete ? no_answer : unknown)(qt(no_estimate_words(audit)));
}

/// For one of A*'s conditions, whose failure is no fault where the course does not ask for it.
Answer as_marked(const model::Audit& audit, Answer answer) {
    if (audit.conventions.rewards_admissibility || answer.tone != Tone::bad) return answer;
    answer.tone = Tone::muted;
    answer.tip += ' ' + ScoreCard::tr("Your course does not mark this.");
    return answer;
}

Answer percentage(const model::Audit& audit, double share, const QString& words) {
    return {qt(model::percent_words(share)), share, audit.complete ? Tone::plain : Tone::muted, {}, words};
}

Answer share_answer(const model::Audit& audit) {
    if (!audit.mean_share) return no_answer(qt(no_estimate_words(audit)));
    const bool is_over_all = audit.complete && called_dead_wrongly(audit) == 0;
    return percentage(audit, *audit.mean_share,
                      is_over_all ? ScoreCard::tr("The mean of h over the true distance.")
                                  : ScoreCard::tr("The mean of h over the true distance, where both are known."));
}

/// A partial audit proves only the plainest dead ends lost, so a share of those would flatter the heuristic.
Answer dead_end_answer(const model::Audit& audit) {
    const QString words = qt(dead_end_words(audit));
    if (!audit.complete) {
        if (misses_dead_ends(audit)) return {ScoreCard::tr("Not all"), {}, Tone::plain, {}, words};
        return unknown(words.isEmpty() ? ScoreCard::tr("No state was proved lost.") : words);
    }
    if (audit.dead_ends == 0) return no_answer(ScoreCard::tr("This level has none."));
    const auto spotted = static_cast<double>(audit.dead_ends_spotted + audit.dead_ends_marked);
    return percentage(audit, spotted / static_cast<double>(audit.dead_ends), words);
}

Answer waste_answer(const model::Audit& audit) {
    const std::optional<double> share = wasted_share(audit);
    if (!share) {
        return no_answer(audit.waste ? ScoreCard::tr("The search expanded nothing.")
                                     : ScoreCard::tr("No search was measured."));
    }
    const QString words = qt(waste_words(audit));
    if (audit.complete) return percentage(audit, *share, words);
    if (*share == 0) return unknown(words);
    return {ScoreCard::tr("≥ %1").arg(qt(model::percent_words(*share))), share, Tone::plain, {}, words};
}

const char* role_of(Tone tone) {
    return tone == Tone::good ? "good" : tone == Tone::bad ? "bad" : tone == Tone::muted ? "muted" : "";
}

}  // namespace

std::array<Score, all_scores.size()> scores_in_order(const model::Conventions& conventions) {
    if (conventions.rewards_admissibility) return all_scores;
    return {Score::waste,      Score::false_dead_ends, Score::dead_ends, Score::admissible,
            Score::consistent, Score::goals,           Score::share};
}

ScoreCard::ScoreCard() : grid_(new QGridLayout) {
    make_card(this)->addLayout(grid_);
    grid_->setHorizontalSpacing(12);
    grid_->setVerticalSpacing(7);
    grid_->setColumnStretch(3, 1);
    for (const Score score : all_scores) {
        Line& line = lines_[static_cast<std::size_t>(score)];
        line = {make_label(name(score)), make_label(), make_label({}, "muted"), make_paragraph({}, "muted")};
        emphasised(line.value)->setAccessibleName(name(score));
        line.value->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Unknown")) + 8);
        line.before->setAccessibleName(tr("%1, before the save").arg(name(score)));
    }
    arrange({});
}

void ScoreCard::arrange(const model::Conventions& conventions) {
    int row = 0;
    for (const Score score : scores_in_order(conventions)) {
        const Line& line = lines_[static_cast<std::size_t>(score)];
        int column = 0;
        for (QLabel* label : {line.name, line.value, line.before, line.detail}) {
            grid_->removeWidget(label);
            grid_->addWidget(label, row, column++);
        }
        ++row;
    }
}

void ScoreCard::show_audit(const model::Audit* audit, const model::Audit* before) {
    for (const Score score : all_scores) {
        const Line& line = lines_[static_cast<std::size_t>(score)];
        const Answer now = audit != nullptr ? answer(score, *audit) : no_answer(question(score));
        line.value->setText(now.text);
        set_role(line.value, role_of(now.tone));
        line.detail->setText(now.tip);
        line.before->setVisible(before != nullptr);
        if (before == nullptr) continue;
        line.before->setText(tr("was %1").arg(answer(score, *before).text));
        line.before->setToolTip(plain_tip(answer(score, *before).tip));
    }
}

QString ScoreCard::name(Score score) {
    const std::array names{tr("Admissible"), tr("Consistent"),         tr("No false dead ends"),
                           tr("0 at goals"), tr("Share of the truth"), tr("Dead ends spotted"),
                           tr("Wasted work")};
    return names[static_cast<std::size_t>(score)];
}

QString ScoreCard::question(Score score) {
    const std::array questions{tr("Is h never above the true distance?"),
                               tr("Is h 0 at goals, and does no step lower it by more than 1?"),
                               tr("Does it call no solvable position dead?"),
                               tr("Is h 0 wherever the game is won?"),
                               tr("How much of the true distance does h see?"),
                               tr("How many lost states does it know?"),
                               tr("How much of the search's work goes on lost positions?")};
    return questions[static_cast<std::size_t>(score)];
}

Answer ScoreCard::answer(Score score, const model::Audit& audit) {
    switch (score) {
        case Score::admissible:
            return as_marked(audit,
                             verdict_on_solvable(audit, audit.overestimates, tr("h is never above the true distance."),
                                                 tr("States where h is too high: %1.")));
        case Score::consistent:
            return as_marked(audit, verdict(audit, audit.inconsistencies, tr("No step lowers h by more than 1."),
                                            tr("Steps where h falls too fast, and goals where it is not 0: %1.")));
        case Score::false_dead_ends:
            return verdict_on_solvable(audit, called_dead_wrongly(audit), tr("It calls no solvable position dead."),
                                       tr("Solvable states that it calls dead: %1."));
        case Score::goals:
            return as_marked(audit, verdict_on_solvable(audit, audit.goals_not_zero, tr("h is 0 at every goal."),
                                                        tr("Goals where it is not: %1.")));
        case Score::share: return share_answer(audit);
        case Score::dead_ends: return dead_end_answer(audit);
        case Score::waste: break;
    }
    return waste_answer(audit);
}

}  // namespace puzzlescope::ui
