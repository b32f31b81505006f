#include "core/own/check/checker.h"

#include <atomic>
#include <map>
#include <mutex>
#include <thread>

#include <QFileInfo>

#include "core/formats/read.h"
#include "core/formats/sokoban/finish.h"
#include "core/model/errors.h"
#include "core/model/solve.h"
#include "core/own/check/assignments.h"
#include "core/own/check/examiner.h"
#include "core/own/starting_points.h"

namespace puzzlescope::check {
namespace {

/// Does jobs 0 to `count` - 1, in that order, on up to `threads` threads. Rethrows the first exception among them.
void share_out(std::size_t count, int threads, const std::function<void(std::size_t)>& job) {
    std::atomic<std::size_t> next = 0;
    const std::function<void()> work = [&] {
        for (std::size_t index = next++; index < count; index = next++) job(index);
    };
    const std::vector<std::function<void()>> workers(std::min(count, static_cast<std::size_t>(threads)), work);
    if (!workers.empty()) search::Monitor().run_together(workers);
}

/// The check of one file.
class FileCheck {
public:
    FileCheck(const QString& path, QString levels_path, Options options, std::stop_token stop,
              std::function<void(const Report&)> publish)
        : path_(path),
          levels_path_(std::move(levels_path)),
          options_(std::move(options)),
          stop_(std::move(stop)),
          publish_(std::move(publish)),
          report_{path.toStdString()} {}

    Report run() {
        try {
            examine();
            report_.is_finished = true;
        } catch (const search::Interrupted&) {
            // The report stays unfinished.
        } catch (const model::BadRequest& error) {
            give_up({.cause = error.what()});
        } catch (const formats::ReadError& error) {
            give_up({.cause = error.what()});
        } catch (const CannotTry& cannot) {
            give_up({.cause = cannot.reason});
        } catch (const CallFailed& failed) {
            give_up({.cause = failed.fault.reason});
        }
        publish_(report_);
        return report_;
    }

private:
    void examine() {
        if (stop_.stop_requested()) throw search::Interrupted();
        const own::Outline outline = own::outline_file(path_);
        if (outline.course == own::Course::none) {
            throw model::BadRequest(report_.file +
                                    ": it is not a solution of an assignment that can be checked; a heuristic alone "
                                    "can be raced and audited");
        }
        terms_ = {{.path = QFileInfo(path_).absoluteFilePath(),
                   .label = report_.file,
                   .launch = launch_for(outline.language, path_, options_.python, own::Role::check)},
                  outline.course == own::Course::columbia,
                  options_.memory_bytes,
                  stop_};
        Student student(terms_);
        std::optional<model::EvaluatorFault> load_fault;
        try {
            student.load();
        } catch (const model::EvaluatorError& error) {
            load_fault = error.fault();
        }
        assignment_ = describe_assignment({outline, QFileInfo(path_).fileName().toStdString(),
                                           load_fault ? nullptr : &student, options_.seed, options_.seconds});
        if (options_.is_thorough) {
            for (Part& part : assignment_.parts) part.seconds = std::numeric_limits<double>::infinity();
        }
        list_parts(outline);
        if (load_fault) return give_up(*load_fault);
        choose_problems(outline);
        publish_(report_);

        for (std::size_t index = 0; index < assignment_.parts.size(); ++index) {
            Examiner examiner(student, assignment_, assignment_.parts[index], report_);
            examiner.try_boards();
            record(index, examiner.result(), !is_scored(assignment_.parts[index], examiner.result()));
        }
        student.restart();
        score();
    }

    void give_up(const model::EvaluatorFault& fault) {
        report_.error = fault.file.empty() ? fault.cause : fault.text();
        report_.error_line = fault.file == report_.file ? fault.line : 0;
        for (PartReport& part : report_.parts) {
            if (!part.verdict)
                part = {.name = part.name, .line = part.line, .verdict = Verdict::unknown, .reason = fault.cause};
            part.is_finished = true;
        }
        report_.is_finished = true;
    }

    void list_parts(const own::Outline& outline) {
        report_.assignment = assignment_.name;
        report_.title = assignment_.title;
        report_.assumptions = assignment_.assumptions;
        report_.is_ranked_by_time = assignment_.is_ranked_by_time;
        for (const Part& part : assignment_.parts) {
            const own::Function* function = outline.find(part.function_name());
            report_.parts.push_back({.name = part.name,
                                     .line = function != nullptr ? function->line : 0,
                                     .scoring = part.scoring.words,
                                     .baseline = part.scoring.baseline});
        }
    }

    void take_problems(model::CollectionPtr levels, bool are_the_courses) {
        report_.levels = std::move(levels);
        const std::size_t end = std::min(report_.levels->size() - 1, options_.last_level) + 1;
        for (std::size_t index = options_.first_level; index < end; ++index) {
            const model::Level level = report_.levels->level(index);
            const model::PuzzlePtr puzzle = level.puzzle ? assignment_.as_problem(level) : nullptr;
            if (!puzzle || !assignment_.is_settled(*puzzle)) continue;
            const std::string title = level.title.empty() ? "level " + std::to_string(index + 1) : level.title;
            const bool is_numbered = are_the_courses && assignment_.numbers_from_zero;
            report_.problems.push_back({index, is_numbered ? "problem " + std::to_string(index) : title, puzzle});
        }
    }

    /// The course's, where they are beside the file and fit the assignment; or else ours.
    void take_usual_problems(const QString& beside, own::Course course) {
        const auto take = [this](const model::CollectionPtr& levels, bool are_the_courses) {
            if (options_.first_level >= levels->size()) {
                throw model::BadRequest(report_.file + ": there is no level " +
                                        std::to_string(options_.first_level + 1) + ", as the problems end at " +
                                        std::to_string(levels->size()));
            }
            take_problems(levels, are_the_courses);
        };
        if (!beside.isEmpty()) take(formats::read_path(beside), true);
        if (!report_.problems.empty()) {
            report_.levels_path = beside.toStdString();
            report_.assumptions.push_back("The problems are those of " + report_.levels_path + ".");
            return;
        }
        take(assignment_.our_problems(), false);
        const std::string cause = beside.isEmpty()
                                      ? "the course's are not beside the file"
                                      : "none that was chosen of " + beside.toStdString() + " can be judged";
        report_.assumptions.push_back(course == own::Course::columbia
                                          ? "The problems are the handout's boards."
                                          : "The problems are Puzzlescope's own, as " + cause + ".");
    }

    void choose_problems(const own::Outline& outline) {
        if (options_.levels) {
            take_problems(options_.levels, false);
            if (report_.problems.empty())
                throw model::BadRequest(report_.file + ": none of the chosen levels is one for " + assignment_.title);
        } else if (assignment_.our_problems != nullptr) {
            const QString beside = levels_path_.isEmpty() ? own::problems_beside(path_, outline, stop_) : levels_path_;
            take_usual_problems(beside, outline.course);
        }
        // Where nothing is scored, the user's levels are more boards to hold the rules on.
        if (assignment_.our_problems != nullptr) return;
        for (Part& part : assignment_.parts) {
            for (const Problem& problem : report_.problems) part.boards.insert(part.boards.begin(), problem.level);
        }
    }

    [[nodiscard]] bool is_scored(const Part& part, const PartReport& result) const {
        return result.verdict == Verdict::right && part.scoring.probe && !report_.problems.empty();
    }

    void record(std::size_t index, const PartReport& result, bool is_finished) {
        const std::lock_guard lock(mutex_);
        report_.parts[index] = result;
        report_.parts[index].is_finished = is_finished;
        publish_(report_);
    }

    /// Each part has a process of its own for all the problems, as it has under the marker.
    void score() {
        if (std::ranges::all_of(report_.parts, &PartReport::is_finished)) return;
        if (assignment_.wants_optima) prove_optima();
        const Report verdicts = report_;
        share_out(verdicts.parts.size(), options_.threads, [&](std::size_t index) {
            if (verdicts.parts[index].is_finished) return;
            Student student(terms_);
            Examiner examiner(student, assignment_, assignment_.parts[index], verdicts);
            for (const Problem& problem : verdicts.problems) {
                if (!examiner.try_problem(problem)) break;
                record(index, examiner.result(), false);
            }
            record(index, examiner.result(), true);
        });
    }

    void prove_optima() {
        model::SolveRequest request;
        request.metric = model::Metric::moves;
        request.limits = {.seconds = 0.5, .memory_bytes = options_.memory_bytes, .threads = 1};
        share_out(report_.problems.size(), options_.threads, [&](std::size_t index) {
            if (stop_.stop_requested()) throw search::Interrupted();
            Problem& problem = report_.problems[index];
            const model::SolveResult result = model::solve(problem.level, request);
            if (result.optimal()) problem.optimum = result.statistics.best_cost;
        });
    }

    const QString path_;
    const QString levels_path_;  ///< Of the problems that the whole class is run on, or empty.
    const Options options_;
    const std::stop_token stop_;
    const std::function<void(const Report&)> publish_;
    Student::Terms terms_;
    Assignment assignment_;
    std::mutex mutex_;  ///< Guards the report while parts are scored.
    Report report_;
};

/// UCLA's problems are in each student's own file, and some have added to them or cut them. A competition needs the
/// same for all who have the same goal, so it takes those of the first file that has the usual number. Gives the path
/// of the problems for each file, or none where the file is left to find its own.
QStringList competition_problems(const QStringList& paths, const std::stop_token& stop) {
    struct Competition {
        std::vector<qsizetype> entrants;
        std::map<std::size_t, QStringList, std::greater<>> sources_by_size;
    };
    std::map<sokoban::Finish, Competition> competitions;
    for (qsizetype index = 0; index < paths.size() && !stop.stop_requested(); ++index) {
        const std::optional<own::Outline> outline = own::outline_if_solution(paths[index]);
        if (!outline || outline->course != own::Course::ucla) continue;
        Competition& competition = competitions[formats::finish_in_comments(outline->text)];
        competition.entrants.push_back(index);
        const QString beside = own::problems_beside(paths[index], *outline, stop);
        try {
            if (!beside.isEmpty()) competition.sources_by_size[formats::read_path(beside)->size()] << beside;
        } catch (const formats::ReadError&) {
            continue;
        }
    }
    QStringList sources(paths.size());
    for (const auto& [finish, competition] : competitions) {
        const auto popularity = [](const auto& entry) { return entry.second.size(); };
        const auto usual = std::ranges::max_element(competition.sources_by_size, {}, popularity);
        if (usual == competition.sources_by_size.end()) continue;
        for (const qsizetype entrant : competition.entrants) sources[entrant] = usual->second.front();
    }
    return sources;
}

}  // namespace

std::vector<Report> check_files(const QStringList& paths, const Options& options, const std::stop_token& stop,
                                const Listener& listener) {
    const QStringList shared_problems = options.levels ? QStringList() : competition_problems(paths, stop);
    Options each = options;
    each.threads = std::max(1, options.threads / std::max(1, static_cast<int>(paths.size())));
    std::vector<Report> reports(static_cast<std::size_t>(paths.size()));
    std::mutex listening;
    share_out(reports.size(), options.threads, [&](std::size_t index) {
        const auto at = static_cast<qsizetype>(index);
        const auto publish = [&](const Report& so_far) {
            const std::lock_guard lock(listening);
            if (listener) listener(index, so_far);
        };
        reports[index] = FileCheck(paths[at], shared_problems.value(at), each, stop, publish).run();
    });
    rank(reports);
    return reports;
}

}  // namespace puzzlescope::check
