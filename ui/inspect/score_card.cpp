#include "ui/inspect/score_card.h"

#include <QGridLayout>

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

/// For a question whose answer is yes unless there are faults.
Answer verdict(const model::Audit& audit, std::uint64_t faults, const QString& yes, const QString& no) {
    if (faults > 0) return {ScoreCard::tr("No"), {}, Tone::bad, {}, no.arg(whole_text(faults))};
    if (audit.complete) return {ScoreCard::tr("Yes"), {}, Tone::good, {}, yes};
    return {ScoreCard::tr("Unknown"), {}, Tone::muted, {}, ScoreCard::tr("No fault in the part covered.")};
}

Answer percentage(const model::Audit& audit, double share, const QString& words) {
    return {qt(model::percent_words(share)), share, audit.complete ? Tone::plain : Tone::muted, {}, words};
}

const char* role_of(Tone tone) {
    return tone == Tone::good ? "good" : tone == Tone::bad ? "bad" : tone == Tone::muted ? "muted" : "";
}

}  // namespace

ScoreCard::ScoreCard() {
    auto* grid = new QGridLayout;
    make_card(this)->addLayout(grid);
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(7);
    grid->setColumnStretch(3, 1);
    for (int row = 0; const Score score : all_scores) {
        Line& line = lines_[static_cast<std::size_t>(row)];
        line = {make_label(), make_label({}, "muted"), make_paragraph({}, "muted")};
        line.value->setAccessibleName(name(score));
        line.value->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Unknown")) + 8);
        line.before->setAccessibleName(tr("%1, before the save").arg(name(score)));
        grid->addWidget(make_label(name(score)), row, 0);
        grid->addWidget(emphasised(line.value), row, 1);
        grid->addWidget(line.before, row, 2);
        grid->addWidget(line.detail, row++, 3);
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
    const std::array questions{
        tr("Is h never above the true distance?"),          tr("Does no step lower h by more than 1?"),
        tr("Does it call no solvable position dead?"),      tr("Is h 0 wherever the game is won?"),
        tr("How much of the true distance does h see?"),    tr("How many lost states does it know?"),
        tr("How much of A*'s work goes on lost positions?")};
    return questions[static_cast<std::size_t>(score)];
}

Answer ScoreCard::answer(Score score, const model::Audit& audit) {
    switch (score) {
        case Score::admissible:
            return verdict(audit, audit.overestimates, tr("h is never above the true distance."),
                           tr("States where h is too high: %1."));
        case Score::consistent:
            return verdict(audit, audit.inconsistencies, tr("No step lowers h by more than 1."),
                           tr("Places where h falls too fast: %1."));
        case Score::false_dead_ends:
            return verdict(audit, called_dead_wrongly(audit), tr("It calls no solvable position dead."),
                           tr("Solvable states that it calls dead: %1."));
        case Score::goals:
            return verdict(audit, audit.goals_not_zero, tr("h is 0 at every goal."), tr("Goals where it is not: %1."));
        case Score::share:
            if (!audit.mean_share) return no_answer(tr("No state has a known way to a goal."));
            return percentage(audit, *audit.mean_share, tr("The mean of h over the true distance."));
        case Score::dead_ends:
            if (audit.dead_ends == 0)
                return no_answer(audit.complete ? tr("This level has none.") : tr("None in the part covered."));
            return percentage(audit,
                              static_cast<double>(audit.dead_ends_spotted + audit.dead_ends_marked) /
                                  static_cast<double>(audit.dead_ends),
                              qt(dead_end_words(audit)));
        case Score::waste: break;
    }
    const std::optional<double> share = wasted_share(audit);
    return share ? percentage(audit, *share, qt(waste_words(audit))) : no_answer(tr("No search was measured."));
}

}  // namespace puzzlescope::ui
