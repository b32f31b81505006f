#include "core/model/compare/contender.h"

#include <algorithm>

#include "core/model/errors.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::model {
namespace {

using search::Algorithm;

/// Removes the text up to the next colon, and that colon.
std::string_view take_part(std::string_view& text) {
    const std::string_view part = text.substr(0, text.find(':'));
    text.remove_prefix(std::min(text.size(), part.size() + 1));
    return part;
}

Algorithm parse_algorithm(std::string_view name) {
    if (const std::optional<Algorithm> algorithm = search::find_algorithm(name)) return *algorithm;
    std::string choices;
    for (const search::AlgorithmInfo& info : search::algorithms) {
        choices.append(choices.empty() ? "" : ", ").append(info.name);
    }
    throw BadRequest("there is no algorithm '" + std::string(name) + "'; there are " + choices);
}

double parse_weight(std::string_view text) {
    const std::optional<double> weight = parse_number(text);
    if (!weight || *weight < 0) throw BadRequest("the weight '" + std::string(text) + "' is not a number of 0 or more");
    return *weight;
}

/// Where no heuristic but `zero` is admissible, weights would have nothing to act on.
std::string guiding_heuristic(const Kind& kind, Metric metric) {
    const std::string_view admissible = kind.strongest_admissible(metric).name;
    return std::string(admissible != kind.heuristics.front().name ? admissible : kind.strongest().name);
}

}  // namespace

std::string Contender::name() const {
    const search::AlgorithmInfo& info = info_of(algorithm);
    std::string text(info.name);
    if (info.weighted || (info.informed && !heuristic.empty())) text += ":" + heuristic;
    return info.weighted ? text + ":" + shortest(weight) : text;
}

Contender parse_contender(std::string_view text) {
    Contender contender{parse_algorithm(take_part(text))};
    // What follows the last colon is the weight, unless it is still part of a path: C:\work\solution.py#heur.
    constexpr std::string_view path_marks = "/\\#";
    const std::size_t colon =
        text.find_first_of(path_marks) == std::string_view::npos ? text.find(':') : text.rfind(':');
    const std::string_view last = colon == std::string_view::npos ? "" : text.substr(colon + 1);
    const bool is_path = last.find_first_of(path_marks) != std::string_view::npos;
    contender.heuristic = is_path ? text : text.substr(0, colon);
    if (is_path || last.empty()) return contender;
    contender.weight = parse_weight(last);
    if (const search::AlgorithmInfo& info = info_of(contender.algorithm); !info.weighted) {
        throw BadRequest(std::string(info.name) + " takes no weight; wastar and anytime-wastar do");
    }
    return contender;
}

std::vector<Contender> line_up(Preset preset, const Kind& kind, Metric metric) {
    const std::string guide = guiding_heuristic(kind, metric);
    std::vector<Contender> contenders;
    switch (preset) {
        case Preset::heuristics:
            for (const HeuristicInfo& info : kind.heuristics) {
                contenders.push_back({Algorithm::astar, std::string(info.name)});
            }
            while (contenders.size() > most_preset_contenders) contenders.erase(contenders.begin());
            break;
        case Preset::uninformed:
            contenders = {{Algorithm::bfs}, {Algorithm::dfs}, {Algorithm::ucs}, {Algorithm::idastar, "zero"}};
            break;
        case Preset::weights:
            for (const double weight : {1.0, 1.5, 2.0, 5.0}) contenders.push_back({Algorithm::wastar, guide, weight});
            contenders.push_back({Algorithm::greedy, guide});
            break;
        case Preset::anytime:
            contenders = {{Algorithm::anytime_greedy, guide},
                          {Algorithm::anytime_wastar, guide, 2},
                          {Algorithm::anytime_wastar, guide, 5},
                          {Algorithm::beam, guide}};
            break;
        case Preset::algorithms:
            contenders = {
                {Algorithm::bfs}, {Algorithm::greedy, guide}, {Algorithm::astar, guide}, {Algorithm::idastar, guide}};
            break;
    }
    return contenders;
}

std::string number_text(double number) {
    return shortest(number);
}

}  // namespace puzzlescope::model
