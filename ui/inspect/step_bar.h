// The controls of a stepped search, and its counts so far.
#pragma once

#include <QComboBox>

#include "ui/command.h"
#include "ui/inspect/step_session.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

class StepBar final : public QWidget {
    Q_OBJECT

public:
    explicit StepBar(StepSession& session);

    [[nodiscard]] bool can(Command command) const;
    void perform(Command command);

signals:
    /// The search was given up, and is wanted from its start again.
    void reopening_wanted();

private:
    QAbstractButton* bind(QAbstractButton* button, Command command);
    void refresh();

    StepSession& session_;
    std::vector<std::pair<Command, QAbstractButton*>> buttons_;
    QPushButton* run_;
    QComboBox* speed_;
    ElidedLabel* counts_;
};

}  // namespace puzzlescope::ui
