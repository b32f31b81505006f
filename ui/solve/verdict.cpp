#include "ui/solve/verdict.h"

#include "core/formats/deciding.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

QString sentences(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(' ');
}

}  // namespace

Verdict Verdict::so_far(const search::Statistics& statistics, model::Metric metric, const SearchTask& task) {
    if (task.to_beat) {
        const QString aim = tr("The solution to beat has %1.").arg(Words::cost(*task.to_beat, metric));
        if (statistics.best_cost >= *task.to_beat) return {tr("Shortening…"), aim};
        return {tr("%1 so far").arg(Words::cost(statistics.best_cost, metric)), aim};
    }
    if (statistics.best_cost >= infinite_cost) return {tr("Searching…"), tr("There is no plan yet.")};
    return {tr("%1 so far").arg(Words::cost(statistics.best_cost, metric)),
            sentences({origin(task), tr("Looking for a shorter plan…")})};
}

Verdict Verdict::of(const model::SolveResult& result, const SearchTask& task) {
    if (task.to_beat) return of_shortening(result, *task.to_beat);
    Verdict verdict = of_solving(result, task);
    if (task.assumed.isEmpty() || task.moves_before > 0 || !formats::may_be_misread(result)) return verdict;
    return {tr("%1, as it is read").arg(verdict.headline), tr("This assumes that %1.").arg(task.assumed)};
}

Verdict Verdict::of_solving(const model::SolveResult& result, const SearchTask& task) {
    if (result.status == search::Status::unsolvable) {
        if (task.moves_before == 0) return {tr("No solution"), tr("The search proved that this level cannot be won.")};
        const QString proof = tr("The search proved that the game cannot be won after move %1.");
        return {tr("No way to win"), proof.arg(whole_text(task.moves_before))};
    }
    if (!result.plan) return {tr("No plan found"), unproved(result)};

    const QString best = Words::cost(result.statistics.best_cost, result.metric);
    if (!result.optimal()) return {best, sentences({origin(task), unproved(result)})};
    const QString proof = task.moves_before == 0 ? tr("No plan has fewer %1.") : tr("No plan from there has fewer %1.");
    return {tr("%1, optimal").arg(best), sentences({origin(task), proof.arg(Words::metric(result.metric))})};
}

Verdict Verdict::of_shortening(const model::SolveResult& result, Cost to_beat) {
    const Cost cost = result.statistics.best_cost;
    const QString best = Words::cost(cost, result.metric);
    if (cost < to_beat) {
        const QString change = tr("From %1 down to %2.").arg(whole_text(to_beat), best);
        return {tr("Shorter by %1").arg(Words::cost(to_beat - cost, result.metric)),
                sentences({change, result.optimal() ? tr("That is optimal.") : ending(result)})};
    }
    if (result.optimal()) return {tr("Already optimal"), tr("No plan has fewer than %1.").arg(best)};
    return {tr("Nothing shorter found"), sentences({tr("It stays at %1.").arg(best), ending(result)})};
}

QString Verdict::unproved(const model::SolveResult& result) {
    const Cost bound = result.statistics.lower_bound;
    if (bound == 0) return ending(result);
    return sentences({ending(result), tr("Any plan needs at least %1.").arg(Words::cost(bound, result.metric))});
}

QString Verdict::ending(const model::SolveResult& result) {
    if (result.fault) return tr("The heuristic failed.");
    const search::Statistics& found = result.statistics;
    const QString time = rough_duration_text(found.seconds);
    switch (result.ending) {
        case search::Ending::time: return tr("Time ran out after %1.").arg(time);
        case search::Ending::memory: return tr("Memory ran out after %1.").arg(time);
        case search::Ending::cancelled: return tr("Stopped after %1.").arg(time);
        case search::Ending::budget:
            return tr("The budget ran out after %1 expansions.").arg(count_text(found.expanded));
        case search::Ending::finished: break;
    }
    if (result.plan) return tr("It is not proved optimal.");
    if (found.evaluator.dead_ends > 0) return tr("The heuristic called every way on a dead end, which proves nothing.");
    return tr("That does not prove that there is none.");
}

QString Verdict::origin(const SearchTask& task) {
    return task.moves_before == 0 ? QString() : tr("Counted from move %1.").arg(whole_text(task.moves_before));
}

}  // namespace puzzlescope::ui
