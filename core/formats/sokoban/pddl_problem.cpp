#include "core/formats/sokoban/pddl_problem.h"

#include "core/formats/fault.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

/// Takes a list up to its closing bracket, and returns its words. The lists inside it are added to `inner`, each after
/// those inside itself.
std::vector<std::string> take_pddl_list(ListTokens& tokens, std::vector<PddlProblem::Fact>& inner, int depth) {
    std::vector<std::string> words;
    for (Passage token = tokens.take(); !closes(token); token = tokens.take()) {
        if (token.text.empty()) throw Fault(0, "the problem is never closed; add the missing ')'");
        if (!opens(token)) {
            words.push_back(in_small_letters(token.text));
            continue;
        }
        if (depth == model::limits::nesting) fail_too_deep(token.line);
        std::vector<std::string> fact = take_pddl_list(tokens, inner, depth + 1);
        if (!fact.empty() && fact.front() != "and") inner.push_back({std::move(fact), token.line});
    }
    return words;
}

/// From ":objects a b - type c - other".
std::map<std::string, std::string> types_in(const std::vector<std::string>& words) {
    std::map<std::string, std::string> types;
    std::size_t first_untyped = 1;
    for (std::size_t at = 1; at + 1 < words.size(); ++at) {
        if (words[at] != "-") continue;
        for (std::size_t object = first_untyped; object < at; ++object) types[words[object]] = words[at + 1];
        first_untyped = at + 2;
    }
    return types;
}

}  // namespace

PddlProblem::PddlProblem(ListTokens tokens) {
    for (Passage token = tokens.take(); !closes(token); token = tokens.take()) {
        if (token.text.empty()) throw Fault(0, "the problem is never closed; add the missing ')'");
        if (!opens(token)) continue;
        std::vector<Fact> facts;
        const std::vector<std::string> words = take_pddl_list(tokens, facts, 2);
        const std::string section = words.empty() ? "" : words.front();
        if (section == ":objects") types = types_in(words);
        if (section == ":metric") counts_costs = !facts.empty() && facts.front().words.front() == "total-cost";
        if (section == ":init") {
            start = std::move(facts);
        } else if (section == ":goal") {
            goal = std::move(facts);
        }
    }
}

}  // namespace puzzlescope::formats
