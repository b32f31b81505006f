#include "ui/own/code_editor.h"

#include <QFontDatabase>
#include <QKeyEvent>
#include <QMimeData>
#include <QPainter>
#include <QScrollBar>
#include <QSyntaxHighlighter>
#include <QTextBlock>

#include "ui/theme/text_size.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

constexpr int indent_width = 4;

QString indentation_of(const QString& line) {
    return line.left(std::ranges::find_if_not(line, [](QChar letter) { return letter.isSpace(); }) - line.begin());
}

}  // namespace

QFont code_font() {
    QFont font;  // With no size of its own, so that it follows the window's.
    font.setFamilies(QFontDatabase::systemFont(QFontDatabase::FixedFont).families());
    font.setStyleHint(QFont::Monospace);
    return font;
}

class CodeEditor::Gutter final : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        static_cast<CodeEditor*>(parentWidget())->paint_gutter(painter);
    }
};

CodeEditor::CodeEditor() : gutter_(new Gutter(this)) {
    setAccessibleName(tr("The heuristic's code"));
    set_role(this, "code");
    setFont(code_font());
    setLineWrapMode(NoWrap);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEditor::fit_gutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
    follow_font(this, [this] { fit_to_font(); });
}

void CodeEditor::show_document(QTextDocument* document) {
    setExtraSelections({});
    setDocument(document);
    fit_to_font();
}

void CodeEditor::fit_to_font() {
    document()->setDefaultFont(code_font());
    setTabStopDistance(QFontMetricsF(code_font()).horizontalAdvance(' ') * indent_width);
    fit_gutter();
}

void CodeEditor::go_to_line(std::size_t line) {
    const QTextBlock block = document()->findBlockByNumber(static_cast<int>(line) - 1);
    if (!block.isValid()) return;
    setTextCursor(QTextCursor(block));
    verticalScrollBar()->setValue(std::max(0, block.blockNumber() - 1));
}

void CodeEditor::mark_line(std::size_t line) {
    const QTextBlock block = document()->findBlockByNumber(static_cast<int>(line) - 1);
    if (!block.isValid()) return setExtraSelections({});
    QTextEdit::ExtraSelection mark{QTextCursor(block), {}};
    mark.format.setBackground(with_alpha(theme().bad, 0.18));
    mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    setExtraSelections({mark});
    if (hasFocus()) return ensureCursorVisible();
    verticalScrollBar()->setValue(block.blockNumber() - verticalScrollBar()->pageStep() / 2);
}

/// The window has shortcuts of its own for some of the keys that an editor needs.
bool CodeEditor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* press = static_cast<QKeyEvent*>(event);
        if (press->matches(QKeySequence::Save) || press->key() == Qt::Key_PageUp || press->key() == Qt::Key_PageDown) {
            event->accept();
            return true;
        }
    } else if (event->type() == QEvent::PaletteChange) {
        if (auto* highlighter = document()->findChild<QSyntaxHighlighter*>()) highlighter->rehighlight();
    }
    return QPlainTextEdit::event(event);
}

void CodeEditor::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Save)) return emit save_wanted();
    switch (event->key()) {
        case Qt::Key_Escape: return emit finished();
        case Qt::Key_Tab: return shift_lines(true);
        case Qt::Key_Backtab: return shift_lines(false);
        case Qt::Key_Return:
        case Qt::Key_Enter: return break_line();
        default: return QPlainTextEdit::keyPressEvent(event);
    }
}

/// A line that is indented with tabs stays so, as Python will not have the two mixed.
void CodeEditor::shift_lines(bool inwards) {
    QTextCursor cursor = textCursor();
    const QTextBlock last = document()->findBlock(std::max(cursor.selectionStart(), cursor.selectionEnd() - 1));
    QTextBlock block = document()->findBlock(cursor.selectionStart());
    cursor.beginEditBlock();
    for (; block.isValid() && block.blockNumber() <= last.blockNumber(); block = block.next()) {
        const QString step = block.text().startsWith('\t') ? "\t" : QString(indent_width, ' ');
        QTextCursor start(block);
        if (inwards) {
            start.insertText(step);
        } else {
            const qsizetype count = std::min(step.size(), indentation_of(block.text()).size());
            start.movePosition(QTextCursor::Right, QTextCursor::KeepAnchor, static_cast<int>(count));
            start.removeSelectedText();
        }
    }
    cursor.endEditBlock();
}

void CodeEditor::break_line() {
    const QString before = textCursor().block().text().left(textCursor().positionInBlock());
    QString indentation = indentation_of(before);
    if (before.trimmed().endsWith(':') && !before.contains('#')) {
        indentation += indentation.startsWith('\t') ? "\t" : QString(indent_width, ' ');
    }
    insertPlainText('\n' + indentation);
    ensureCursorVisible();
}

/// A file that is dropped here is for the window to open.
bool CodeEditor::canInsertFromMimeData(const QMimeData* source) const {
    return !source->hasUrls() && QPlainTextEdit::canInsertFromMimeData(source);
}

void CodeEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    fit_gutter();
}

void CodeEditor::fit_gutter() {
    const int width = QFontMetrics(code_font()).horizontalAdvance(QString::number(std::max(99, blockCount()))) + 10;
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(contentsRect().left(), contentsRect().top(), width, viewport()->height());
}

void CodeEditor::paint_gutter(QPainter& painter) {
    painter.setFont(code_font());
    painter.setPen(mix(theme().muted, theme().panel, 0.3));
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        if (line.top() > gutter_->height()) break;
        painter.drawText(QRectF(0, line.top(), gutter_->width() - 4, line.height()), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
    }
}

}  // namespace puzzlescope::ui
