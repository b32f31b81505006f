// Colours Python or Lisp: comments, strings, numbers, keywords and the names that are being defined.
#pragma once

#include <QSyntaxHighlighter>

#include "core/own/outline.h"

namespace puzzlescope::ui {

class Highlighter final : public QSyntaxHighlighter {
    Q_OBJECT

public:
    Highlighter(own::Language language, QTextDocument* document);

protected:
    void highlightBlock(const QString& line) override;

private:
    /// A comment or a string, from its opening mark to its closing one.
    struct Span {
        QString opening;
        QString closing;  ///< Empty for the end of the line.
        bool is_comment = false;
        bool spans_lines = false;
    };

    /// Colours from `start` to the span's end, which is looked for from `inside`. Returns where to go on.
    qsizetype paint_span(const QString& line, qsizetype start, qsizetype inside, std::size_t span);
    qsizetype paint_word(const QString& line, qsizetype start, bool& defines);
    void paint(qsizetype start, qsizetype end, const QColor& colour);

    std::vector<Span> spans_;
    QStringList keywords_;
    QStringList definers_;
    QString word_marks_;  ///< What a word may have besides letters and digits.
};

}  // namespace puzzlescope::ui
