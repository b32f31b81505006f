#include "ui/play/commentary.h"

#include "ui/boards/skins.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

QString Commentary::counters(const Session& session) {
    const model::Puzzle& puzzle = *session.puzzle();
    const model::Metric main = puzzle.default_metric();
    QStringList parts;
    const auto add = [&](const QString& name, Cost value) {
        parts << QString("%1&nbsp;<b>%2</b>").arg(name).arg(value);
    };
    add(Words::metric(main), session.game().score().in(main));
    for (const model::Metric metric : model::all_metrics) {
        const Cost value = session.game().score().in(metric);
        const bool counted = puzzle.kind().metrics.contains(metric) || (metric == model::Metric::pushes && value > 0);
        if (metric != main && counted) add(Words::metric(metric), value);
    }
    if (const formats::SavedSolution* own = session.progress().best(main, true)) add(tr("best"), own->score.in(main));
    if (session.level().par) add(tr("par"), *session.level().par);
    return parts.join("&nbsp;&nbsp;&nbsp;&nbsp;");
}

Commentary::Remark Commentary::remark(const Session& session, const Coach& coach) {
    using Tone = Banner::Tone;
    if (session.game().is_solved()) return {{win(session, coach), Tone::good, tr("Next level")}, Offer::next_level};
    if (coach.deadlock()) return loss(session, coach);
    if (coach.hint())
        return {{tr("The arrow shows the next move of the best plan found."), Tone::help, tr("Make this move")},
                Offer::take_hint};
    if (coach.is_thinking()) return {{tr("Looking for a hint…"), Tone::help}};
    if (coach.is_stumped()) return {{tr("No plan was found in time. Options can give the search longer."), Tone::help}};
    return {{introduction(session.level())}};
}

QString Commentary::win(const Session& session, const Coach& coach) {
    const model::Metric metric = session.puzzle()->default_metric();
    const Cost cost = session.game().score().in(metric);
    const QString solved = (session.game().is_assisted() ? tr("Solved in %1, with help.") : tr("Solved in %1."))
                               .arg(Words::cost(cost, metric));
    const Coach::Standard standard = coach.standard();
    if (standard.optimal) {
        return cost == standard.cost ? tr("%1 That is optimal!").arg(solved)
                                     : tr("%1 The optimum is %2.").arg(solved).arg(standard.cost);
    }
    Cost known = std::min(standard.cost, session.level().par.value_or(infinite_cost));
    if (const formats::SavedSolution* best = session.progress().best(metric))
        known = std::min(known, best->score.in(metric));
    for (const model::StoredSolution& stored : session.level().solutions) {
        const model::Replay played = model::replay(*session.puzzle(), session.puzzle()->start(), stored.plan);
        if (played.solves) known = std::min(known, played.score.in(metric));
    }
    return known < cost ? tr("%1 The best known is %2.").arg(solved).arg(known)
                        : tr("%1 None shorter is known.").arg(solved);
}

Commentary::Remark Commentary::loss(const Session& session, const Coach& coach) {
    const auto can_change = [](const model::Assumption& assumption) { return assumption.readings.size() > 1; };
    if (coach.is_lost_from_start() && std::ranges::any_of(session.level().assumptions, can_change)) {
        return {{tr("This level has no solution as it is read here. That can be changed above the board."),
                 Banner::Tone::bad}};
    }
    if (coach.is_lost_from_start()) return {{tr("This level has no solution."), Banner::Tone::bad}};
    const QString text = coach.deadlock()->pieces.empty() ? tr("There is no way to win from here.")
                                                          : tr("There is no way to win from here: see what is marked.");
    return {{text, Banner::Tone::bad, tr("Go back to the last solvable position")}, Offer::go_back};
}

QString Commentary::introduction(const model::Level& level) {
    QStringList parts;
    for (const model::Remark& warning : level.warnings) parts << tr("Note: %1.").arg(qt(warning.text));
    if (!level.comment.empty()) parts << qt(level.comment);
    return parts.isEmpty() ? skin_of(level.puzzle->kind()).help(*level.puzzle).goal : parts.join('\n');
}

}  // namespace puzzlescope::ui
