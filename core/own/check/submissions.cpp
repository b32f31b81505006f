#include "core/own/check/submissions.h"

#include <QDir>

#include "core/formats/text/scan.h"
#include "core/own/outline.h"

namespace puzzlescope::check {
namespace {

/// What a course asks to be handed in. Such a file is listed even if nothing can be made of it, so that no student
/// drops out of a class unseen.
bool has_submissions_name(const QString& name) {
    return QDir::match({"solution.py", "solve.py", "hw3.py", "hw3.lsp", "puzzle.py", "driver.py", "driver_3.py"}, name);
}

bool has_course_files_name(const QString& name) {
    return QDir::match({"autograder*", "test_*", "tests.py", "*_test.py", "*_tests.py", "*_starter.py", "starter_*",
                        "*_template.py", "search.py", "astar.py", "a-star.lsp"},
                       name);
}

bool is_submission(const QFileInfo& file) {
    if (has_course_files_name(file.fileName())) return false;
    const std::optional<own::Outline> outline = own::outline_if_solution(file.filePath());
    if (!outline || outline->course == own::Course::none) return has_submissions_name(file.fileName());
    // A Columbia program may be spread over several modules. The one that reads the arguments is the program.
    const bool reads_arguments =
        formats::contains(outline->text, "argv") || formats::contains(outline->text, "argparse");
    return outline->course != own::Course::columbia || reads_arguments || has_submissions_name(file.fileName());
}

void add_submissions(const QDir& folder, int depth_left, const std::stop_token& stop, QStringList& found) {
    for (const QFileInfo& file : folder.entryInfoList({"*.py", "*.lsp", "*.lisp", "*.cl"}, QDir::Files)) {
        if (!stop.stop_requested() && is_submission(file)) found << file.filePath();
    }
    for (const QFileInfo& inner : folder.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks)) {
        const QDir place(inner.filePath());
        const bool is_library =
            place.exists("pyvenv.cfg") || place.exists("conda-meta") || inner.fileName().startsWith("__");
        if (!is_library && depth_left > 0 && !stop.stop_requested())
            add_submissions(place, depth_left - 1, stop, found);
    }
}

}  // namespace

QStringList find_submissions(const QString& folder, const std::stop_token& stop) {
    constexpr int deepest = 8;
    QStringList found;
    add_submissions(QDir(folder), deepest, stop, found);
    for (QString& path : found) path = QDir::cleanPath(path);
    found.sort();
    return found;
}

}  // namespace puzzlescope::check
