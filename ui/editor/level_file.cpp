#include "ui/editor/level_file.h"

#include <QFileDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

#include "core/formats/native.h"
#include "core/formats/progress/stored_file.h"
#include "ui/library/shelf.h"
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

}  // namespace

std::optional<LevelFile> LevelFile::choose(QWidget* parent, const QString& title) {
    const QString name =
        title.toLower().replace(QRegularExpression("\\W+", QRegularExpression::UseUnicodePropertiesOption), "-");
    QFileDialog dialog(parent, tr("Save Level"), (name.isEmpty() ? "level" : name) + ".json",
                       tr("Puzzlescope levels (*.json)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("json");
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    const QString path = dialog.selectedFiles().constFirst();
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
    QJsonObject collection;
    try {
        if (mode_ == Mode::add_to_file) collection = read_collection(path_);
    } catch (const formats::Damaged& damage) {
        throw formats::StoreError(tr("Could not add the level to %1: %2.").arg(path_, damage.what()).toStdString());
    }
    QJsonArray levels = collection["levels"].toArray();
    const qsizetype index = std::find(levels.cbegin(), levels.cend(), QJsonValue(saved_)) - levels.cbegin();
    const QJsonObject object = formats::level_to_json(level);
    if (index < levels.size()) levels.removeAt(index);
    levels.insert(index, object);
    collection["levels"] = levels;

    // A file with more in it is edited as JSON, which keeps its broken levels and the keys that we do not know.
    formats::write_atomically(
        path_, levels.size() == 1 ? formats::write_native(*collection_of(level)) : QJsonDocument(collection).toJson());
    mode_ = Mode::add_to_file;
    index_ = static_cast<std::size_t>(index);
    saved_ = object;
}

}  // namespace puzzlescope::ui
