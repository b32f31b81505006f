#include "core/own/file_heuristic.h"

#include <QFileInfo>

#include "core/formats/paths.h"
#include "core/model/errors.h"
#include "core/own/questioner.h"

namespace puzzlescope::own {
namespace {

/// A process that has loaded the heuristic for one level.
struct LoadedHeuristic {
    LoadedHeuristic(const Subject& subject, const model::EvaluatorTask& task, const ChildProcess::Listener& print)
        : questioner(task),
          conversation(subject, questioner.facts(subject.function, subject.order),
                       {[&task](Usage /*usage*/) { task.check(); }, print, task.memory_bytes}) {}

    Questioner questioner;
    Conversation conversation;
};

class ProcessEvaluator final : public model::Evaluator {
public:
    ProcessEvaluator(std::shared_ptr<const Subject> subject, model::EvaluatorTask task, std::string hint)
        : subject_(std::move(subject)),
          task_(std::move(task)),
          hint_(std::move(hint)),
          loaded_(*subject_, task_, subject_->print) {}

    Reply evaluate(std::span<const Question> questions) override {
        if (start_.empty()) start_ = *questions.front().position;
        std::optional<Reply> reply = ask(loaded_, questions);
        if (!reply) throw model::EvaluatorError(find_fatal_question(questions));
        for (Answer& answer : reply->answers) {
            if (!answer.fault || hint_.empty()) continue;
            auto fault = std::make_shared<model::EvaluatorFault>(*answer.fault);
            fault->cause += hint_;
            answer.fault = std::move(fault);
        }
        return std::move(*reply);
    }

private:
    /// Memory is taken by all the calls together, so the board that is named with that fault is only the latest.
    static std::optional<Reply> ask(LoadedHeuristic& loaded, std::span<const Question> questions) {
        try {
            return loaded.questioner.ask(loaded.conversation, questions);
        } catch (const OutOfMemory& error) {
            model::EvaluatorFault fault = error.fault();
            fault.position = *questions.front().position;
            throw model::EvaluatorError(fault);
        }
    }

    /// A process that dies takes its whole batch with it. To find the board that killed it, a new one is asked the
    /// same questions one by one.
    model::EvaluatorFault find_fatal_question(std::span<const Question> questions) {
        model::EvaluatorFault fault = loaded_.conversation.exit_error();
        fault.position = *questions.front().position;
        if (questions.size() == 1) return fault;
        LoadedHeuristic again(*subject_, task_, {});
        const Question start{&start_};
        if (ask(again, {&start, 1})) {
            for (const Question& question : questions) {
                if (ask(again, {&question, 1})) continue;
                fault.position = *question.position;
                return fault;
            }
        }
        fault.cause += ", on this board or one of the next " + std::to_string(questions.size() - 1);
        return fault;
    }

    const std::shared_ptr<const Subject> subject_;
    const model::EvaluatorTask task_;
    const std::string hint_;  ///< Added to each fault.
    LoadedHeuristic loaded_;
    model::Position start_;
};

class FileHeuristic final : public model::OwnHeuristic {
public:
    FileHeuristic(std::string label, Subject subject, Outline outline)
        : label_(std::move(label)),
          subject_(std::make_shared<Subject>(std::move(subject))),
          outline_(std::move(outline)) {}

    [[nodiscard]] std::string name() const override { return label_; }

    [[nodiscard]] std::unique_ptr<model::Evaluator> open(model::EvaluatorTask task) const override {
        std::string hint;
        if (const model::Kind& given = task.puzzle->kind(); !outline_.suits(given)) {
            hint = "; the file seems to be for " + std::string(outline_.kind->title) + ", and this level is " +
                   std::string(given.title);
        }
        return std::make_unique<ProcessEvaluator>(subject_, std::move(task), std::move(hint));
    }

private:
    std::string label_;
    std::shared_ptr<const Subject> subject_;
    Outline outline_;
};

}  // namespace

HeuristicName HeuristicName::parse(const std::string& text) {
    const QString whole = formats::path_from_bytes(text);
    const std::size_t hash = text.rfind('#');
    if (hash == std::string::npos || QFileInfo(whole).isFile()) return {whole};
    const std::string functions = text.substr(hash + 1);
    const std::size_t plus = functions.find('+');
    return {formats::path_from_bytes(text.substr(0, hash)), functions.substr(0, plus),
            plus == std::string::npos ? "" : functions.substr(plus + 1)};
}

std::string HeuristicName::text() const {
    return path.toStdString() + (function.empty() && order.empty() ? "" : "#" + function) +
           (order.empty() ? "" : "+" + order);
}

bool names_a_file(std::string_view name) {
    return name.find_first_of("./\\#") != std::string_view::npos;
}

model::OwnHeuristicPtr file_heuristic(const HeuristicName& name, std::string label, const Environment& environment) {
    const Outline outline = outline_file(name.path);
    const std::string function = name.function.empty() ? outline.main : name.function;
    if (function.empty() && outline.language != Language::program) {
        throw model::BadRequest(name.path.toStdString() + ": no heuristic was found; " + advice_for(outline));
    }
    const auto listed = std::ranges::find(outline.heuristics, function, &Function::name);
    Subject subject{QFileInfo(name.path).absoluteFilePath(),
                    name.path.toStdString(),
                    function,
                    name.order,
                    listed != outline.heuristics.end() ? listed->line : 0,
                    launch_for(outline.language, name.path, environment.python),
                    environment.print};
    return std::make_shared<FileHeuristic>(std::move(label), std::move(subject), outline);
}

}  // namespace puzzlescope::own
