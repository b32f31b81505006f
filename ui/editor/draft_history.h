// The versions of a level being edited, for undo and for knowing what is unsaved.
#pragma once

#include "ui/boards/draft.h"

namespace puzzlescope::ui {

class DraftHistory {
public:
    using Version = std::shared_ptr<const Draft>;

    void reset(Version first) {
        versions_ = {std::move(first)};
        cursor_ = 0;
        mark_saved();
    }

    [[nodiscard]] const Version& current() const { return versions_[cursor_]; }

    void add(Version next) {
        versions_.resize(++cursor_);
        versions_.push_back(std::move(next));
    }

    [[nodiscard]] bool can_undo() const { return cursor_ > 0; }
    [[nodiscard]] bool can_redo() const { return cursor_ + 1 < versions_.size(); }
    void undo() { cursor_ -= can_undo() ? 1 : 0; }
    void redo() { cursor_ += can_redo() ? 1 : 0; }

    [[nodiscard]] bool is_unsaved() const { return !versions_.empty() && current() != saved_; }
    void mark_saved() { saved_ = current(); }

private:
    std::vector<Version> versions_;
    std::size_t cursor_ = 0;
    Version saved_;
};

}  // namespace puzzlescope::ui
