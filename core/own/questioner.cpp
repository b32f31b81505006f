#include "core/own/questioner.h"

#include <limits>

#include "core/formats/text/scan.h"
#include "core/model/compare/contender.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::own {
namespace {

/// H, or H F, or an error.
model::Evaluator::Answer read_answer(const Conversation& conversation, std::string_view line) {
    if (line.starts_with("error ")) {
        return {.fault = std::make_shared<model::EvaluatorFault>(conversation.read_fault(line))};
    }
    const std::size_t space = std::min(line.find(' '), line.size());
    const std::string_view rest = line.substr(std::min(space + 1, line.size()));
    const std::optional<double> h = to_real(line.substr(0, space));
    const std::optional<double> f = rest.empty() ? std::nullopt : to_real(rest);
    if (!h || (!rest.empty() && !f)) conversation.fail_to_follow(line, "a number");
    return {*h, f};
}

}  // namespace

std::string Questioner::facts(const std::string& function, const std::string& order) const {
    std::string text = "function " + on_one_line(function) + "\nmetric " + std::string(name_of(task_.metric)) + '\n';
    if (task_.weight) text += "weight " + model::number_text(*task_.weight) + '\n';
    if (task_.weight && !order.empty()) text += "order " + on_one_line(order) + '\n';
    return text + encoder_.facts();
}

std::optional<model::Evaluator::Reply> Questioner::ask(Conversation& conversation,
                                                       std::span<const model::Evaluator::Question> questions) {
    request_ = "ask " + std::to_string(questions.size()) + '\n';
    for (const model::Evaluator::Question& question : questions) append_question(question);
    conversation.write(request_);

    model::Evaluator::Reply reply;
    reply.answers.reserve(questions.size());
    std::optional<std::string_view> line;
    while ((line = conversation.read_line()) && reply.answers.size() < questions.size()) {
        reply.answers.push_back(read_answer(conversation, *line));
    }
    if (!line) return std::nullopt;
    const std::vector<std::string_view> words = formats::split(*line, " ");
    if (words.empty() || words[0] != "done") conversation.fail_to_follow(*line, "done");
    for (const std::string_view word : words) {
        reply.seconds = to_real(word).value_or(reply.seconds);
        reply.read_g = reply.read_g || word == "g";
        reply.read_parent = reply.read_parent || word == "parent";
    }
    return reply;
}

void Questioner::append_question(const model::Evaluator::Question& question) {
    const model::Arrival& arrival = question.arrival;
    encoder_.append_position(*question.position, request_);
    append_number(arrival.g, request_ += ';');
    request_ += ';';
    if (arrival.parent == nullptr) {
        request_ += ";START\n";
        return;
    }
    encoder_.append_position(*arrival.parent, request_);
    const auto [step, is_new] = step_names_.try_emplace(arrival.action);
    if (is_new) step->second = ';' + on_one_line(task_.step_name(arrival.action)) + '\n';
    request_ += step->second;
}

std::optional<double> to_real(std::string_view text) {
    if (const std::optional<double> number = model::parse_number(text)) return number;
    const bool is_negative = text.starts_with('-');
    const std::string_view word = text.substr(is_negative ? 1 : 0);
    if (!formats::equal_in_any_case(word, "inf") && !formats::equal_in_any_case(word, "infinity")) return std::nullopt;
    return (is_negative ? -1 : 1) * std::numeric_limits<double>::infinity();
}

}  // namespace puzzlescope::own
