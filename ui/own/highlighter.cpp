#include "ui/own/highlighter.h"

#include "ui/theme/theme.h"

namespace puzzlescope::ui {

Highlighter::Highlighter(own::Language language, QTextDocument* document) : QSyntaxHighlighter(document) {
    if (language == own::Language::lisp) {
        spans_ = {{";", "", true}, {"#|", "|#", true, true}, {"\"", "\"", false, true}};
        keywords_ = QString(
                        "and case cond do dolist dotimes if lambda let let* loop nil not or progn return setf setq t "
                        "unless when")
                        .split(' ');
        definers_ = {"defun", "defmacro", "defvar", "defparameter"};
        word_marks_ = "_-*";
    } else {
        const QString triple(3, '"');
        spans_ = {
            {"#", "", true}, {triple, triple, false, true}, {"'''", "'''", false, true}, {"\"", "\""}, {"'", "'"}};
        keywords_ = QString(
                        "False None True and as assert break continue del elif else except finally for from global if "
                        "import in is lambda nonlocal not or pass raise return try while with yield")
                        .split(' ');
        definers_ = {"def", "class"};
        word_marks_ = "_";
    }
}

/// A line's state is the span that is still open at its end, or -1.
void Highlighter::highlightBlock(const QString& line) {
    setCurrentBlockState(-1);
    qsizetype at =
        previousBlockState() < 0 ? 0 : paint_span(line, 0, 0, static_cast<std::size_t>(previousBlockState()));
    for (bool defines = false; at < line.size();) {
        const auto opens = [&](const Span& span) { return QStringView(line).mid(at).startsWith(span.opening); };
        if (const auto span = std::ranges::find_if(spans_, opens); span != spans_.end()) {
            at = paint_span(line, at, at + span->opening.size(), static_cast<std::size_t>(span - spans_.begin()));
        } else {
            at = std::max(at + 1, paint_word(line, at, defines));
        }
    }
}

qsizetype Highlighter::paint_span(const QString& line, qsizetype start, qsizetype inside, std::size_t index) {
    const Span& span = spans_[index];
    qsizetype end = span.closing.isEmpty() ? line.size() : inside;
    while (end < line.size() && !QStringView(line).mid(end).startsWith(span.closing)) {
        end += line[end] == '\\' && !span.is_comment ? 2 : 1;
    }
    if (end >= line.size() && span.spans_lines) setCurrentBlockState(static_cast<int>(index));
    end = std::min(end + span.closing.size(), line.size());
    paint(start, end, span.is_comment ? theme().muted : theme().good);
    return end;
}

qsizetype Highlighter::paint_word(const QString& line, qsizetype start, bool& defines) {
    qsizetype end = start;
    while (end < line.size() && (line[end].isLetterOrNumber() || word_marks_.contains(line[end]))) ++end;
    if (end == start) return end;
    const QString word = line.mid(start, end - start);
    if (defines) {
        paint(start, end, theme().accent);
    } else if (keywords_.contains(word) || definers_.contains(word)) {
        paint(start, end, theme().pick(0x8a3fc7, 0xc9a0ff));
    } else if (word.front().isDigit()) {
        paint(start, end, theme().pick(0xb35900, 0xf0a860));
    }
    defines = definers_.contains(word);
    return end;
}

void Highlighter::paint(qsizetype start, qsizetype end, const QColor& colour) {
    setFormat(static_cast<int>(start), static_cast<int>(end - start), colour);
}

}  // namespace puzzlescope::ui
