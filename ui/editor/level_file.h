// Where an edited level is saved: a file of its own, or a place in a native collection whose other levels stay as they
// are.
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

    /// Asks for a file, and what to do if it is there already.
    static std::optional<LevelFile> choose(QWidget* parent, const QString& title);

    /// Saving again replaces the level that was saved before. Throws std::runtime_error, with the file unchanged.
    void save(const model::Level& level);

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] std::size_t index() const { return index_; }

private:
    QString path_;
    Mode mode_;
    std::size_t index_ = 0;
    QJsonObject saved_;  ///< Found again by its content, in case the file has been changed meanwhile.
};

}  // namespace puzzlescope::ui
