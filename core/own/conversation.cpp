#include "core/own/conversation.h"

#include <cmath>
#include <limits>
#include <system_error>

#include <QFile>

#include "core/formats/text/plain.h"
#include "core/formats/text/scan.h"
#include "core/model/compare/contender.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::own {
namespace {

using model::Evaluator;

constexpr std::string_view greeting = "puzzlescope-heuristic/1";

/// Removes the text up to the next separator, and that separator.
std::string_view take_until(std::string_view& text, char separator) {
    const std::string_view part = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), part.size() + 1));
    return part;
}

std::optional<double> to_real(std::string_view text) {
    if (const std::optional<double> number = model::parse_number(text)) return number;
    const bool is_negative = text.starts_with('-');
    const QByteArray word = QByteArray::fromStdString(std::string(text.substr(is_negative ? 1 : 0))).toLower();
    if (word != "inf" && word != "infinity") return std::nullopt;
    return (is_negative ? -1 : 1) * std::numeric_limits<double>::infinity();
}

/// Another program's bytes, fit to be shown.
std::string shown(std::string_view text, std::size_t longest) {
    const std::string cut = std::string(text.substr(0, longest)) + (text.size() > longest ? "..." : "");
    return formats::plain_line(QString::fromStdString(cut).toStdString());
}

}  // namespace

Conversation::Conversation(const Subject& subject, const model::EvaluatorTask& task,
                           const ChildProcess::Listener& print)
    : subject_(subject), task_(task), portrait_(*task.puzzle) {
    try {
        process_.emplace(subject.launch.command, print, task.check);
    } catch (const std::system_error& error) {
        throw model::EvaluatorError(
            {subject.label, 0, subject.launch.command.front() + " cannot be started: " + error.code().message()});
    }
    const auto next_line = [&] {
        if (const std::optional<std::string_view> line = process_->read_line()) return *line;
        throw model::EvaluatorError({subject.label, 0, "the process " + process_->ending() + " while it was loading"});
    };
    process_->write(subject.launch.adapter);
    // An interpreter may be set up to print something of its own as it starts.
    for (std::string_view line; (line = next_line()) != greeting;) {
        if (line.starts_with("puzzlescope-heuristic/")) fail_to_follow(line, greeting);
        if (print) print(std::string(line) + '\n');
    }
    process_->write(introduction());
    const std::string_view line = next_line();
    if (line.starts_with("error ")) throw model::EvaluatorError(read_fault(line));
    if (line != "ready") fail_to_follow(line, "ready");
}

std::string Conversation::introduction() const {
    std::string text = "file " + on_one_line(QFile::encodeName(subject_.path).toStdString()) + "\nfunction " +
                       on_one_line(subject_.function) + "\nmetric " + std::string(name_of(task_.metric)) + '\n';
    if (task_.weight) text += "weight " + model::number_text(*task_.weight) + '\n';
    if (task_.weight && !subject_.order.empty()) text += "order " + on_one_line(subject_.order) + '\n';
    text += portrait_.facts() + "start ";
    portrait_.append_position(task_.puzzle->start(), text);
    return text + "\nload\n";
}

std::optional<Evaluator::Reply> Conversation::ask(std::span<const Evaluator::Question> questions) {
    request_ = "ask " + std::to_string(questions.size()) + '\n';
    for (const Evaluator::Question& question : questions) append_question(question, request_);
    process_->write(request_);

    Evaluator::Reply reply;
    reply.answers.reserve(questions.size());
    std::optional<std::string_view> line;
    while ((line = process_->read_line()) && reply.answers.size() < questions.size()) {
        reply.answers.push_back(read_answer(*line));
    }
    if (!line) return std::nullopt;
    const std::vector<std::string_view> words = formats::split(*line, " ");
    if (words.empty() || words[0] != "done") fail_to_follow(*line, "done");
    for (const std::string_view word : words) {
        reply.seconds = to_real(word).value_or(reply.seconds);
        reply.read_g = reply.read_g || word == "g";
        reply.read_parent = reply.read_parent || word == "parent";
    }
    return reply;
}

void Conversation::append_question(const Evaluator::Question& question, std::string& text) {
    const model::Arrival& arrival = question.arrival;
    portrait_.append_position(*question.position, text);
    append_number(arrival.g, text += ';');
    text += ';';
    if (arrival.parent == nullptr) {
        text += ";START\n";
        return;
    }
    portrait_.append_position(*arrival.parent, text);
    const auto [step, is_new] = step_names_.try_emplace(arrival.action);
    if (is_new) step->second = ';' + on_one_line(task_.step_name(arrival.action)) + '\n';
    text += step->second;
}

Evaluator::Answer Conversation::read_answer(std::string_view line) const {
    if (line.starts_with("error ")) return {.fault = std::make_shared<model::EvaluatorFault>(read_fault(line))};
    std::string_view rest = line;
    const std::optional<double> h = to_real(take_until(rest, ' '));
    const std::optional<double> f = rest.empty() ? std::nullopt : to_real(rest);
    if (!h || (!rest.empty() && !f)) fail_to_follow(line, "a number");
    return {*h, f};
}

/// error LINE<tab>FILE<tab>CAUSE
model::EvaluatorFault Conversation::read_fault(std::string_view line) const {
    constexpr std::size_t longest_path = 4096;
    constexpr std::size_t longest_cause = 600;
    take_until(line, ' ');
    const int number = formats::to_int(take_until(line, '\t')).value_or(0);
    const std::string_view file = take_until(line, '\t');
    const bool is_subject = file.empty() || file == QFile::encodeName(subject_.path).toStdString();
    return {is_subject ? subject_.label : shown(file, longest_path), static_cast<std::size_t>(std::max(number, 0)),
            shown(line, longest_cause)};
}

model::EvaluatorFault Conversation::obituary() const {
    const std::string where = subject_.function.empty() ? "" : " inside " + subject_.function;
    return {subject_.label, subject_.line, "the process " + process_->ending() + where};
}

void Conversation::fail_to_follow(std::string_view line, std::string_view expected) const {
    constexpr std::size_t longest_quote = 80;
    throw model::EvaluatorError({subject_.label, 0,
                                 "the process wrote '" + shown(line, longest_quote) + "' where the protocol has " +
                                     std::string(expected) + "; its standard output is for answers alone"});
}

}  // namespace puzzlescope::own
