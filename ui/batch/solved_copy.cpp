#include "ui/batch/solved_copy.h"

#include <algorithm>

#include <QDir>

#include "core/formats/native.h"
#include "core/formats/write.h"
#include "ui/theme/numbers.h"

namespace puzzlescope::ui {

void SolvedCopy::add_saved_solutions(model::Level& level, const Archive& archive) {
    using Among = formats::Progress::Among;
    const formats::Progress progress = archive.peek(*level.puzzle, formats::content_key(level.puzzle));
    for (const Among among : {Among::all, Among::unassisted}) {
        for (const model::Metric metric : level.puzzle->kind().metrics.list()) {
            const formats::SavedSolution* best = progress.best(metric, among);
            if (best == nullptr || std::ranges::count(level.solutions, best->plan, &model::StoredSolution::plan) > 0)
                continue;
            const char* usual = best->assisted ? "Solution (with Puzzlescope's help)" : "Solution (played)";
            level.solutions.push_back({best->name.isEmpty() ? usual : best->name.toStdString(), best->plan});
        }
    }
}

QString SolvedCopy::write(const LibraryEntry& entry, const model::Collection::Set& levels, const Archive& archive,
                          const QString& path) {
    const model::Collection& source = *entry.collection;
    model::LevelList copy;
    copy.title = levels.size < source.size() ? levels.title : source.title;
    copy.author = source.author;
    copy.comment = source.comment;
    std::size_t solved = 0;
    for (std::size_t nth = 0; nth < levels.size; ++nth) {
        model::Level level = source.level(levels.first + nth);
        if (!level.puzzle) continue;
        add_saved_solutions(level, archive);
        solved += level.solutions.empty() ? 0 : 1;
        copy.levels.push_back(std::move(level));
    }

    const std::size_t broken = levels.size - copy.size();
    const QString shown = QDir::toNativeSeparators(path);
    const auto refuse = [&](const QString& cause) {
        throw formats::StoreError(tr("Could not save %1: %2.").arg(shown, cause).toStdString());
    };
    if (QFileInfo(path) == QFileInfo(entry.path) && (broken > 0 || !source.warnings.empty())) {
        refuse(tr("it has parts that could not be read, which would be lost; choose another name"));
    }
    try {
        const bool is_sok = QStringList{"sok", "xsb"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
        formats::write_atomically(path, is_sok ? formats::write_sok(copy) : formats::write_native(copy));
    } catch (const formats::WriteError& error) {
        const std::optional<std::size_t> index = error.level();
        refuse(index ? tr("%1: %2").arg(level_title(copy.title_of(*index), *index), error.what()) : error.what());
    }
    const QString saved =
        tr("Saved %1, with solutions for %2 of its %3 levels.").arg(shown, count_text(solved), count_text(copy.size()));
    return broken == 0 ? saved : tr("%1 Broken levels left out: %2.").arg(saved, count_text(broken));
}

}  // namespace puzzlescope::ui
