// Puts a solution on the timeline and plays it: one from the list, the player's best, the file's, or one from Check.
#pragma once

#include "ui/play/session.h"

namespace puzzlescope::ui {

/// It lasts for one level, as its session does.
class Replayer final : public QObject {
    Q_OBJECT

public:
    explicit Replayer(Session& session) : session_(session) {}

    [[nodiscard]] bool has_best() const { return best() != nullptr; }
    [[nodiscard]] bool has_stored() const { return !session_.level().solutions.empty(); }

    void replay(const KnownSolution& solution);
    void replay_best();
    /// Each time, the next of the solutions that came with the level.
    void replay_stored();
    /// As soon as the level's progress has been read.
    void replay_checked(const model::StoredSolution& returned);

signals:
    void started();
    void status(const QString& message);

private:
    /// Of the solutions that make the level solved. Null if there is none.
    [[nodiscard]] const formats::SavedSolution* best() const;
    void start(const PlanPtr& plan, bool assisted);

    Session& session_;
    std::size_t next_stored_ = 0;
};

}  // namespace puzzlescope::ui
