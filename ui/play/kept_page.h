// What the pages of solutions and of games share: a list above two rows of buttons, and bringing back what is deleted.
#pragma once

#include <QWidget>

#include "ui/play/kept_list.h"
#include "ui/play/session.h"

class QHBoxLayout;
class QPushButton;

namespace puzzlescope::ui {

/// Its buttons are always there, and are disabled when they have nothing to act on.
class KeptPage : public QWidget {
    Q_OBJECT

public:
    /// The session lasts until the next one is set.
    void set_session(Session& session);
    [[nodiscard]] int count() const { return list_->rowCount(); }

protected:
    KeptPage(const QString& name, const QString& when_empty);

    /// `row` is 0 or 1. `name` says in full what the button does.
    QPushButton* add_button(int row, const QString& text, const QString& name, const std::function<void()>& act);
    void add_bring_back_button(const QString& name);
    /// Makes one change, and keeps the other for the button that brings things back.
    void remove(formats::ProgressUpdate removal, formats::ProgressUpdate restoring);
    /// `take` is not called if the question is cancelled, or the level changes meanwhile.
    void ask_for_name(const QString& title, const QString& question, const QString& usual,
                      const std::function<void(const QString&)>& take);

    [[nodiscard]] Session& session() const { return *session_; }
    [[nodiscard]] KeptList& list() const { return *list_; }

private:
    Session* session_ = nullptr;
    std::vector<formats::ProgressUpdate> restorings_;  ///< The latest last.
    KeptList* list_;
    std::array<QHBoxLayout*, 2> rows_{};
    QPushButton* bring_back_ = nullptr;
};

}  // namespace puzzlescope::ui
