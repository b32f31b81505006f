#include "ui/own/source_document.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFile>
#include <QPlainTextDocumentLayout>
#include <QStringDecoder>
#include <QTextCursor>

#include "core/formats/progress/stored_file.h"
#include "ui/own/highlighter.h"

namespace puzzlescope::ui {
namespace {

constexpr QByteArrayView byte_order_mark("\xef\xbb\xbf", 3);

QString hash_of(const QByteArray& bytes) {
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

}  // namespace

QString unused_path_beside(const QString& path, const QString& tag) {
    const QFileInfo file(path);
    const QString suffix = file.suffix().isEmpty() ? QString() : '.' + file.suffix();
    for (int number = tag.isEmpty() ? 2 : 1;; ++number) {
        const QString name = file.completeBaseName() + '_' + tag + (number > 1 ? QString::number(number) : QString());
        QString unused = file.dir().filePath(name + suffix);
        if (!QFileInfo::exists(unused)) return unused;
    }
}

SourceDocument::SourceDocument(QString path, own::Language language, QObject* parent)
    : QTextDocument(parent), path_(std::move(path)) {
    setDocumentLayout(new QPlainTextDocumentLayout(this));
    new Highlighter(language, this);
    setUndoRedoEnabled(false);
    load();
    setUndoRedoEnabled(true);
}

QByteArray SourceDocument::bytes_on_disk() const {
    QFile file(path_);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : known_bytes_;
}

bool SourceDocument::has_changed_on_disk() const {
    return hash_of(bytes_on_disk()) != base_;
}

void SourceDocument::note_as_base(const QByteArray& bytes) {
    known_bytes_ = bytes;
    base_ = hash_of(bytes);
}

void SourceDocument::load() {
    note_as_base(bytes_on_disk());
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString text = utf8.decode(known_bytes_);
    is_latin1_ = utf8.hasError();
    if (is_latin1_) text = QString::fromLatin1(known_bytes_);
    has_byte_order_mark_ = !is_latin1_ && known_bytes_.startsWith(byte_order_mark);
    has_crlf_ = text.contains("\r\n");
    set_text(text.replace("\r\n", "\n"));
    setModified(false);
}

void SourceDocument::resume_edit(const QString& text, const QString& base) {
    if (text == this->text()) return;
    base_ = base;
    set_text(text);
}

void SourceDocument::set_text(const QString& text) {
    QTextCursor all(this);
    all.select(QTextCursor::Document);
    all.insertText(text);
}

QByteArray SourceDocument::bytes() const {
    const QString text = this->text().replace('\n', has_crlf_ ? "\r\n" : "\n");
    if (is_latin1_ && QString::fromLatin1(text.toLatin1()) == text) return text.toLatin1();
    return (has_byte_order_mark_ ? byte_order_mark.toByteArray() : QByteArray()) + text.toUtf8();
}

void SourceDocument::save() {
    if (has_changed_on_disk()) throw std::runtime_error(tr("Another program has just saved this file.").toStdString());
    write();
}

QString SourceDocument::save_over_other_version() {
    const QByteArray other = bytes_on_disk();
    QString copy = unused_path_beside(path_, "replaced");
    formats::write_atomically(copy, other);
    write();
    return copy;
}

void SourceDocument::write() {
    save_copy(path_);
    note_as_base(bytes());
    setModified(false);
}

void SourceDocument::save_copy(const QString& path) const {
    formats::write_atomically(path, bytes());
}

}  // namespace puzzlescope::ui
