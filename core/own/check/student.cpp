#include "core/own/check/student.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include "core/formats/paths.h"
#include "core/formats/text/plain.h"
#include "core/model/compare/contender.h"

namespace puzzlescope::check {
namespace {

/// Processor time for loading a file, which may import scipy or run its author's own tests.
constexpr double loading_patience = 20;

std::string text_in(const QJsonValue& value) {
    return formats::plain_text(value.toString().toStdString());
}

Value value_in(const QJsonObject& reply) {
    return {text_in(reply["text"]), own::to_real(text_in(reply["number"])), reply["truth"].toBool()};
}

std::string or_dash(const std::string& name) {
    return name.empty() ? "-" : name;
}

}  // namespace

class Student::RemoteEvaluator final : public model::Evaluator {
public:
    RemoteEvaluator(Student& student, model::EvaluatorTask task, double patience)
        : student_(student), task_(std::move(task)), patience_(patience) {}

    /// A batch is not cut short at the search's limit, as the process would then have to be started again.
    Reply evaluate(std::span<const Question> questions) override {
        task_.check();
        std::optional<Reply> reply;
        try {
            student_.converse(patience_, [&](own::Conversation& conversation) {
                reply = questioner_.ask(conversation, questions);
                if (!reply) student_.fail_by_exit();
            });
        } catch (const CallFailed& failed) {
            throw model::EvaluatorError({.cause = failed.fault.reason});
        }
        return std::move(*reply);
    }

private:
    Student& student_;
    const model::EvaluatorTask task_;
    const double patience_;
    own::Questioner questioner_{task_};
};

class Student::RemoteHeuristic final : public model::OwnHeuristic {
public:
    RemoteHeuristic(Student& student, std::string function, std::string more_facts, double patience)
        : student_(student), function_(std::move(function)), more_facts_(std::move(more_facts)), patience_(patience) {}

    [[nodiscard]] std::string name() const override { return function_; }
    [[nodiscard]] std::unique_ptr<model::Evaluator> open(model::EvaluatorTask task) const override {
        student_.show(*task.puzzle, more_facts_ + "function " + function_ + '\n');
        return std::make_unique<RemoteEvaluator>(student_, std::move(task), patience_);
    }

private:
    Student& student_;
    std::string function_;
    std::string more_facts_;
    double patience_;
};

Student::Student(Terms terms) : terms_(std::move(terms)) {}

void Student::load() {
    if (conversation_) return;
    if (!scratch_.isValid()) {
        throw model::EvaluatorError(
            {terms_.subject.label, 0, "no scratch folder could be made: " + scratch_.errorString().toStdString()});
    }
    earlier_seconds_ += std::exchange(process_seconds_, 0);
    allowed_seconds_ = loading_patience;
    began_at_seconds_ = 0;
    last_progress_ = std::chrono::steady_clock::now();
    knows_level_ = false;
    const std::string folder = own::on_one_line(formats::native_bytes(scratch_.path()));
    own::Supervision supervision{[this](own::Usage usage) { supervise(usage); },
                                 [this](std::string_view text) { note_printed(text); }, terms_.memory_bytes};
    try {
        conversation_.emplace(terms_.subject, "folder " + folder + (terms_.is_script ? "\nscript 1\n" : "\n"),
                              std::move(supervision));
    } catch (const CallFailed& failed) {
        throw model::EvaluatorError({terms_.subject.label, 0, "while it was loading, " + failed.fault.reason});
    }
}

void Student::restart() {
    conversation_.reset();
}

void Student::note_printed(std::string_view text) {
    constexpr std::size_t most_kept = 4096;
    printed_.append(text);
    if (printed_.size() > most_kept) printed_.erase(0, printed_.size() - most_kept);
}

/// Limits are on processor time, so that a busy machine accuses nobody. A process that takes none is asleep.
void Student::supervise(own::Usage usage) {
    constexpr double longest_stall = 4;
    if (terms_.stop.stop_requested()) throw search::Interrupted();
    const auto now = std::chrono::steady_clock::now();
    if (usage.processor_seconds > process_seconds_) last_progress_ = now;
    process_seconds_ = usage.processor_seconds;
    const bool is_asleep =
        std::chrono::duration<double>(now - last_progress_).count() > allowed_seconds_ + longest_stall;
    if (is_asleep || process_seconds_ - began_at_seconds_ > allowed_seconds_) {
        throw CallFailed{
            {Fault::Kind::time, "it was still running after " + model::number_text(allowed_seconds_) + " s"}};
    }
}

void Student::converse(double patience, const std::function<void(own::Conversation&)>& exchange) {
    // Supervision would not see a stop while every reply is quick.
    if (terms_.stop.stop_requested()) throw search::Interrupted();
    try {
        load();
    } catch (const model::EvaluatorError& error) {
        throw CannotTry{Verdict::unknown, "the file did not load again: " + error.fault().cause};
    }
    if (!std::exchange(knows_level_, true)) conversation_->write(level_request_);
    allowed_seconds_ = patience;
    began_at_seconds_ = process_seconds_;
    last_progress_ = std::chrono::steady_clock::now();
    printed_.clear();
    // However an exchange is cut short, its reply must not be taken for the next one's.
    try {
        exchange(*conversation_);
    } catch (const own::OutOfMemory& error) {
        restart();
        throw CallFailed{{Fault::Kind::memory, error.fault().cause}};
    } catch (const model::EvaluatorError& error) {
        restart();
        throw CannotTry{Verdict::unknown, error.fault().cause};
    } catch (...) {
        restart();
        throw;
    }
}

void Student::fail_by_exit() const {
    throw CallFailed{{Fault::Kind::died, conversation_->exit_error().cause}};
}

QJsonObject Student::request(const std::string& line, double patience) {
    QJsonObject reply;
    converse(patience, [&](own::Conversation& conversation) {
        conversation.write(line + '\n');
        const std::optional<std::string_view> answer = conversation.read_line();
        if (!answer) fail_by_exit();
        const QJsonDocument document = QJsonDocument::fromJson(QByteArray(answer->data(), std::ssize(*answer)));
        if (!document.isObject()) conversation.fail_to_follow(*answer, "an object");
        reply = document.object();
    });
    if (reply.contains("error")) fail_with(reply);
    return reply;
}

void Student::fail_with(const QJsonObject& reply) const {
    const model::EvaluatorFault error = conversation_->read_fault(reply["error"].toString().toStdString());
    const QString nature = reply["nature"].toString();
    if (nature == "unwritten") throw CannotTry{Verdict::missing, "it raises NotImplementedError, as the skeleton does"};
    if (nature == "unavailable") throw CannotTry{Verdict::unknown, error.cause};
    if (nature == "other-version") {
        throw CannotTry{Verdict::unknown, "it seems to need another version of Python or of a library: " + error.cause};
    }
    // Lisp's errors have no name: "in helper: NIL is not a number".
    const std::string raised = error.cause.starts_with("in ") ? "it raised an error " : "it raised ";
    const std::string reason = nature == "complaint" ? error.cause : raised + error.cause;
    throw CallFailed{{.kind = Fault::Kind::raised,
                      .reason = reason,
                      .given = text_in(reply["source"]),
                      .file = error.file,
                      .line = error.line},
                     path_in(reply)};
}

void Student::show(const model::Puzzle& level, const std::string& more_facts) {
    encoder_.emplace(level);
    level_request_ = "level\n" + more_facts + encoder_->facts() + "load\n";
    knows_level_ = false;
}

std::optional<model::Position> Student::position_in(const QJsonValue& numbers) const {
    std::string text;
    for (const auto& number : numbers.toArray()) own::append_number(number.toInt(-1), text += ' ');
    return encoder_->read_position(text);
}

std::vector<std::optional<model::Position>> Student::path_in(const QJsonObject& reply) const {
    std::vector<std::optional<model::Position>> path;
    for (const auto& numbers : reply["path"].toArray()) path.push_back(position_in(numbers));
    return path;
}

Answer Student::answer_in(const QJsonObject& reply) const {
    return {text_in(reply["text"]), position_in(reply["position"])};
}

Definition Student::look(const std::string& name) {
    const QJsonObject reply = request("look " + name, loading_patience);
    Definition definition{reply["found"].toBool(), reply["stub"] == "empty", reply["stub"] == "constant"};
    for (const auto& used : reply["uses"].toArray()) definition.uses.push_back(text_in(used));
    return definition;
}

CourseFiles Student::course_files() {
    const QJsonObject reply = request("course", loading_patience);
    const QJsonArray fields = reply["fields"].toArray();
    return {reply["engine"].toBool(), fields.contains("robots"), fields.contains("restrictions")};
}

QJsonObject Student::make_state(const model::Position& position) {
    std::string line = "state ";
    encoder_->append_position(position, line);
    try {
        return request(line, std::max(patience_, usual_patience));  // The first may have to import numpy.
    } catch (const CallFailed& failed) {
        throw NoState{failed};
    }
}

StateId Student::state(const model::Position& position) {
    return make_state(position)["state"].toInt();
}

std::string Student::source_of(const model::Position& position) {
    return text_in(make_state(position)["source"]);
}

Answer Student::read(StateId state) {
    return answer_in(request("read " + std::to_string(state), patience_));
}

Value Student::call(const std::string& function, StateId state) {
    return value_in(request("call " + function + ' ' + std::to_string(state), patience_));
}

Expansion Student::successors(const std::string& function, StateId state) {
    const QJsonObject reply = request("successors " + function + ' ' + std::to_string(state), patience_);
    Expansion expansion{{}, answer_in(reply)};
    for (const auto& item : reply["successors"].toArray()) {
        const QJsonObject child = item.toObject();
        Successor& successor = expansion.successors.emplace_back(Successor{child["state"].toInt(), answer_in(child)});
        if (child.contains("action")) successor.action = text_in(child["action"]);
        if (child["cost"].isDouble()) successor.cost = child["cost"].toDouble();
        successor.has_parent = child["parent"].toBool();
    }
    return expansion;
}

std::vector<Key> Student::keys(const std::vector<StateId>& states) {
    std::string line = "keys";
    for (const StateId state : states) own::append_number(state, line += ' ');
    std::vector<Key> keys;
    for (const auto& item : request(line, patience_)["keys"].toArray()) {
        const QJsonObject key = item.toObject();
        keys.push_back({key["key"].toInt(), text_in(key["text"])});
    }
    return keys;
}

Value Student::order(const std::string& function, StateId state, int g, double h, double weight) {
    const std::string numbers = std::to_string(g) + ' ' + model::number_text(h) + ' ' + model::number_text(weight);
    return value_in(request("order " + function + ' ' + std::to_string(state) + ' ' + numbers, patience_));
}

SearchReply Student::search(const SearchCall& call, StateId start, double patience) {
    std::string line = "search " + or_dash(call.function) + ' ' + std::to_string(start) + ' ' + or_dash(call.heuristic);
    line += ' ' + model::number_text(call.seconds) + ' ' + (call.weight ? model::number_text(*call.weight) : "-");
    const QJsonObject reply = request(line + (call.is_traced ? " 1" : " 0"), patience);
    std::vector<double> weights;
    for (const auto& weight : reply["weights"].toArray()) weights.push_back(weight.toDouble());
    return {.path = path_in(reply),
            .cost = text_in(reply["cost"]),
            .is_lawful = reply["lawful"].isBool() ? std::optional(reply["lawful"].toBool()) : std::nullopt,
            .is_pair = reply["pair"].toBool(),
            .seconds = reply["seconds"].toDouble(),
            .heuristic_calls = reply["calls"].toInt(),
            .trace = text_in(reply["trace"]),
            .weights = std::move(weights)};
}

ScriptRun Student::run_script(const std::string& arguments, double patience) {
    constexpr qint64 longest_output = 16 << 20;
    QDir folder(scratch_.path());
    for (const QString& name : folder.entryList(QDir::Files)) folder.remove(name);
    ScriptRun run;
    try {
        request("script " + arguments, patience);
    } catch (const CallFailed& failed) {
        run.failure = failed.fault;
    }
    run.seconds = process_seconds_;
    run.printed = printed_;
    try {
        const auto await_end = [](own::Conversation& conversation) {
            while (conversation.read_line()) {
            }
        };
        if (conversation_) converse(patience, await_end);
    } catch (const CallFailed& failed) {
        run.failure = failed.fault;
    }
    restart();
    folder.refresh();
    run.other_files = folder.entryList(QDir::Files);
    QFile output(folder.filePath("output.txt"));
    if (run.other_files.removeOne("output.txt") && output.open(QIODevice::ReadOnly)) {
        run.output = output.read(longest_output).toStdString();
    }
    return run;
}

model::OwnHeuristicPtr Student::heuristic(std::string function, std::string more_facts, double patience) {
    return std::make_shared<RemoteHeuristic>(*this, std::move(function), std::move(more_facts), patience);
}

}  // namespace puzzlescope::check
