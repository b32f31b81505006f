// Where an edited level is saved: a file of its own, or a place in a collection whose other levels stay as they are.
// The file is in the native format, or is a .sok if it is named so.
#pragma once

#include <QCoreApplication>
#include <QJsonObject>

#include "core/model/level.h"

namespace puzzlescope::ui {

class LevelFile {
    Q_DECLARE_TR_FUNCTIONS(LevelFile)

public:
    enum class Mode : std::uint8_t { replace_file, add_to_file };

    LevelFile(QString path, Mode mode) : path_(std::move(path)), mode_(mode) {}

    /// Asks for a file, and what to do if it is there already. .sok is offered only for a level that it can hold,
    /// and is the default for plain Sokoban.
    static std::optional<LevelFile> choose(QWidget* parent, const model::Level& level);

    /// Saving again replaces the level that was saved before. Throws std::runtime_error, with the file unchanged.
    void save(const model::Level& level);

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] std::size_t index() const { return index_; }
    /// As the file gives it back. A .sok has a wall around a board that had none.
    [[nodiscard]] const model::PuzzlePtr& saved_puzzle() const { return saved_puzzle_; }

private:
    void save_native(const model::Level& level);
    void save_sok(const model::Level& level);

    QString path_;
    Mode mode_;
    std::size_t index_ = 0;
    model::PuzzlePtr saved_puzzle_;
    bool is_named_after_level_ = false;  ///< The file was made here, and its title is only that of its level.
    QJsonObject saved_;                  ///< Found again by its content, in case the file has been changed meanwhile.
    QByteArray saved_text_;              ///< The same, for a .sok file.
};

}  // namespace puzzlescope::ui
