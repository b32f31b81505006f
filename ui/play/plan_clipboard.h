// Copying and pasting plans and positions. A plan may have millions of steps, so its text is made and read on workers.
#pragma once

#include "ui/play/session.h"

namespace puzzlescope::ui {

class PlanClipboard final : public QObject {
    Q_OBJECT

public:
    /// The session lasts until the next one is set. A paste that was meant for the last one is dropped.
    void set_session(Session& session);

    /// A plan from the level's start. `message` says that it is done.
    void copy(const PlanPtr& plan, const QString& message);
    /// All of it, with the moves beyond the cursor.
    void copy_timeline();
    /// As a level that starts there.
    void copy_position();
    /// Plays the text as far as it is a plan for this level. If it is none, calls `otherwise`.
    void paste(const QString& text, std::function<void()> otherwise);
    [[nodiscard]] bool is_busy() const { return copying_.busy() || pasting_.busy(); }

signals:
    void copied(const QString& message);
    /// The text is a plan, and is about to go onto the timeline.
    void pasting();
    /// Why not all of it has. Empty if it has.
    void paste_faulted(const QString& message);
    void trouble(const QString& message);

private:
    Session* session_ = nullptr;
    Errand copying_;
    Errand pasting_;
};

}  // namespace puzzlescope::ui
