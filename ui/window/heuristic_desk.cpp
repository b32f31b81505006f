#include "ui/window/heuristic_desk.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QInputDialog>

#include "core/own/check/submissions.h"
#include "core/own/conventions.h"
#include "core/own/interpreter.h"
#include "core/own/starting_points.h"
#include "ui/check/part_panel.h"
#include "ui/common/platform.h"
#include "ui/library/library.h"
#include "ui/play/play_view.h"
#include "ui/store/user_folder.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/window/preferences.h"
#include "ui/window/side_bar.h"

namespace puzzlescope::ui {

HeuristicDesk::HeuristicDesk(const Parts& parts, QString folder)
    : own_(parts.own),
      side_bar_(parts.side_bar),
      library_(parts.library),
      rows_(parts.rows),
      preferences_(parts.preferences),
      play_(parts.play),
      folder_(std::move(folder)) {
    own_.set_python(preferences_.python());
    const auto offer = [this] { side_bar_.offer_heuristic(!own_.files().empty()); };
    offer();
    connect(&own_, &OwnHeuristics::listed, this, offer);
    connect(&own_, &OwnHeuristics::failed, this,
            [this](const model::EvaluatorFault& fault, const model::PuzzlePtr& puzzle) {
                const bool missed_it = pane_ == nullptr;
                show_pane();
                if (missed_it) own_.report(fault, puzzle);
            });
    connect(&side_bar_, &SideBar::page_wanted, this,
            [this](SideBar::Page page) { page == SideBar::Page::heuristic ? show_pane() : side_bar_.turn_to(page); });
    connect(&own_.failing(), &FailingProblems::changed, this, [this] { is_level_chosen_ = false; });
    connect(&library_, &Library::level_changed, this, [this] { is_level_chosen_ = true; });
    // Queued, so that the views have the level first.
    connect(&library_, &Library::opened, this, &HeuristicDesk::start_waiting_job, Qt::QueuedConnection);
    connect(&library_, &Library::moved_on, this, [this] { waiting_job_.reset(); });
}

HeuristicPane& HeuristicDesk::pane() {
    if (pane_ != nullptr) return *pane_;
    pane_ = new HeuristicPane(own_);
    side_bar_.add_heuristic_page(make_scrolling(pane_));
    connect(pane_, &HeuristicPane::job_wanted, this, &HeuristicDesk::run);
    connect(pane_, &HeuristicPane::board_wanted, this, &HeuristicDesk::open_board);
    connect(pane_, &HeuristicPane::python_wanted, this, &HeuristicDesk::choose_python);
    connect(pane_, &HeuristicPane::template_wanted, this, &HeuristicDesk::write_new);
    connect(&pane_->source().editor(), &CodeEditor::finished, this, &HeuristicDesk::finished);
    follow_board();
    return *pane_;
}

void HeuristicDesk::show_pane() {
    pane();
    preferences_.level_list.setChecked(true);
    side_bar_.turn_to(SideBar::Page::heuristic);
}

bool HeuristicDesk::open_alone(const QString& given) {
    const QString path = QFileInfo(given).absoluteFilePath();
    if (!own::outline_if_solution(path) || !own_.open(path)) return false;
    emit trouble({});
    UserFolder::note_file(path);
    pane().show_file(path);
    show_pane();
    return true;
}

bool HeuristicDesk::open(const QString& path) {
    if (!open_alone(path)) return false;
    const OwnHeuristics::File file = *pane().file();
    finding_problems_.start(
        [file](const std::stop_token& stop) { return own::problems_beside(file.path, file.outline, stop); },
        [this, file](const QString& problems) {
            problems.isEmpty() ? turn_to_puzzle_of(file.outline) : library_.open(problems);
        },
        [this](const QString& message) { emit trouble(message); });
    return true;
}

void HeuristicDesk::look_for_submissions(const QString& folder, std::function<void(const QStringList&)> take) {
    emit trouble({});
    finding_submissions_.start([folder](const std::stop_token& stop) { return check::find_submissions(folder, stop); },
                               std::move(take), [this](const QString& message) { emit trouble(message); });
}

void HeuristicDesk::open_folder(const QString& given) {
    const QString folder = QDir(given).absolutePath();
    look_for_submissions(folder, [this, folder](const QStringList& files) {
        if (files.size() > 1) return emit class_wanted(folder, files);
        if (files.empty() || !open(files.front())) library_.open(folder);
    });
}

void HeuristicDesk::choose_solution() {
    const QString path = QFileDialog::getOpenFileName(side_bar_.window(), tr("Check a Solution"), UserFolder::path());
    if (path.isEmpty()) return;
    if (open(path)) return start(HeuristicPane::Job::check);
    emit trouble(tr("%1 is not a solution of an assignment that can be checked.").arg(QDir::toNativeSeparators(path)));
}

void HeuristicDesk::choose_class() {
    const QString folder =
        QFileDialog::getExistingDirectory(side_bar_.window(), tr("Check a Folder of Submissions"), UserFolder::path());
    if (folder.isEmpty()) return;
    look_for_submissions(folder, [this, folder](const QStringList& files) {
        if (!files.empty()) return emit class_wanted(folder, files);
        emit trouble(
            tr("%1 holds no solution of an assignment that can be checked.").arg(QDir::toNativeSeparators(folder)));
    });
}

void HeuristicDesk::show_line(const QString& path, std::size_t line) {
    if (!open_alone(path)) return;
    pane().source().editor().go_to_line(line);
    pane().source().editor().mark_line(line);
    pane().source().editor().setFocus();
}

void HeuristicDesk::mark_line(const QString& path, std::size_t line) {
    if (pane_ != nullptr) pane_->mark_line(path, line);
}

/// To the first of our levels that the solution can be run on, unless the current one will do.
void HeuristicDesk::turn_to_puzzle_of(const own::Outline& outline) {
    for (std::size_t entry = 0; entry < rows_.entry_count(); ++entry) {
        if (outline.suits(library_.level().puzzle->kind()) || !rows_.entry(entry).is_built_in()) break;
        const model::Level first = rows_.entry(entry).collection->level(0);
        if (outline.suits(first.puzzle->kind())) library_.take_up(LibraryEntry(rows_.entry(entry)), 0, first);
    }
    // Nearly all of our tile boards have another goal than Columbia's.
    if (objection_to(outline, *library_.level().puzzle).empty()) return;
    const model::CollectionPtr boards = own::columbia_boards();
    library_.take_up({qt(boards->title), boards}, 0, boards->level(0));
}

void HeuristicDesk::turn_to_failing_problem(const model::OwnHeuristicPtr& heuristic) {
    const LibraryEntry entry = library_.entry();
    const std::vector<std::size_t> failing = own_.failing().of(heuristic, entry.collection);
    if (failing.empty() || is_level_chosen_ || std::ranges::binary_search(failing, library_.index())) return;
    library_.take_up(entry, failing.front(), entry.collection->level(failing.front()));
}

HeuristicDesk::Unsolved HeuristicDesk::unsolved_in(const check::Report& report) {
    const check::PartReport* part = report.find("heur_alternate");
    if (part == nullptr || !part->is_finished || part->runs.empty()) return {};
    Unsolved unsolved{qt(report.file), qt(report.levels_path), {}};
    for (std::size_t index = 0; index < part->runs.size(); ++index) {
        if (!part->runs[index].cost) unsolved.levels.push_back(report.problems[index].index);
    }
    return unsolved;
}

void HeuristicDesk::note_unsolved(const Unsolved& unsolved) {
    const OwnHeuristics::File* file = own_.find(unsolved.solution);
    const std::optional<std::size_t> listed = rows_.find(unsolved.problems);
    if (file == nullptr || !file->is_trusted || file->outline.main.empty() || !listed) return;
    own_.failing().note(own_.heuristic(file->path, file->outline.main), rows_.entry(*listed).collection,
                        unsolved.levels, FailingProblems::Engine::courses);
}

void HeuristicDesk::start_on(HeuristicPane::Job job, const Unsolved& unsolved) {
    const OwnHeuristics::File* file = own_.find(unsolved.solution);
    if (file == nullptr) return;
    const std::size_t first = unsolved.levels.empty() ? 0 : unsolved.levels.front();
    const std::optional<std::size_t> listed = rows_.find(unsolved.problems);
    if (!listed) {
        library_.open(unsolved.problems, first);
        waiting_job_.emplace(job, unsolved);
        return;
    }
    note_unsolved(unsolved);
    const LibraryEntry entry = rows_.entry(*listed);
    if (first < entry.collection->size()) library_.take_up(entry, first, entry.collection->level(first));
    pane().show_file(file->path);
    pane().choose_function(file->outline.main);
    start(job);
}

void HeuristicDesk::start_waiting_job() {
    const auto waiting = std::exchange(waiting_job_, std::nullopt);
    if (waiting && rows_.find(waiting->second.problems)) start_on(waiting->first, waiting->second);
}

QString HeuristicDesk::template_path() const {
    return QFileInfo(folder_ + "/my_" + qt(library_.level().puzzle->kind().name) + ".py").absoluteFilePath();
}

void HeuristicDesk::write() {
    open_template(template_path());
}

void HeuristicDesk::write_new() {
    const QString usual = template_path();
    open_template(QFileInfo::exists(usual) ? unused_path_beside(usual) : usual);
}

/// Writes the template there, unless there is a file already.
void HeuristicDesk::open_template(const QString& path) {
    const model::Kind& kind = library_.level().puzzle->kind();
    emit trouble({});
    try {
        if (!QFileInfo::exists(path))
            formats::write_atomically(path, QByteArray::fromStdString(own::python_template(kind)));
    } catch (const std::runtime_error& error) {
        return emit trouble(error.what());
    }
    if (!own_.open(path)) return emit trouble(tr("%1 cannot be read.").arg(path));
    own_.trust(path);
    pane().show_file(path);
    show_pane();
    pane().source().editor().setFocus();
}

void HeuristicDesk::start(HeuristicPane::Job job) {
    if (own_.files().empty()) return job == HeuristicPane::Job::check ? emit check_wanted({}) : write();
    show_pane();
    pane().start(job);
}

void HeuristicDesk::run(HeuristicPane::Job job, const model::OwnHeuristicPtr& heuristic) {
    const bool was_typing = pane().source().editor().hasFocus();
    if (job != HeuristicPane::Job::check) turn_to_puzzle_of(pane().file()->outline);
    if (job == HeuristicPane::Job::race || job == HeuristicPane::Job::audit) turn_to_failing_problem(heuristic);
    if (job == HeuristicPane::Job::check) {
        emit check_wanted(pane().file()->path);
    } else if (job == HeuristicPane::Job::audit) {
        emit audit_wanted(heuristic);
    } else {
        emit race_wanted(heuristic, job == HeuristicPane::Job::race_on_collection);
    }
    if (was_typing) pane().source().editor().setFocus();
}

void HeuristicDesk::choose_python() {
    const QString usual = own::default_python();
    const QString example = this_platform == Platform::windows ? "Scripts\\python.exe" : "bin/python3";
    bool agreed = false;
    const QString python = QInputDialog::getText(
        side_bar_.window(), tr("Python"),
        tr("The program that runs your heuristics, such as a virtual environment's "
           "%1.\nLeave it empty for %2.")
            .arg(example, usual.isEmpty() ? tr("Python, once that is installed") : QDir::toNativeSeparators(usual)),
        QLineEdit::Normal, preferences_.python(), &agreed);
    if (!agreed) return;
    preferences_.set_python(python.trimmed());
    own_.set_python(python.trimmed());
    if (pane_ != nullptr) pane_->restart();
}

void HeuristicDesk::follow_board() {
    if (pane_ != nullptr) pane_->show_game(play_.game(), library_.entry().collection);
}

bool HeuristicDesk::may_close() {
    return pane_ == nullptr || pane_->source().settle_edits();
}

void HeuristicDesk::keep_edits() {
    if (pane_ != nullptr) pane_->source().keep_edits();
}

void HeuristicDesk::open_board(const model::PuzzlePtr& puzzle) {
    open_level({{.puzzle = puzzle, .title = tr("A board to look into").toStdString()}});
}

void HeuristicDesk::open_level(const Showing& showing) {
    const model::Level& level = showing.level;
    if (const std::optional<std::size_t> listed = rows_.find(showing.path);
        listed && showing.index < rows_.entry(*listed).collection->size()) {
        library_.take_up(LibraryEntry(rows_.entry(*listed)), showing.index, level);
    } else if (showing.collection) {
        library_.take_up({qt(showing.collection->title), showing.collection}, showing.index, level);
    } else {
        library_.take_up({qt(level.title), collection_of(level)}, 0, level);
    }
    emit play_wanted();
    if (showing.returned) emit replay_wanted(*showing.returned);
}

}  // namespace puzzlescope::ui
