// Has a screen reader speak what happens in Play. Qt can ask for that from version 6.8.
#pragma once

#include <QObject>

class QWidget;

namespace puzzlescope::ui {

class Announcer final : public QObject {
    Q_OBJECT

public:
    /// It is a child of the view, and speaks for that.
    explicit Announcer(QWidget& view);

    /// The board has changed. Nothing is said of it until it comes to rest.
    void note_motion() { is_in_motion_ = true; }
    /// What is said under the board, or nothing if that is no news. A new remark is spoken once.
    void set_remark(const QString& remark);
    /// This interrupts what is being said, which is out of date.
    void announce_rest(std::size_t moves, const QString& description);
    /// This waits for its turn.
    void announce(const QString& text) { speak(text, false); }

signals:
    /// With any version of Qt.
    void announced(const QString& text);

private:
    void speak(const QString& text, bool interrupts);

    QWidget& view_;
    QString remark_;
    bool is_in_motion_ = false;
};

}  // namespace puzzlescope::ui
