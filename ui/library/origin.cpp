#include "ui/library/origin.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QRegularExpression>

#include "core/formats/native.h"
#include "core/formats/progress/stored_file.h"
#include "core/model/errors.h"
#include "ui/store/user_folder.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

struct OriginWords {
    Q_DECLARE_TR_FUNCTIONS(Origin)
};

QString name_for_copy(const model::Collection& collection) {
    QString title = as_file_name(
        qt(collection.title.empty() && collection.size() == 1 ? collection.title_of(0) : collection.title));
    if (title.contains(QRegularExpression("\\p{L}"))) return title;
    const model::PuzzlePtr first = collection.level(0).puzzle;
    const QString kind = first ? qt(first->kind().title) : OriginWords::tr("levels");
    return OriginWords::tr("Pasted %1").arg(kind);
}

/// No copy says where it came from, but the generator records its recipe in a level's title and comment.
bool is_from_generator(const model::Collection& collection) {
    const bool has_seed = collection.size() == 1 && collection.title_of(0).find(" no. ") != std::string::npos;
    return has_seed && collection.level(0).comment.starts_with("Generated at size ");
}

/// "Name", then "Name 2" and so on; or the file that has just these bytes already.
QString free_path(const QString& folder, const QString& name, const QByteArray& bytes) {
    for (int number = 1;; ++number) {
        QFile file(folder + '/' + (number == 1 ? name : QString("%1 %2").arg(name).arg(number)) + ".json");
        if (!file.exists() || (file.size() == bytes.size() && file.open(QFile::ReadOnly) && file.readAll() == bytes))
            return file.fileName();
    }
}

/// Another reading of the same levels replaces the copy.
void keep_copy(Opened& opened, const QString& folder) {
    QString& path = opened.origin.path;
    try {
        const QByteArray bytes = formats::write_native(*opened.collection);
        const QString copy =
            path.startsWith(folder) ? path : free_path(folder, name_for_copy(*opened.collection), bytes);
        formats::write_atomically(copy, bytes);
        path = copy;
    } catch (const std::runtime_error& error) {
        if (path.isEmpty()) path = OriginWords::tr("New levels");
        opened.complaint =
            OriginWords::tr("These levels are open, but will not be here next time. %1").arg(error.what());
    }
}

}  // namespace

void Origin::choose(const QString& option, const QString& value) {
    choices[option] = value;
    if (value.isEmpty()) choices.remove(option);
}

formats::Choices Origin::readers_choices() const {
    formats::Choices taken;
    for (const QString& option : choices.keys()) {
        try {
            taken.set(option.toStdString(), choices[option].toString().toStdString());
        } catch (const model::BadRequest&) {
            continue;
        }
    }
    return taken;
}

LibraryEntry entry_of(const QString& path, const model::CollectionPtr& collection, const QString& copies_folder) {
    const QFileInfo file(path);
    if (file.path() != copies_folder) return {path, collection};
    // Copies were once named by a hash of their content.
    const bool is_hash = file.fileName().contains(QRegularExpression("^new-[0-9a-f]{8}\\.json$"));
    const QString name = is_hash ? name_for_copy(*collection) : file.completeBaseName();
    return {path, collection, name, is_from_generator(*collection)};
}

Opened read_origin(Origin origin, formats::ReadOptions options, const QString& copies_folder) {
    Opened opened{std::move(origin)};
    const Origin& from = opened.origin;
    options.choices = from.readers_choices();
    try {
        opened.collection = from.make ? from.make(options) : formats::read_path(from.path, options);
        if (from.make) keep_copy(opened, copies_folder);
    } catch (const formats::LegendNeeded& needed) {
        opened.grid = {needed.grid().text, options.choices.legend.value_or(needed.grid().guess)};
    } catch (const formats::ReadCancelled&) {
        throw;
    } catch (const formats::ReadError& error) {
        // A choice that was made for the file as it once was must not lock it away.
        if (from.choices.isEmpty() || options.asks_for_legend) throw;
        opened = read_origin({from.path, from.make}, options, copies_folder);
        opened.complaint =
            OriginWords::tr("The choices made for it no longer fit, and are dropped. %1").arg(error.what());
    }
    return opened;
}

}  // namespace puzzlescope::ui
