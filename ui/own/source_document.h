// A solution file's text while it is being edited. Saving keeps its encoding and its line ends.
#pragma once

#include <QTextDocument>

#include "core/own/outline.h"

namespace puzzlescope::ui {

/// "solution_edited.py", or if that is taken "solution_edited2.py". With no tag, "solution_2.py".
QString unused_path_beside(const QString& path, const QString& tag = {});

class SourceDocument final : public QTextDocument {
    Q_OBJECT

public:
    SourceDocument(QString path, own::Language language, QObject* parent);

    [[nodiscard]] const QString& path() const { return path_; }
    /// A hash of the file that the text is an edit of.
    [[nodiscard]] const QString& base() const { return base_; }
    /// Whether the file is no longer that one.
    [[nodiscard]] bool has_changed_on_disk() const;
    /// Takes the file's text as one edit, so that what was here can be had back by undoing.
    void load();
    /// With plain line ends.
    [[nodiscard]] QString text() const { return toRawText().replace(QChar::ParagraphSeparator, '\n'); }
    /// Takes up an edit from an earlier time, as one step that can be undone.
    void resume_edit(const QString& text, const QString& base);

    // These throw std::runtime_error.

    /// Refuses to write over a file that has changed on disk.
    void save();
    /// Writes over it, having copied it to a new file beside it, whose path is returned.
    QString save_over_other_version();
    void save_copy(const QString& path) const;

private:
    void set_text(const QString& text);
    void write();
    void note_as_base(const QByteArray& bytes);
    [[nodiscard]] QByteArray bytes_on_disk() const;
    [[nodiscard]] QByteArray bytes() const;

    const QString path_;
    QByteArray known_bytes_;  ///< As last loaded or saved.
    QString base_;
    bool is_latin1_ = false;  ///< It is not UTF-8. In Latin-1, whatever is not edited goes back out as it came in.
    bool has_byte_order_mark_ = false;
    bool has_crlf_ = false;
};

}  // namespace puzzlescope::ui
