// Our side of the protocol that docs/protocol.md describes: one process, asked about one level.
#pragma once

#include <unordered_map>

#include "core/model/evaluator.h"
#include "core/own/child_process.h"
#include "core/own/interpreter.h"
#include "core/own/portrait.h"

namespace puzzlescope::own {

/// The function to run, and how.
struct Subject {
    QString path;          ///< Absolute.
    std::string label;     ///< The file, as messages name it.
    std::string function;  ///< A program may need none.
    std::string order;     ///< The function that gives f in a weighted search, or empty.
    std::size_t line = 0;  ///< Where the function begins, if that is known.
    Launch launch;
    ChildProcess::Listener print;
};

class Conversation {
public:
    /// Starts the process and has it load the function. Throws EvaluatorError. The subject and the task outlive it.
    Conversation(const Subject& subject, const model::EvaluatorTask& task, const ChildProcess::Listener& print);

    /// There is no reply if the process has died. Throws EvaluatorError for one that makes no sense.
    std::optional<model::Evaluator::Reply> ask(std::span<const model::Evaluator::Question> questions);
    /// Once it has died: how.
    [[nodiscard]] model::EvaluatorFault obituary() const;

private:
    [[nodiscard]] std::string introduction() const;
    void append_question(const model::Evaluator::Question& question, std::string& text);
    [[nodiscard]] model::Evaluator::Answer read_answer(std::string_view line) const;
    [[nodiscard]] model::EvaluatorFault read_fault(std::string_view line) const;
    [[noreturn]] void fail_to_follow(std::string_view line, std::string_view expected) const;

    const Subject& subject_;
    const model::EvaluatorTask& task_;
    const Portrait portrait_;
    std::optional<ChildProcess> process_;
    std::unordered_map<Action, std::string> step_names_;
    std::string request_;
};

}  // namespace puzzlescope::own
