// The editor with a document for each open file, and the care that no edit is lost, here or in another editor.
#pragma once

#include <map>

#include <QTimer>

#include "ui/own/code_editor.h"
#include "ui/own/own_heuristics.h"
#include "ui/own/source_document.h"
#include "ui/theme/banner.h"

namespace puzzlescope::ui {

class SourcePanel final : public QWidget {
    Q_OBJECT

public:
    explicit SourcePanel(OwnHeuristics& own);
    ~SourcePanel() override { keep_edits(); }

    /// One of the open files, or none for an empty path.
    void show_file(const QString& path);
    [[nodiscard]] CodeEditor& editor() const { return *editor_; }
    [[nodiscard]] bool is_modified() const { return current_ != nullptr && current_->isModified(); }

    /// Of the file in sight. These say whether they worked. Neither writes over what another program has saved.
    bool save();
    bool save_copy(const QString& path);
    /// Asks what to do with unsaved edits to this file, or with an empty path to any. Says whether none is left.
    bool settle_edits(const QString& path = {});
    /// Stores the unsaved edits for next time. That also happens by itself, a moment after each key.
    void keep_edits();

signals:
    void modified_changed();

private:
    /// Says whether unsaved edits from last time have come back.
    bool add_document(const OwnHeuristics::File& file);
    QWidget* make_choice();
    bool settle(SourceDocument& document);
    bool attempt(const std::function<void()>& write);
    void take_in_save(const QString& path);
    /// With this text, or else the usual one, while the file in sight has changed on disk.
    void show_conflict(const QString& text = {});
    void use_mine();
    void tell(const QString& text, Banner::Tone tone);

    OwnHeuristics& own_;
    std::map<QString, SourceDocument*> documents_;
    SourceDocument* current_ = nullptr;
    QTimer typing_;
    Banner* notice_;
    QWidget* choice_;  ///< Between the two versions in a conflict.
    CodeEditor* editor_;
};

}  // namespace puzzlescope::ui
