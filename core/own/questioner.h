// The protocol's `ask`: a heuristic's values for a batch of one level's positions.
#pragma once

#include <unordered_map>

#include "core/own/conversation.h"
#include "core/own/level_encoder.h"

namespace puzzlescope::own {

class Questioner {
public:
    /// The task outlives it.
    explicit Questioner(const model::EvaluatorTask& task) : task_(task), encoder_(*task.puzzle) {}

    /// What the process must be told before it is asked. `order` may be empty.
    [[nodiscard]] std::string facts(const std::string& function, const std::string& order) const;
    /// There is no reply if the process has died. Throws EvaluatorError for one that makes no sense.
    std::optional<model::Evaluator::Reply> ask(Conversation& conversation,
                                               std::span<const model::Evaluator::Question> questions);

private:
    void append_question(const model::Evaluator::Question& question);

    const model::EvaluatorTask& task_;
    const LevelEncoder encoder_;
    std::unordered_map<Action, std::string> step_names_;
    std::string request_;
};

/// A number as the protocol writes it, which may be infinite.
std::optional<double> to_real(std::string_view text);

}  // namespace puzzlescope::own
