#include "ui/common/run_words.h"

#include <QRegularExpression>

#include "ui/theme/numbers.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

using model::Figure;
using Stage = model::Trial::Stage;

/// The algorithm, the weight and the heuristic; empty where one plays no part.
std::array<QString, 3> parts_of(const model::Contender& contender) {
    const search::AlgorithmInfo& info = info_of(contender.algorithm);
    return {Words::algorithm(info.algorithm),
            info.weighted ? RunWords::tr("w = %1").arg(decimal_text(contender.weight)) : QString(),
            info.informed ? qt(contender.heuristic) : QString()};
}

}  // namespace

QString RunWords::level(const model::Collection& collection, std::size_t index) {
    const QString title = qt(collection.title_of(index));
    static const QRegularExpression numbered("^Problem \\d");
    return title.contains(numbered) ? title : tr("%1  %2").arg(whole_text(index + 1), title);
}

QString RunWords::name(const model::Contender& contender) {
    return short_names({contender}).front();
}

QStringList RunWords::short_names(const std::vector<model::Contender>& contenders) {
    QStringList names;
    for (const model::Contender& contender : contenders) {
        const std::array<QString, 3> parts = parts_of(contender);
        QStringList all;
        QStringList telling;
        for (std::size_t part = 0; part < parts.size(); ++part) {
            if (parts[part].isEmpty()) continue;
            all << parts[part];
            const auto differs = [&](const model::Contender& other) { return parts_of(other)[part] != parts[part]; };
            if (std::ranges::any_of(contenders, differs)) telling << parts[part];
        }
        names << (telling.empty() ? all : telling).join(", ");
    }
    return names;
}

QString RunWords::status(search::Status status) {
    switch (status) {
        case search::Status::solved: return tr("solved");
        case search::Status::unsolvable: return tr("no solution");
        case search::Status::not_found: return tr("none found");
        case search::Status::timeout: return tr("out of time");
        case search::Status::memory: return tr("out of memory");
        case search::Status::cancelled: break;
    }
    return tr("stopped");
}

QString RunWords::status(const model::Trial& trial) {
    switch (trial.stage) {
        case Stage::queued: return tr("queued");
        case Stage::running: return tr("running");
        case Stage::refused: return tr("cannot run");
        case Stage::done: break;
    }
    if (trial.fault && !trial.has_plan()) return tr("failed");
    if (trial.ending == search::Ending::budget && !trial.has_plan()) return tr("out of budget");
    return status(trial.status);
}

QString RunWords::cause(const model::Trial& trial) {
    if (trial.fault) return qt(trial.fault->text());
    const bool ran_dry = trial.status == search::Status::not_found && trial.ending == search::Ending::finished;
    if (!ran_dry || trial.statistics.evaluator.dead_ends == 0) return qt(trial.refusal);
    return tr("The search ran dry, as the heuristic called %1 positions dead. An audit shows whether it was right.")
        .arg(whole_text(trial.statistics.evaluator.dead_ends));
}

QString RunWords::outcome(const model::Trial& trial, model::Metric metric) {
    if (!trial.has_plan()) return status(trial);
    const QString cost = Words::cost(trial.statistics.best_cost, metric);
    if (trial.stage == Stage::running) return tr("%1 so far").arg(cost);
    return trial.optimal() ? tr("%1, optimal").arg(cost) : cost;
}

QString RunWords::heading(Figure figure) {
    const std::array headings{tr("Cost"), tr("Expanded"), tr("Generated"), tr("Depth"),
                              tr("Time"), tr("Memory"),   tr("Start h"),   tr("b*")};
    return headings[static_cast<std::size_t>(figure)];
}

QString RunWords::meaning(Figure figure) {
    const std::array meanings{
        tr("The cost of the best plan found."),
        tr("Nodes whose successors were produced. A goal is not expanded."),
        tr("Successors produced, whether kept or pruned."),
        tr("The deepest node ever put on the frontier."),
        tr("From the start of this run. Waiting in the queue does not count."),
        tr("The most memory that the search held at once."),
        tr("The heuristic's value at the start. The best is the highest that is admissible."),
        tr("The effective branching factor: that of an even tree as deep as the plan, with as many nodes as were "
           "generated. A perfect guide comes near 1."),
    };
    return meanings[static_cast<std::size_t>(figure)];
}

QString RunWords::value(Figure figure, std::optional<double> value) {
    if (!value) return QStringLiteral("–");
    switch (figure) {
        case Figure::seconds: return duration_text(*value);
        case Figure::peak_memory: return bytes_text(static_cast<std::size_t>(*value));
        case Figure::branching: return fixed_text(*value, 3);
        case Figure::start_h: return estimate_text(*value);
        default: return whole_text(*value);
    }
}

QString RunWords::own_time_meaning() {
    return tr(
        "The part of the time that was spent inside your function. The rest is the search, and starting Python or "
        "Lisp.");
}

FigureTable::Row RunWords::as_before(FigureTable::Row row) {
    for (FigureTable::Entry& entry : row) entry.tone = FigureTable::Tone::muted;
    row.front().tip = tr("%1, before the file was saved").arg(row.front().text);
    row.front().text = tr("before the save");
    return row;
}

}  // namespace puzzlescope::ui
