#include "core/own/conversation.h"

#include <system_error>

#include "core/formats/paths.h"
#include "core/formats/text/plain.h"
#include "core/formats/text/scan.h"
#include "core/model/text/numbers.h"
#include "core/own/level_encoder.h"

namespace puzzlescope::own {
namespace {

constexpr std::string_view greeting = "puzzlescope-heuristic/1";

/// Removes the text up to the next separator, and that separator.
std::string_view take_until(std::string_view& text, char separator) {
    const std::string_view part = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), part.size() + 1));
    return part;
}

}  // namespace

Conversation::Conversation(const Subject& subject, const std::string& facts, Supervision supervision)
    : subject_(subject), supervision_(std::move(supervision)) {
    const auto listen = [this](std::string_view text) {
        has_overflowed_ = has_overflowed_ || formats::contains(text, "stack overflow");
        if (supervision_.print) supervision_.print(text);
    };
    try {
        process_.emplace(subject.launch.command, listen, [this] { supervise(); });
    } catch (const std::system_error& error) {
        throw model::EvaluatorError(
            {subject.label, 0, subject.launch.command.front() + " cannot be started: " + error.code().message()});
    }
    const auto next_line = [&] {
        if (const std::optional<std::string_view> line = read_line()) return *line;
        throw model::EvaluatorError({subject.label, 0, "the process " + process_->ending() + " while it was loading"});
    };
    write(subject.launch.adapter);
    // An interpreter may be set up to print something of its own as it starts.
    for (std::string_view line; (line = next_line()) != greeting;) {
        if (line.starts_with("puzzlescope-heuristic/")) fail_to_follow(line, greeting);
        if (supervision_.print) supervision_.print(std::string(line) + '\n');
    }
    write("file " + on_one_line(formats::native_bytes(subject.path)) + '\n' + facts + "load\n");
    const std::string_view line = next_line();
    if (line.starts_with("error ")) throw model::EvaluatorError(read_fault(line));
    if (line != "ready") fail_to_follow(line, "ready");
}

std::optional<std::string_view> Conversation::read_line() {
    try {
        return process_->read_line();
    } catch (const OutOfMemory&) {
        process_.reset();  // At once, as it may be taking a gigabyte a second.
        throw;
    }
}

void Conversation::supervise() {
    // Measuring costs as much as a round trip. In this time a process can take about ten more megabytes.
    constexpr std::chrono::milliseconds between_measurements(4);
    if (const auto now = std::chrono::steady_clock::now(); now >= next_measurement_) {
        next_measurement_ = now + between_measurements;
        const Usage usage = process_->usage();
        usage_ = {std::max(usage_.processor_seconds, usage.processor_seconds), usage.memory_bytes};
    }
    const std::size_t limit = std::max(supervision_.memory_bytes, least_memory_limit);
    if (usage_.memory_bytes > limit) {
        const std::string cause = "the process took more than " + model::grouped(limit >> 20) + " MB of memory";
        throw OutOfMemory({subject_.label, subject_.line, cause});
    }
    supervision_.check(usage_);
}

/// error LINE<tab>FILE<tab>CAUSE
model::EvaluatorFault Conversation::read_fault(std::string_view line) const {
    constexpr std::size_t longest_path = 4096;
    constexpr std::size_t longest_cause = 600;
    take_until(line, ' ');
    const int number = formats::to_int(take_until(line, '\t')).value_or(0);
    const std::string_view file = take_until(line, '\t');
    const bool is_subject = file.empty() || file == formats::native_bytes(subject_.path);
    return {is_subject ? subject_.label : shown_text(file, longest_path), static_cast<std::size_t>(std::max(number, 0)),
            shown_text(line, longest_cause)};
}

model::EvaluatorFault Conversation::exit_error() const {
    const std::string where = subject_.function.empty() ? "" : " inside " + subject_.function;
    const std::string ending = has_overflowed_ ? "overflowed its stack" : process_->ending();
    return {subject_.label, subject_.line, "the process " + ending + where};
}

void Conversation::fail_to_follow(std::string_view line, std::string_view expected) const {
    constexpr std::size_t longest_quote = 80;
    throw model::EvaluatorError({subject_.label, 0,
                                 "the process wrote '" + shown_text(line, longest_quote) + "' where the protocol has " +
                                     std::string(expected) + "; its standard output is for answers alone"});
}

std::string shown_text(std::string_view text, std::size_t longest) {
    const std::string cut = std::string(text.substr(0, longest)) + (text.size() > longest ? "..." : "");
    return formats::plain_line(QString::fromStdString(cut).toStdString());
}

}  // namespace puzzlescope::own
