// The foot of the window: the view's help, passing messages, and the progress of a file being opened.
#pragma once

#include <optional>

#include <QStatusBar>
#include <QTimer>

#include "ui/workers/poller.h"

class QLabel;
class QProgressBar;
class QToolButton;

namespace puzzlescope::ui {

class Library;

class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(Library& library);

    void set_help(const QString& help);
    /// Takes the place of the help for a few seconds.
    void say(const QString& message);

private:
    void show_opening(std::optional<double> share);

    QLabel* label_;
    QString help_;
    QTimer message_clock_;
    QProgressBar* bar_;
    QToolButton* cancel_;
    Poller poller_;
};

}  // namespace puzzlescope::ui
