#include "ui/play/commentary.h"

#include "core/formats/deciding.h"
#include "ui/boards/narration.h"
#include "ui/boards/skins.h"
#include "ui/play/board_marks.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

QString assumed_in(const Session& session) {
    return qt(formats::deciding_assumptions(session.level()));
}

}  // namespace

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
    const formats::SavedSolution* unassisted = session.progress().best(main, formats::Progress::Among::unassisted);
    if (unassisted != nullptr) add(tr("your&nbsp;best"), unassisted->score.in(main));
    if (session.level().par) add(tr("par"), *session.level().par);
    return parts.join("&nbsp;&nbsp;&nbsp;&nbsp;");
}

Commentary::Remark Commentary::remark(const Session& session, const Coach& coach) {
    using Tone = Banner::Tone;
    if (session.is_busy())
        return {{session.is_loading() ? tr("Opening the saved game…") : tr("Putting the moves on the timeline…"),
                 Tone::help}};
    const bool starts_solved = session.game().is_solved() && session.game().cursor() == 0;
    if (const QString assumed = starts_solved ? assumed_in(session) : QString(); !assumed.isEmpty()) {
        const QString text = tr("This level starts solved, assuming that %1. You can change that above the board.");
        return {{text.arg(assumed), Tone::help}};
    }
    if (session.game().is_solved()) return {{win(session, coach), Tone::good, tr("Next level")}, Offer::next_level};
    if (coach.deadlock()) return loss(session, coach);
    if (const std::optional<Stride>& stride = coach.hint()) return hint(*stride, coach);
    if (coach.is_thinking()) return {{tr("Looking for a hint…"), Tone::help}};
    if (coach.is_stumped()) return no_hint(coach.advice());
    return {{introduction(session)}};
}

QString Commentary::spoken(const Remark& remark, const Coach& coach, const Board& board) {
    if (remark.message.tone == Banner::Tone::plain) return {};
    const std::optional<Stride>& stride = coach.hint();
    if (remark.offer != Offer::take_hint || !stride || !stride->pushes) return remark.message.text;
    const std::vector<Cell> cells = pushed_cells(board, *stride);
    return tr("Hint: push from %1, to %2.").arg(Narration::place(cells.front()), Narration::place(cells.back()));
}

Commentary::Remark Commentary::hint(const Stride& stride, const Coach& coach) {
    const auto [what, offer] = [&]() -> std::pair<QString, QString> {
        if (stride.pushes) return {tr("the next push"), tr("Make this push")};
        if (coach.unit() == model::Metric::pushes) return {tr("the end of the next walk"), tr("Walk there")};
        if (coach.unit() == model::Metric::slides) return {tr("the next slide"), tr("Make this slide")};
        return {tr("the next move"), tr("Make this move")};
    }();
    const QString text = coach.advice().is_from_known
                             ? tr("The search found no plan in time, so the arrow shows %1 of a known solution.")
                             : tr("The arrow shows %1 of the best plan found.");
    return {{text.arg(what), Banner::Tone::help, offer}, Offer::take_hint};
}

QString Commentary::win(const Session& session, const Coach& coach) {
    const model::Metric metric = session.puzzle()->default_metric();
    const Cost cost = session.game().score().in(metric);
    const QString solved = (session.game().is_assisted() ? tr("Solved in %1, with help.") : tr("Solved in %1."))
                               .arg(Words::cost(cost, metric));
    const Coach::Standard standard = coach.standard();
    if (standard.optimal) {
        return cost == standard.cost ? tr("%1 That is optimal!").arg(solved)
                                     : tr("%1 The optimum is %2.").arg(solved, Words::cost(standard.cost, metric));
    }
    // Each figure says where it is from, as none of them is anybody's record.
    const KnownSolutions known = session.solutions(metric);
    const Cost listed = known.empty() ? infinite_cost : known.front().score.in(metric);
    if (const Cost par = session.level().par.value_or(infinite_cost); par < std::min(cost, listed))
        return tr("%1 The level's par is %2.").arg(solved, Words::cost(par, metric));
    if (listed >= cost)
        return standard.cost >= cost && standard.cost < infinite_cost
                   ? tr("%1 A quick search found nothing shorter.").arg(solved)
                   : solved;
    const std::array forms{tr("%1 You have done it in %2."), tr("%1 The solver has done it in %2."),
                           tr("%1 With help, you have done it in %2."), tr("%1 The level's file has a solution of %2."),
                           tr("%1 The code that was checked has done it in %2.")};
    return forms[static_cast<std::size_t>(known.front().source)].arg(solved, Words::cost(listed, metric));
}

Commentary::Remark Commentary::no_hint(const Advice& advice) {
    if (!advice.way_back)
        return {
            {tr("No plan was found in time. You can give the search more time under Options."), Banner::Tone::help}};
    const QString text =
        tr("No plan was found in time. Your game leaves a known solution after move %1.").arg(*advice.way_back);
    return {{text, Banner::Tone::help, tr("Go back there")}, Offer::rejoin};
}

Commentary::Remark Commentary::loss(const Session& session, const Coach& coach) {
    if (const QString assumed = assumed_in(session); coach.is_lost_from_start() && !assumed.isEmpty()) {
        const QString text = tr("This level has no solution, assuming that %1. You can change that above the board.");
        return {{text.arg(assumed), Banner::Tone::bad}};
    }
    if (coach.is_lost_from_start()) return {{tr("This level has no solution."), Banner::Tone::bad}};
    const QString text = coach.deadlock()->pieces.empty()
                             ? tr("There is no way to win from here.")
                             : tr("There is no way to win from here. The pieces at fault are marked.");
    return {{text, Banner::Tone::bad, tr("Go back to the last solvable position")}, Offer::go_back};
}

QString Commentary::introduction(const Session& session) {
    const model::Level& level = session.level();
    const Help help = skin_of(level.puzzle->kind()).help(*level.puzzle);
    QStringList parts{session.game().needs_push() ? help.needed_push : help.goal};
    for (const model::Remark& warning : level.warnings) parts << tr("Note: %1.").arg(qt(warning.text));
    if (!level.comment.empty()) parts << qt(level.comment);
    return parts.join('\n');
}

}  // namespace puzzlescope::ui
