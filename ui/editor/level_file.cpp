#include "ui/editor/level_file.h"

#include <QFileDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

#include "core/formats/native.h"
#include "core/formats/progress/stored_file.h"
#include "core/formats/read.h"
#include "core/formats/sokoban/append.h"
#include "core/formats/write.h"
#include "ui/library/library_entry.h"
#include "ui/store/user_folder.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

/// Empty if there is no such file.
QJsonObject read_collection(const QString& path) {
    QJsonObject collection;
    QFile file(path);
    if (!file.exists()) return collection;
    if (!file.open(QFile::ReadOnly)) throw formats::Damaged(file.errorString().toStdString());
    return formats::parse_stored(file.readAll(), qt(formats::native_version));
}

bool fits_sok(const model::Level& level) {
    try {
        formats::write_sok(*collection_of(level));
        return true;
    } catch (const formats::WriteError&) {
        return false;
    }
}

}  // namespace

std::optional<LevelFile> LevelFile::choose(QWidget* parent, const model::Level& level) {
    const QString name = qt(level.title)
                             .toLower()
                             .replace(QRegularExpression("\\W+", QRegularExpression::UseUnicodePropertiesOption), "-");
    const bool offers_sok = fits_sok(level);
    // Other programs would not know that the player has to end on storage.
    const bool is_plain_sokoban = offers_sok && !formats::level_to_json(level).contains("finish");
    const QString suffix = is_plain_sokoban ? "sok" : "json";
    QStringList filters{tr("Puzzlescope levels (*.json)")};
    if (offers_sok) filters.insert(is_plain_sokoban ? 0 : 1, tr("Sokoban collection (*.sok)"));
    QFileDialog dialog(parent, tr("Save Level"), UserFolder::path((name.isEmpty() ? "level" : name) + '.' + suffix),
                       filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.contains("*.sok") ? "sok" : "json");
    });
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    const QString path = dialog.selectedFiles().constFirst();
    UserFolder::note_file(path);
    if (!QFile::exists(path)) return LevelFile(path, Mode::add_to_file);

    QMessageBox question(QMessageBox::Question, tr("Save Level"),
                         tr("%1 is there already.").arg(QFileInfo(path).fileName()), QMessageBox::Cancel, parent);
    question.setTextFormat(Qt::PlainText);
    QPushButton* add = question.addButton(tr("Add This Level to It"), QMessageBox::AcceptRole);
    const QPushButton* replace = question.addButton(tr("Replace the Whole File"), QMessageBox::DestructiveRole);
    question.setDefaultButton(add);
    question.exec();
    if (question.clickedButton() == add) return LevelFile(path, Mode::add_to_file);
    if (question.clickedButton() == replace) return LevelFile(path, Mode::replace_file);
    return std::nullopt;
}

void LevelFile::save(const model::Level& level) {
    const bool is_sok = QStringList{"sok", "xsb"}.contains(QFileInfo(path_).suffix(), Qt::CaseInsensitive);
    is_sok ? save_sok(level) : save_native(level);
    mode_ = Mode::add_to_file;
}

void LevelFile::save_sok(const model::Level& level) {
    const auto fail = [&](const QString& cause) {
        throw formats::StoreError(tr("Could not save the level in %1: %2.").arg(path_, cause).toStdString());
    };
    QByteArray old;
    if (QFile file(path_); mode_ == Mode::add_to_file && file.exists()) {
        if (!file.open(QFile::ReadOnly)) fail(file.errorString());
        old = file.readAll();
    }
    try {
        const formats::SokWithLevel added = formats::add_to_sok(old, level, saved_text_);
        const model::PuzzlePtr read_back = formats::read_bytes(added.level_text)->level(0).puzzle;
        formats::write_atomically(path_, added.file);
        saved_puzzle_ = read_back;
        index_ = added.index;
        saved_text_ = added.level_text;
    } catch (const formats::WriteError& error) {
        fail(tr("%1; save it as .json instead").arg(error.what()));
    }
}

void LevelFile::save_native(const model::Level& level) {
    QJsonObject collection;
    try {
        if (mode_ == Mode::add_to_file) collection = read_collection(path_);
    } catch (const formats::Damaged& damage) {
        throw formats::StoreError(tr("Could not add the level to %1: %2.").arg(path_, damage.what()).toStdString());
    }
    QJsonArray levels = collection["levels"].toArray();
    // Whether the file says nothing but what was saved here, if anything.
    QJsonObject rest = collection;
    for (const char* key : {"format", "levels"}) rest.remove(key);
    if (is_named_after_level_ && rest.value("title") == saved_.value("title")) rest.remove("title");
    const qsizetype index = std::find(levels.cbegin(), levels.cend(), QJsonValue(saved_)) - levels.cbegin();
    const QJsonObject object = formats::level_to_json(level);
    if (index < levels.size()) levels.removeAt(index);
    levels.insert(index, object);
    collection["levels"] = levels;

    // A file with more in it is edited as JSON, which keeps its own title, its broken levels and the keys that we do
    // not know.
    formats::write_atomically(path_, levels.size() == 1 && rest.isEmpty() ? formats::write_native(*collection_of(level))
                                                                          : QJsonDocument(collection).toJson());
    index_ = static_cast<std::size_t>(index);
    is_named_after_level_ = levels.size() == 1 && rest.isEmpty();
    saved_ = object;
    saved_puzzle_ = level.puzzle;
}

}  // namespace puzzlescope::ui
