#include "ui/own/source_panel.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QScrollBar>

#include "ui/charts/card.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

SourcePanel::SourcePanel(OwnHeuristics& own)
    : own_(own), notice_(new Banner), choice_(make_choice()), editor_(new CodeEditor) {
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->addWidget(notice_);
    layout->addWidget(choice_);
    layout->addWidget(editor_, 1);
    notice_->hide();
    choice_->hide();
    connect(editor_, &CodeEditor::save_wanted, this, &SourcePanel::save);
    connect(&own_, &OwnHeuristics::saved, this, &SourcePanel::take_in_save);

    constexpr int typing_milliseconds = 300;
    typing_.setSingleShot(true);
    typing_.setInterval(typing_milliseconds);
    connect(&typing_, &QTimer::timeout, this, &SourcePanel::keep_edits);
}

QWidget* SourcePanel::make_choice() {
    QPushButton* theirs = make_button(tr("Load the File"));
    QPushButton* mine = make_button(tr("Save Mine"));
    theirs->setToolTip(tr("Undo brings your changes back"));
    mine->setToolTip(tr("The file as it is now is kept beside it, under another name"));
    connect(theirs, &QPushButton::clicked, this, [this] {
        current_->load();
        show_conflict();
    });
    connect(mine, &QPushButton::clicked, this, &SourcePanel::use_mine);
    QBoxLayout* row = card_layout(QBoxLayout::LeftToRight, new QWidget);
    row->addWidget(theirs, 1);
    row->addWidget(mine, 1);
    return row->parentWidget();
}

bool SourcePanel::add_document(const OwnHeuristics::File& file) {
    auto* document = documents_[file.path] = new SourceDocument(file.path, file.outline.language, this);
    if (const std::optional<OwnHeuristics::KeptEdit> kept = own_.kept_edit(file.path)) {
        document->resume_edit(kept->text, kept->base);
    }
    connect(document, &QTextDocument::modificationChanged, this, [this](bool is_modified) {
        if (!is_modified) keep_edits();
        emit modified_changed();
    });
    connect(document, &QTextDocument::contentsChanged, this, [this] {
        if (!typing_.isActive()) typing_.start();
    });
    return document->isModified();
}

void SourcePanel::keep_edits() {
    for (const auto& [path, document] : documents_)
        document->isModified() ? own_.keep_edit(path, {document->text(), document->base()}) : own_.drop_edit(path);
}

void SourcePanel::show_file(const QString& path) {
    const OwnHeuristics::File* file = own_.find(path);
    const bool is_recovered = file != nullptr && !documents_.contains(path) && add_document(*file);
    SourceDocument* wanted = file != nullptr ? documents_[path] : nullptr;
    if (std::exchange(current_, wanted) != wanted) {
        editor_->show_document(current_);
        show_conflict();
    }
    if (is_recovered) {
        if (current_->has_changed_on_disk()) {
            show_conflict(tr("Your unsaved changes from last time are back, but the file may be newer than they are."));
        } else {
            tell(tr("Your unsaved changes from last time are back. Undo gives the file as it is saved."),
                 Banner::Tone::help);
        }
        emit modified_changed();
    }
    std::erase_if(documents_, [this](const auto& entry) {
        if (own_.find(entry.first) == nullptr) entry.second->deleteLater();
        return own_.find(entry.first) == nullptr;
    });
}

bool SourcePanel::attempt(const std::function<void()>& write) {
    try {
        write();
    } catch (const std::runtime_error& error) {
        tell(error.what(), Banner::Tone::bad);
        return false;
    }
    show_conflict();
    own_.look_for_changes();
    return true;
}

bool SourcePanel::save() {
    if (current_ == nullptr) return true;
    if (!current_->has_changed_on_disk()) return attempt([this] { current_->save(); });
    if (is_modified()) {
        show_conflict(tr("Not saved, as the file may be newer than your changes. Choose which to go on with."));
        return false;
    }
    take_in_save(current_->path());
    own_.look_for_changes();
    return true;
}

bool SourcePanel::save_copy(const QString& path) {
    if (path == current_->path()) return save();
    return attempt([&] {
        current_->save_copy(path);
        current_->load();  // The edits have gone to the copy.
    });
}

bool SourcePanel::settle_edits(const QString& path) {
    for (const auto& [file, document] : std::map(documents_)) {
        const bool is_meant = path.isEmpty() || file == path;
        if (is_meant && document->isModified() && !settle(*document)) return false;
    }
    return true;
}

bool SourcePanel::settle(SourceDocument& document) {
    const bool is_in_conflict = document.has_changed_on_disk();
    const QString copy = unused_path_beside(document.path(), "edited");
    const QString name = QFileInfo(document.path()).fileName();
    const QString text =
        is_in_conflict
            ? tr("%1 may be newer than your changes to it. Save those as %2?").arg(name, QFileInfo(copy).fileName())
            : tr("Save the changes to %1?").arg(name);
    QMessageBox question(QMessageBox::Question, tr("Unsaved Heuristic"), text,
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    if (answer != QMessageBox::Save && answer != QMessageBox::Discard) return false;
    return attempt([&] {
        if (answer == QMessageBox::Save && !is_in_conflict) return document.save();
        if (answer == QMessageBox::Save) document.save_copy(copy);
        document.load();
    });
}

void SourcePanel::take_in_save(const QString& path) {
    const auto found = documents_.find(path);
    if (found == documents_.end() || !found->second->has_changed_on_disk()) return;
    if (found->second->isModified()) return show_conflict();
    const int place = editor_->textCursor().position();
    const int scroll = editor_->verticalScrollBar()->value();
    found->second->load();
    if (found->second != current_) return;
    show_conflict();
    QTextCursor cursor(current_);
    cursor.setPosition(std::min(place, current_->characterCount() - 1));
    editor_->setTextCursor(cursor);
    editor_->verticalScrollBar()->setValue(scroll);
}

void SourcePanel::show_conflict(const QString& text) {
    const bool is_in_conflict = current_ != nullptr && current_->has_changed_on_disk();
    choice_->setVisible(is_in_conflict);
    if (!is_in_conflict) return notice_->hide();
    const QString usual = tr("Another program has saved this file. Choose which version to go on with.");
    tell(text.isEmpty() ? usual : text, Banner::Tone::bad);
}

void SourcePanel::use_mine() {
    QString copy;
    if (!attempt([&] { copy = current_->save_over_other_version(); })) return;
    tell(tr("The other version is kept as %1.").arg(QFileInfo(copy).fileName()), Banner::Tone::help);
}

void SourcePanel::tell(const QString& text, Banner::Tone tone) {
    notice_->say({text, tone});
    notice_->show();
}

}  // namespace puzzlescope::ui
