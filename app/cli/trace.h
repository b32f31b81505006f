// --trace: a search's every expansion, on standard error.
#pragma once

#include "core/model/solve.h"
#include "core/model/text/terms.h"

namespace puzzlescope::cli {

class Trace final : public model::Observer {
public:
    /// With `verdicts`, it adds why each successor was kept or pruned.
    Trace(const model::SolveJob& job, bool verdicts);
    Trace(const Trace&) = delete;
    Trace& operator=(const Trace&) = delete;
    ~Trace() override { flush(); }

    void round_began(Cost limit) override;
    void visited(const model::NodeView& node, bool is_goal) override;
    void generated(Action step, const model::NodeView& successor, search::Verdict verdict) override;

private:
    void flush();

    const model::SolveJob& job_;
    bool verdicts_;
    search::Monitor monitor_;
    std::unique_ptr<model::SearchSpace> space_;  ///< Only to name steps.
    std::uint64_t expansions_ = 0;
    model::Terms terms_;
    std::string pending_;
};

}  // namespace puzzlescope::cli
