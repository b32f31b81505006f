// One run in a race: what was recorded of its search, and how much of that has happened by the clock.
#pragma once

#include "core/model/compare/trial.h"
#include "core/model/inspect/recorder.h"
#include "ui/compare/node_piles.h"

namespace puzzlescope::ui {

class Lane {
public:
    /// `search` is the one that was recorded. There is none for a puzzle's own solver, which cannot be watched.
    Lane(model::Trial trial, std::optional<model::Contender> search, model::PieceCells piece_cells);

    void take(model::Recording::News news);
    void set_scale(NodePiles::Scale scale);
    /// To when every search has made this many expansions, or has ended.
    void seek(std::uint64_t clock);

    [[nodiscard]] const model::Trial& trial() const { return trial_; }
    [[nodiscard]] const std::optional<model::Contender>& search() const { return search_; }
    [[nodiscard]] std::uint64_t length() const { return trial_.statistics.expanded; }
    /// The greatest g and finite h that have been recorded.
    [[nodiscard]] NodePiles::Scale reach() const { return reach_; }
    [[nodiscard]] bool is_recording() const { return search_ && !news_.is_over; }
    [[nodiscard]] bool went_another_way() const { return news_.went_another_way; }
    /// How many of its expansions have been recorded.
    [[nodiscard]] std::uint64_t recorded() const { return news_.expanded; }

    // As things stand by the clock.

    [[nodiscard]] std::uint64_t expanded() const { return expanded_; }
    [[nodiscard]] bool has_ended() const { return expanded_ == length(); }
    /// The last sample so far, or null.
    [[nodiscard]] const model::Sample* latest() const { return counted_ > 0 ? &samples_[counted_ - 1] : nullptr; }
    /// The visit at which Inspect shows this moment.
    [[nodiscard]] std::uint64_t visit() const;
    [[nodiscard]] const NodePiles& piles() const { return piles_; }
    [[nodiscard]] const model::Heat& heat() const { return heat_; }

private:
    void count(const model::Sample& sample, int sign);

    model::Trial trial_;
    std::optional<model::Contender> search_;
    model::PieceCells piece_cells_;
    std::vector<model::Sample> samples_;
    model::Recording::News news_;  ///< The last, without its samples.
    NodePiles::Scale reach_;

    std::uint64_t expanded_ = 0;
    std::size_t counted_ = 0;  ///< The first so many samples are in the piles and the heat.
    NodePiles piles_;
    model::Heat heat_;
};

}  // namespace puzzlescope::ui
