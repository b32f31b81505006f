// Comes to a verdict on one part: looks for a fault, makes sure of it, and shrinks its board.
#pragma once

#include "core/own/check/part.h"

namespace puzzlescope::check {

/// Throws search::Interrupted when the student is stopped.
class Examiner {
public:
    /// `report` has the verdicts so far. All four outlive this.
    Examiner(Student& student, const Assignment& assignment, const Part& part, const Report& report);

    /// Tries the part's boards, and gives it a verdict.
    void try_boards();
    /// Runs a part that is right so far on the next problem. Says whether to go on.
    bool try_problem(const Problem& problem);

    [[nodiscard]] const PartReport& result() const { return result_; }

private:
    /// A fault, and how to meet it again.
    struct Finding {
        Fault fault;
        const Probe* probe;
        std::string facts{};
    };

    void check_can_be_tried();
    std::optional<Fault> run(const Probe& probe, Attempt& attempt, const std::string& facts);
    /// Like run(), but without the faults that may be another part's.
    std::optional<Fault> run_alone(const Probe& probe, Attempt& attempt, const std::string& facts);
    [[nodiscard]] Attempt attempt_on(const Part& part, model::PuzzlePtr level, std::size_t depth) const;
    bool is_other_part_at_fault(const Part& other, const Fault& fault);
    void take_notes(const Attempt& attempt);

    /// Gives the verdict `wrong` if the fault can be had again, and says whether it could.
    bool settle(const Finding& found);
    std::optional<Fault> same_fault_on(const model::PuzzlePtr& level, const Fault& fault);
    std::optional<Fault> in_fresh_process(const Finding& found);
    std::optional<Fault> smaller_fault(const Fault& fault);
    Fault shrink(Fault fault);
    void accuse(Fault fault);

    Student& student_;
    const Assignment& assignment_;
    const Part& part_;
    const Report& report_;
    PartReport result_;
    std::optional<std::vector<std::string>> uses_;
    std::string suspect_;       ///< A wrong part that may have caused a fault in this one.
    bool is_isolated_ = false;  ///< Each board gets a fresh process, as the part remembers earlier ones.
    double shrinking_ends_ = 0;
};

}  // namespace puzzlescope::check
