#include "core/puzzles/sokoban/solver/proving/detour_proof.h"

#include "core/puzzles/sokoban/solver/proving/conflict_finder.h"

namespace puzzlescope::sokoban::solver {
namespace {

struct ClearingStage {
    Motion motion;
    bool is_first;  ///< Of its round.
    Work most_work;
};

constexpr Work unending = std::numeric_limits<Work>::max();
/// Pulling goes first, as it is mostly over in a moment. Where it is not, it gets about a fifth of a second.
constexpr std::array<ClearingStage, 4> clearing_stages{{
    {Motion::pull, true, 20'000'000},
    {Motion::push, false, unending},
    {Motion::push, true, unending},
    {Motion::pull, false, unending},
}};

/// A conflict saves far more than it costs to find, so finding gets twice the work of the search itself.
constexpr Work finding_for_searching = 2;

template <class Set>
class ClearingProofOn final : public ClearingProof {
public:
    ClearingProofOn(const Problem& problem, const Detours& detours, Meter& meter)
        : meter_(&meter),
          clearing_(problem, detours, meter),
          conflicts_(meter),
          search_(clearing_, conflicts_, meter),
          finder_(clearing_, conflicts_, meter) {
        search_.start(clearing_.starts());
    }

    void run(Work until) override {
        const Cost before = search_.bound();
        while (!search_.is_finished() && search_.bound() == before && meter_->spent() < until) {
            const Work began = meter_->spent();
            const Work finding = take_step();
            const Work searching = meter_->spent() - began - finding;
            credit_ +=
                static_cast<std::int64_t>(searching * finding_for_searching) - static_cast<std::int64_t>(finding);
        }
    }

    [[nodiscard]] Cost bound() const override { return search_.bound(); }
    [[nodiscard]] bool is_finished() const override { return search_.is_finished(); }
    [[nodiscard]] Route counted_steps() const override { return clearing_.listed_detours(); }

private:
    /// Returns the work that went into finding conflicts.
    Work take_step() {
        const Remnant<Set>* remnant = search_.advance();
        if (remnant == nullptr) return 0;
        if (credit_ < 0) {
            search_.expand();
            return 0;
        }
        const Work before = meter_->spent();
        finder_.examine(*remnant);
        const Work finding = meter_->spent() - before;
        if (search_.is_due()) search_.expand();
        return finding;
    }

    Meter* meter_;
    Clearing<Set> clearing_;
    Conflicts<Set> conflicts_;
    ClearingSearch<Set> search_;
    ConflictFinder<Set> finder_;
    std::int64_t credit_ = 0;  ///< The work that the finder may do.
};

}  // namespace

bool ClearingProof::can_run_on(const Problem& problem) {
    bool fits = false;
    with_bits_for(problem.board(), [&]<class Set>(const Set& /*empty*/) {
        fits = problem.board().box_count() <= Conflicts<Set>::most_boxes;
    });
    return fits;
}

std::unique_ptr<ClearingProof> ClearingProof::make(const Problem& problem, const Detours& detours, Meter& meter) {
    std::unique_ptr<ClearingProof> made;
    with_bits_for(problem.board(), [&]<class Set>(const Set& /*empty*/) {
        made = std::make_unique<ClearingProofOn<Set>>(problem, detours, meter);
    });
    return made;
}

bool DetourProof::can_run(const Context& context) {
    const Problem& forward = context.forward;
    return context.metric == model::Metric::pushes && Detours::can_measure(forward) &&
           ClearingProof::can_run_on(forward);
}

DetourProof::DetourProof(const Context& context, Meter& meter)
    : context_(&context), meter_(&meter), detours_(context.forward, meter) {
    meter.monitor().prove_bound(detours_.base());
    if (detours_.base() < infinite_cost) start_stage();
}

void DetourProof::run(Work until) {
    while (proof_ && meter_->spent() < until) {
        const Work before = meter_->spent();
        proof_->run(until);
        stage_work_ += meter_->spent() - before;
        meter_->monitor().prove_bound(detours_.pushes_with(add_costs(counted_, proof_->bound())));
        if (proof_->is_finished() || stage_work_ > clearing_stages[stage_].most_work) end_stage();
    }
}

void DetourProof::start_stage() {
    const bool can_pull = context_->backward && context_->backward->is_exact();
    while (stage_ < clearing_stages.size() && clearing_stages[stage_].motion == Motion::pull && !can_pull) ++stage_;
    if (stage_ >= clearing_stages.size()) return;
    const Motion motion = clearing_stages[stage_].motion;
    Detours left = detours_;
    for (const Push step : counted_steps_) left.waive(reverse(motion), step);
    proof_ = ClearingProof::make(context_->problem(motion), left, *meter_);
    stage_work_ = 0;
}

/// If the first round's first counted nothing, its second has had all the detours, and there is no more to gain.
void DetourProof::end_stage() {
    const bool is_first = clearing_stages[stage_].is_first;
    const bool was_alone = !is_first && counted_ == 0;
    counted_ = is_first ? proof_->bound() : 0;
    counted_steps_ = counted_ > 0 ? proof_->counted_steps() : Route();
    proof_.reset();
    ++stage_;
    if (!was_alone && counted_ < infinite_cost) start_stage();
}

}  // namespace puzzlescope::sokoban::solver
