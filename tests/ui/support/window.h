// The real main window, driven as a person would: keys and clicks go to its native window, and so through focus.
#pragma once

#include <QAbstractButton>
#include <QLabel>
#include <QTemporaryDir>
#include <QTest>

#include "tests/support/levels.h"
#include "ui/boards/board_view.h"
#include "ui/play/play_view.h"
#include "ui/window/main_window.h"

namespace puzzlescope::test {

class Window {
public:
    /// With a data folder of its own, unless it is given one.
    explicit Window(const QString& data_folder = {});

    ui::MainWindow* operator->() { return window_.get(); }
    ui::MainWindow& operator*() { return *window_; }
    [[nodiscard]] const model::Game& game() const { return window_->play_view().game(); }
    [[nodiscard]] QString path(const QString& name) const { return scratch_.filePath(name); }

    /// Writes a scratch file and returns its path.
    QString write(const QString& name, const QByteArray& content) const;
    /// Opens a file, and waits until that has worked or failed.
    void open_file(const QString& path);
    /// Opens these puzzles as one collection.
    void open(const std::vector<model::PuzzlePtr>& puzzles);
    void open(const model::PuzzlePtr& puzzle) { open(std::vector{puzzle}); }
    void wait_until_opened();
    /// Waits for what the window does on workers in answer to a key or a click, other than searching.
    void settle();

    /// Key sequences with spaces between them: "Up Up Ctrl+Z".
    void press(const QString& keys);
    /// The visible button with this text or accessible name. Throws if there is none.
    QAbstractButton& button(const QString& name);
    void click(QWidget& widget, QPoint point = {});
    void click(const QString& button_name) { click(button(button_name)); }

    /// As from a file manager.
    void drop_file(const QString& file, QPoint point = {300, 300});

    /// The visible board, and the mouse on it in the board's coordinates.
    ui::BoardView& board();
    void click_board(QPointF point) { drag_board(point, point); }
    void drag_board(QPointF from, QPointF to);

    /// One notch is 120, and up is positive.
    void turn_wheel(QWidget& widget, int angle, QPoint point = {});
    void paste(const QString& text);
    /// Answers the next file dialog with this path, and returns the folder in which it started.
    QString save_as(const QString& path, const std::function<void()>& open_dialog);

    /// The moves up to the cursor, in the puzzle's notation.
    [[nodiscard]] QString moves() const;
    /// A visible table's rows, with "; " between them and ", " between their cells. Empty if it is not shown.
    [[nodiscard]] QString table(const QString& name) const;
    /// Whether a visible label has this text in it.
    [[nodiscard]] bool shows(const QString& text) const;
    [[nodiscard]] bool is_solved() const { return window_->windowTitle().contains("Solved"); }
    /// Makes this the window that the keyboard goes to.
    void activate();

    /// The first visible widget of a type, with this accessible name if one is given. Throws if there is none.
    template <class Widget>
    Widget& find(const QString& name = {}) {
        for (Widget* widget : window_->findChildren<Widget*>()) {
            if (widget->isVisible() && (name.isEmpty() || widget->accessibleName() == name)) return *widget;
        }
        throw std::runtime_error("no such widget: " + name.toStdString());
    }

private:
    QTemporaryDir scratch_;
    std::unique_ptr<ui::MainWindow> window_;
};

/// Empty if it cannot be read.
QByteArray content_of(const QString& path);

/// Calls `answer` with the next modal dialog that opens.
void on_next_dialog(std::function<void(QWidget&)> answer);

}  // namespace puzzlescope::test
