// The foot of the window: the view's help, passing messages, and the progress of a file being opened.
#pragma once

#include <QStatusBar>
#include <QTimer>

class QLabel;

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
    QLabel* label_;
    QString help_;
    QTimer message_clock_;
    QTimer progress_clock_;
};

}  // namespace puzzlescope::ui
