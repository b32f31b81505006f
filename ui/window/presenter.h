// The size of text, and the presenting mode: the whole screen, large text and no side bar.
#pragma once

#include <QAction>

namespace puzzlescope::ui {

class Preferences;

/// Presenting has a size of text of its own, and leaves the other preferences as they were.
class Presenter final : public QObject {
    Q_OBJECT

public:
    Presenter(QWidget& window, QWidget& side_bar, Preferences& preferences);

    /// By one step up or down; 0 goes back to the usual size.
    void change_text_size(int direction);
    void show_side_bar();
    /// As QWidget::saveGeometry(), but never that of presenting.
    [[nodiscard]] QByteArray geometry() const;

    QAction presenting;

signals:
    void status(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void present(bool on);
    [[nodiscard]] int usual_size() const;
    [[nodiscard]] int chosen_size() const;

    QWidget& window_;
    QWidget& side_bar_;
    Preferences& preferences_;
    QByteArray geometry_before_;
};

}  // namespace puzzlescope::ui
