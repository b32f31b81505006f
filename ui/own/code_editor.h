// A small editor for code: line numbers, indentation that keeps up, and a mark on the line at fault.
#pragma once

#include <QPlainTextEdit>

namespace puzzlescope::ui {

/// The system's fixed-width font, at the size of the window's text.
QFont code_font();

class CodeEditor final : public QPlainTextEdit {
    Q_OBJECT

public:
    CodeEditor();

    /// Null for none. The editor does not own it.
    void show_document(QTextDocument* document);
    /// Scrolls so that the line, counted from 1, is near the top.
    void go_to_line(std::size_t line);
    /// Also scrolls to it, unless somebody is typing. The cursor stays where it is. 0 takes the mark away.
    void mark_line(std::size_t line);

signals:
    void save_wanted();
    /// The keyboard should go back to the view.
    void finished();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* source) const override;

private:
    class Gutter;

    void fit_to_font();
    void fit_gutter();
    void paint_gutter(QPainter& painter);
    void shift_lines(bool inwards);
    void break_line();

    QWidget* gutter_;
};

}  // namespace puzzlescope::ui
