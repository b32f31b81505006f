#include "ui/theme/words.h"

#include "ui/theme/numbers.h"

namespace puzzlescope::ui {

QString Words::cost(Cost cost, model::Metric metric) {
    if (cost != 1) return tr("%1 %2").arg(whole_text(cost), Words::metric(metric));
    return metric == model::Metric::moves    ? tr("1 move")
           : metric == model::Metric::pushes ? tr("1 push")
                                             : tr("1 slide");
}

QString Words::metric(model::Metric metric) {
    return metric == model::Metric::moves ? tr("moves") : metric == model::Metric::pushes ? tr("pushes") : tr("slides");
}

QString Words::algorithm(search::Algorithm algorithm) {
    switch (algorithm) {
        case search::Algorithm::automatic: return tr("Best solver");
        case search::Algorithm::greedy: return tr("Greedy");
        case search::Algorithm::anytime_wastar: return tr("Anytime WA*");
        default: return qt(info_of(algorithm).title);
    }
}

QString Words::result(const model::SolveResult& result, std::size_t moves_before) {
    const search::Statistics& found = result.statistics;
    const QString here = moves_before > 0 ? ' ' + tr("from move %1").arg(whole_text(moves_before)) : QString();
    const QString best = cost(found.best_cost, result.metric);
    if (result.status == search::Status::unsolvable) return tr("no solution exists") + here;
    if (result.optimal()) return tr("%1, optimal").arg(best) + here;
    if (result.fault)
        return result.plan ? tr("%1, then the heuristic failed").arg(best + here) : tr("the heuristic failed");
    if (result.ending == search::Ending::finished) {
        if (result.plan) return tr("%1, not proved optimal").arg(best + here);
        if (found.evaluator.dead_ends == 0) return tr("no plan found") + here;
        return tr("no plan found: the heuristic called every way on dead, which proves nothing");
    }
    const QString when =
        result.ending == search::Ending::budget   ? tr("stopped at %1 expansions").arg(count_text(found.expanded))
        : result.ending == search::Ending::memory ? tr("out of memory at %1").arg(rough_duration_text(found.seconds))
                                                  : tr("stopped at %1").arg(rough_duration_text(found.seconds));
    QString text = tr("%1: %2").arg(when, (result.plan ? best : tr("no plan yet")) + here);
    if (found.lower_bound > 0) text += tr("; any plan has at least %1").arg(cost(found.lower_bound, result.metric));
    return text;
}

}  // namespace puzzlescope::ui
