#include "core/own/check/report_text.h"

#include <algorithm>

#include <QDir>
#include <QJsonDocument>

#include "core/formats/native.h"
#include "core/formats/text/scan.h"
#include "core/model/compare/escape.h"
#include "core/model/text/numbers.h"
#include "core/own/check/steps.h"
#include "core/own/outline.h"

namespace puzzlescope::check {
namespace {

std::string count_of(std::uint64_t count, const std::string& noun) {
    return model::grouped(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string unsolved_words(const Report& report, const PartReport& part) {
    std::string names;
    for (std::size_t index = 0; index < part.runs.size(); ++index) {
        if (part.runs[index].cost) continue;
        const std::string& name = report.problems[index].name;
        const bool repeats_noun = !names.empty() && name.starts_with("problem ");
        names += (names.empty() ? "" : ", ") + name.substr(repeats_noun ? name.find(' ') + 1 : 0);
    }
    return names.empty() ? "" : "Not solved: " + names + ".";
}

std::string optimum_words(const Report& report, const PartReport& part) {
    std::size_t compared = 0;
    std::size_t moves = 0;
    Cost least = 0;
    for (std::size_t index = 0; index < part.runs.size(); ++index) {
        const std::optional<Cost> optimum = report.problems[index].optimum;
        if (!optimum || !part.runs[index].plan) continue;
        ++compared;
        moves += part.runs[index].plan->size();
        least += *optimum;
    }
    if (compared == 0) return "";
    return "On the " + count_of(compared, "solved problem") + " whose optimum was proved, its plans take " +
           count_of_moves(moves) + " in all, and the optimum is " + std::to_string(least) + ".";
}

std::vector<std::string> action_names(const model::Puzzle& level, const Plan& plan) {
    std::vector<std::string> names;
    for (const Action action : plan) names.push_back(level.action_name(action));
    return names;
}

void add_fault(model::JsonObject& json, const Fault& fault) {
    const QJsonDocument level(formats::level_to_json({fault.level}));
    json.add("level", model::RawJson{level.toJson(QJsonDocument::Compact).toStdString()});
    json.add("given", fault.given).add("after", action_names(*fault.level, fault.path));
    if (!fault.yours.text.empty()) json.add("yours", fault.yours.text).add("right", fault.right.text);
    if (fault.line > 0) json.add("raised_at", model::JsonObject().add("file", fault.file).add("line", fault.line));
}

model::JsonObject part_json(const Report& report, const PartReport& part) {
    model::JsonObject json;
    json.add("name", part.name)
        .add("verdict", name_of(part.verdict.value_or(Verdict::unknown)))
        .add("tried", part.tried);
    if (part.verdict != Verdict::right) json.add("reason", verdict_words(part));
    if (part.line > 0) json.add("line", part.line);
    if (part.fault) add_fault(json, *part.fault);
    if (!part.notes.empty()) json.add("notes", part.notes);
    if (part.runs.empty()) return json;

    std::vector<model::JsonObject> runs;
    for (std::size_t index = 0; index < part.runs.size(); ++index) {
        const Run& run = part.runs[index];
        const Problem& problem = report.problems[index];
        runs.emplace_back().add("name", problem.name).add("cost", run.cost).add("seconds", run.seconds);
        runs.back().add("optimum", problem.optimum);
        if (!part.baseline.empty()) runs.back().add("baseline_cost", run.baseline_cost);
    }
    return json.add("solved", part.solved()).add("of", report.problems.size()).add("problems", runs);
}

/// Each after a comma. They are blank for a check that was stopped, where a 0 would pass for a result.
std::string csv_figures(const Report& report) {
    std::vector<std::string> figures;
    for (const Verdict verdict : {Verdict::right, Verdict::wrong, Verdict::missing, Verdict::unknown}) {
        figures.push_back(std::to_string(report.count(verdict)));
    }
    figures.insert(figures.end(), {std::to_string(report.solved()), std::to_string(report.moves()),
                                   model::fixed(report.seconds(), 3)});
    std::string text;
    for (const std::string& figure : figures) text.append(",").append(report.is_finished ? figure : "");
    return text;
}

/// Indented, so that nothing in it can be markup.
std::string code_block(const std::string& text) {
    return "    " + QString::fromStdString(text).replace('\n', "\n    ").toStdString() + "\n\n";
}

std::string fault_markdown(const Fault& fault) {
    std::string picture;
    for (const std::string& row : fault_picture(fault)) picture += (picture.empty() ? "" : "\n") + row;
    std::string text = "The board:\n\n" + code_block(picture);
    if (!fault.given.empty()) text += "To try it yourself:\n\n" + code_block(fault.given);
    if (fault.yours.text.empty()) return text;
    return text + "Yours:\n\n" + code_block(fault.yours.text) + "Right:\n\n" + code_block(fault.right.text);
}

std::string runs_markdown(const Report& report, const PartReport& part) {
    if (part.runs.empty()) return "";
    const auto figure = [](const auto& moves) { return moves ? std::to_string(*moves) : "-"; };
    const bool has_baseline = !part.baseline.empty();
    std::string text =
        "| problem | your moves | seconds | optimum |" + (has_baseline ? ' ' + part.baseline + " |" : "");
    text += has_baseline ? "\n| --- | ---: | ---: | ---: | ---: |\n" : "\n| --- | ---: | ---: | ---: |\n";
    for (std::size_t index = 0; index < part.runs.size(); ++index) {
        const Run& run = part.runs[index];
        const Problem& problem = report.problems[index];
        text += "| " + model::markdown_text(problem.name) + " | " + figure(run.cost) + " | ";
        text += (run.cost ? model::fixed(run.seconds, 2) : "-") + " | " + figure(problem.optimum) + " |";
        text += (has_baseline ? ' ' + figure(run.baseline_cost) + " |" : "") + '\n';
    }
    return text + '\n';
}

}  // namespace

std::string verdict_words(const PartReport& part) {
    if (!part.verdict) return "the check was stopped before its turn";
    return part.verdict == Verdict::right ? "no fault in " + count_of(part.tried, "case") : part.reason;
}

std::vector<std::string> score_words(const Report& report, const PartReport& part) {
    if (part.runs.empty()) return {};
    std::string solved = "Solved " + std::to_string(part.solved()) + " of ";
    if (!part.is_finished) solved += "the first " + std::to_string(part.runs.size()) + " of ";
    solved += count_of(report.problems.size(), "problem") + " (" + part.scoring + ")";
    if (report.is_ranked_by_time) solved += ", in " + model::fixed(report.seconds(), 2) + " s together";
    if (!part.baseline.empty()) {
        const auto count =
            std::ranges::count_if(part.runs, [](const Run& run) { return run.baseline_cost.has_value(); });
        solved += "; " + part.baseline + " solved " + std::to_string(count);
    }
    std::vector<std::string> sentences{solved + ".", unsolved_words(report, part), optimum_words(report, part)};
    std::erase(sentences, "");
    return sentences;
}

std::string summary_words(const Report& report) {
    if (!report.error.empty()) return "Nothing could be checked";
    if (report.parts.empty()) return "Not checked";
    std::string words = count_of(report.count(Verdict::right), "part") + " right";
    for (const Verdict verdict : {Verdict::wrong, Verdict::missing, Verdict::unknown}) {
        const std::size_t count = report.count(verdict);
        if (count > 0) words += ", " + std::to_string(count) + ' ' + std::string(name_of(verdict));
    }
    return words + (report.is_finished ? "" : " so far");
}

std::string place_of(const Report& report, const PartReport& part) {
    const bool was_raised = part.fault && part.fault->line > 0;
    const std::size_t line = was_raised ? part.fault->line : part.line;
    const QString file = QString::fromStdString(was_raised ? part.fault->file : report.file);
    return line == 0 ? "" : QFileInfo(file).fileName().toStdString() + ':' + std::to_string(line);
}

std::vector<std::string> fault_picture(const Fault& fault) {
    std::vector<std::string> picture = fault.level->picture(fault.level->start());
    if (formats::consists_of(picture.front(), "#")) return picture;
    for (std::string& row : picture) {
        if (formats::consists_of(row, "# @+$*.")) std::ranges::replace(row, ' ', '-');
    }
    return picture;
}

std::vector<std::string> student_names(std::span<const Report> reports) {
    std::vector<QStringList> paths;
    for (const Report& report : reports) paths.push_back(QString::fromStdString(report.file).split('/'));
    const auto all_share = [&](auto part_of) {
        return std::ranges::all_of(
            paths, [&](const QStringList& path) { return path.size() > 1 && part_of(path) == part_of(paths.front()); });
    };
    while (!paths.empty() && all_share([](const QStringList& path) { return path.front(); })) {
        for (QStringList& path : paths) path.removeFirst();
    }
    while (!paths.empty() && all_share([](const QStringList& path) { return path.back(); })) {
        for (QStringList& path : paths) path.removeLast();
    }
    std::vector<std::string> names;
    names.reserve(paths.size());
    for (const QStringList& path : paths) names.push_back(path.join('/').toStdString());
    return names;
}

Report relative_to(Report report, const std::string& folder) {
    const auto shorten = [&](std::string& text) {
        text = QString::fromStdString(text).remove(QString::fromStdString(folder)).toStdString();
    };
    shorten(report.file);
    shorten(report.error);
    std::ranges::for_each(report.assumptions, shorten);
    return report;
}

model::JsonObject report_json(const Report& report) {
    std::vector<model::JsonObject> parts;
    parts.reserve(report.parts.size());
    for (const PartReport& part : report.parts) parts.push_back(part_json(report, part));
    const auto unless_empty = [](const std::string& text) { return text.empty() ? std::nullopt : std::optional(text); };
    model::JsonObject json;
    json.add("file", report.file).add("assignment", unless_empty(report.assignment));
    json.add("rank", report.rank > 0 ? std::optional(report.rank) : std::nullopt).add("finished", report.is_finished);
    if (!report.error.empty()) json.add("error", report.error);
    return json.add("assumptions", report.assumptions).add("parts", parts);
}

std::string reports_csv(std::span<const Report> reports) {
    // UCLA's students each name their entry after themselves.
    const auto column_of = [](const PartReport& part) {
        return own::is_numbered(part.name) && part.name != "h0" && part.name != "h1" ? "hUID" : part.name;
    };
    std::vector<std::string> columns;
    for (const Report& report : reports) {
        for (const PartReport& part : report.parts) {
            if (std::ranges::count(columns, column_of(part)) == 0) columns.push_back(column_of(part));
        }
    }
    std::string text = "rank,student,file,assignment,right,wrong,missing,unknown,solved,moves,seconds";
    for (const std::string& column : columns) text += ',' + model::csv_text(column);
    text += ",error\n";
    const std::vector<std::string> names = student_names(reports);
    for (std::size_t index = 0; const Report& report : reports) {
        text += (report.rank > 0 ? std::to_string(report.rank) : "") + ',' + model::csv_text(names[index++]);
        text += ',' + model::csv_text(report.file) + ',' + report.assignment;
        text += csv_figures(report);
        for (const std::string& column : columns) {
            const auto part = std::ranges::find(report.parts, column, column_of);
            text += ',' + std::string(part != report.parts.end() && part->verdict ? name_of(*part->verdict) : "");
        }
        text += ',' + model::csv_text(report.is_finished ? report.error : "the check was stopped") + '\n';
    }
    return text;
}

std::string report_markdown(const Report& report) {
    using model::markdown_text;
    std::string text = "# " + markdown_text(report.file) + "\n\n";
    text += (report.title.empty() ? "" : report.title + ". ") + summary_words(report) + ".\n\n";
    if (!report.is_finished) text += "The check was stopped before its end.\n\n";
    if (report.parts.empty() && report.error.empty()) return text;
    if (!report.error.empty()) return text + markdown_text(report.error) + "\n";
    for (const std::string& assumption : report.assumptions) text += markdown_text(assumption) + "\n\n";
    text += "| part | verdict | why |\n| --- | --- | --- |\n";
    for (const PartReport& part : report.parts) {
        text += "| " + markdown_text(part.name) + " | " + std::string(name_of(part.verdict.value_or(Verdict::unknown)));
        text += " | " + markdown_text(verdict_words(part)) + " |\n";
    }
    text += '\n';
    for (const PartReport& part : report.parts) {
        if (!part.fault && part.runs.empty() && part.notes.empty()) continue;
        text += "## " + markdown_text(part.name) + "\n\n";
        const std::string place = place_of(report, part);
        if (part.fault)
            text += markdown_text((place.empty() ? "" : place + ": ") + part.reason) + ".\n\n" +
                    fault_markdown(*part.fault);
        for (const std::string& sentence : score_words(report, part)) text += markdown_text(sentence) + "\n\n";
        for (const std::string& note : part.notes) text += markdown_text(note) + "\n\n";
        text += runs_markdown(report, part);
    }
    return text + "A part is called right when the cases that were tried showed no fault. This is not a mark.\n";
}

}  // namespace puzzlescope::check
