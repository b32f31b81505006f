// The versions of a level being edited, for undo and for knowing what is unsaved.
#pragma once

#include <span>

#include "ui/editor/draft_edit.h"

namespace puzzlescope::ui {

class DraftHistory {
public:
    using Version = std::shared_ptr<const Draft>;

    void reset(Version first) {
        versions_ = {std::move(first)};
        edits_.clear();
        cursor_ = 0;
        mark_saved();
    }

    [[nodiscard]] bool is_empty() const { return versions_.empty(); }
    [[nodiscard]] const Version& current() const { return versions_[cursor_]; }

    /// `next` is what the edit makes of the current version.
    void add(Version next, DraftEdit edit) {
        edits_.resize(cursor_);
        edits_.push_back(std::move(edit));
        versions_.resize(++cursor_);
        versions_.push_back(std::move(next));
    }

    void add(DraftEdit edit) {
        const std::shared_ptr<Draft> next = current()->clone();
        edit.apply_to(*next);
        add(next, std::move(edit));
    }

    /// Undoes the last edit, and leaves nothing to redo.
    void retract() {
        undo();
        edits_.resize(cursor_);
        versions_.resize(cursor_ + 1);
    }

    /// Those that lead from the first version to the current one.
    [[nodiscard]] std::span<const DraftEdit> edits() const { return std::span(edits_).first(cursor_); }

    [[nodiscard]] bool can_undo() const { return cursor_ > 0; }
    [[nodiscard]] bool can_redo() const { return cursor_ + 1 < versions_.size(); }
    void undo() { cursor_ -= can_undo() ? 1 : 0; }
    void redo() { cursor_ += can_redo() ? 1 : 0; }

    [[nodiscard]] bool is_unsaved() const { return !is_empty() && current() != saved_; }
    void mark_saved() { saved_ = current(); }

private:
    std::vector<Version> versions_;
    std::vector<DraftEdit> edits_;
    std::size_t cursor_ = 0;
    Version saved_;
};

}  // namespace puzzlescope::ui
