#include "core/own/starting_points.h"

#include <QDir>

#include "core/formats/read.h"
#include "core/own/conventions.h"
#include "core/own/interpreter.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::own {
namespace {

std::size_t count_sound_levels(const QString& path, const Outline& outline, const std::stop_token& stop) {
    constexpr std::size_t most_counted = 1000;
    try {
        const model::CollectionPtr levels = formats::read_path(path, {.stop = stop});
        std::size_t count = 0;
        for (std::size_t index = 0; index < std::min(levels->size(), most_counted); ++index) {
            const model::PuzzlePtr puzzle = levels->level(index).puzzle;
            const bool fits = puzzle && outline.suits(puzzle->kind()) && objection_to(outline, *puzzle).empty();
            count += fits ? 1 : 0;
        }
        return count;
    } catch (const formats::ReadError&) {
        return 0;
    }
}

}  // namespace

QString problems_beside(const QString& solution, const Outline& outline, const std::stop_token& stop) {
    const QStringList course_files{"*problems*", "sokoban.py", "snowman.py", "rushhour*.py", "autograder.py",
                                   "hw3*.lsp",   "hw3*.py",    "*puzzles*",  "*boards*"};
    const QDir folder = QFileInfo(solution).dir();
    QStringList candidates{solution};
    for (const QDir& place : {folder, QDir(folder.filePath("src"))}) {
        for (const QFileInfo& file : place.entryInfoList(course_files, QDir::Files | QDir::Dirs, QDir::Name)) {
            candidates << file.filePath();
        }
    }
    QString best;
    std::size_t most = 0;
    for (const QString& candidate : candidates) {
        if (const std::size_t count = count_sound_levels(candidate, outline, stop); count > most) {
            best = candidate;
            most = count;
        }
    }
    return best;
}

model::CollectionPtr columbia_boards() {
    const std::vector<std::vector<int>> boards{{6, 1, 8, 4, 0, 2, 7, 3, 5},
                                               {8, 6, 4, 2, 1, 3, 5, 7, 0},
                                               {1, 2, 5, 3, 4, 0, 6, 7, 8},
                                               {3, 1, 2, 0, 4, 5, 6, 7, 8}};
    auto collection = std::make_shared<model::LevelList>();
    collection->title = "Columbia's boards";
    for (const std::vector<int>& board : boards) {
        std::string title;
        for (const int tile : board) title += (title.empty() ? "" : ",") + std::to_string(tile);
        const tiles::Level level{3, board, tiles::blank_first(board.size())};
        collection->levels.push_back({.puzzle = std::make_shared<tiles::Puzzle>(level), .title = title});
    }
    return collection;
}

std::string python_template(const model::Kind& kind) {
    return built_in_script("templates/my_" + QString::fromStdString(std::string(kind.name)) + ".py");
}

}  // namespace puzzlescope::own
