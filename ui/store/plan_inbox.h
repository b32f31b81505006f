// The way from a search's thread to the store: solutions and proofs that have been found, and are about to be saved.
#pragma once

#include <functional>
#include <mutex>

#include "core/formats/progress/progress.h"

namespace puzzlescope::ui {

/// Safe from any thread. A search may outlast the store, and so shares this with it.
class PlanInbox {
public:
    struct Found {
        model::PuzzlePtr puzzle;
        formats::ProgressUpdate update{};
        std::size_t unsaved_steps = 0;  ///< In place of an update: the length of a plan that is too long to save.
    };

    /// `wake` is called, on the search's thread, each time the inbox ceases to be empty.
    explicit PlanInbox(std::function<void()> wake) : wake_(std::move(wake)) {}

    /// A solution takes the place of an earlier one from the same search.
    void add(Found found);
    [[nodiscard]] std::vector<Found> take();
    [[nodiscard]] bool is_empty() const;
    /// Once this has returned, `wake` is never called again.
    void close();

private:
    mutable std::mutex mutex_;
    std::vector<Found> waiting_;
    std::function<void()> wake_;
};

}  // namespace puzzlescope::ui
