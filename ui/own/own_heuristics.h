// The user's solution files that are open, and their functions as heuristics for every view.
#pragma once

#include <map>

#include <QDateTime>

#include "core/model/evaluator.h"
#include "core/own/outline.h"
#include "core/own/printout.h"
#include "ui/own/failing_problems.h"
#include "ui/own/save_watcher.h"
#include "ui/store/settings.h"

namespace puzzlescope::ui {

/// Opening a file only reads it. Its heuristics are offered once the user has agreed to run it, and that agreement is
/// remembered for that path with that content, through the edits that are made while it is open.
class OwnHeuristics final : public QObject {
    Q_OBJECT

public:
    struct File {
        QString path;  ///< Absolute.
        own::Outline outline{};
        bool is_trusted = false;
        QString fingerprint{};  ///< Of its path and content.
        QDateTime modified{};
    };

    /// A file's text in the editor, while that is not saved, so that a logout or a crash does not lose it.
    struct KeptEdit {
        QString text;
        QString base;  ///< A hash of the file that it is an edit of. Empty if that is not known.
    };

    /// Lists the files that were open last time.
    OwnHeuristics(Settings& state, Settings& unsaved);

    /// Says whether the file could be read. Opening one again only brings it up to date.
    bool open(const QString& path);
    void close(const QString& path);
    void trust(const QString& path);
    /// Looks now for files that have been saved. That also happens by itself, a moment after any editor saves one.
    void look_for_changes();

    [[nodiscard]] const std::vector<File>& files() const { return files_; }
    /// Null if it is not open.
    [[nodiscard]] const File* find(const QString& path) const;

    /// Of a trusted file. The same function is always the same object, which runs the file as it then is.
    model::OwnHeuristicPtr heuristic(const QString& path, const std::string& function, bool with_fval_function = false);
    /// Of the trusted files that may be meant for this puzzle.
    std::vector<model::OwnHeuristicPtr> heuristics_for(const model::Kind& kind, bool with_fval_functions);
    /// The same function, without an fval_function.
    model::OwnHeuristicPtr unordered(const model::OwnHeuristicPtr& heuristic);
    [[nodiscard]] QString path_of(const model::OwnHeuristicPtr& heuristic) const;
    [[nodiscard]] bool is_from(const model::OwnHeuristicPtr& heuristic, const QString& path) const;
    [[nodiscard]] bool is_open(const model::OwnHeuristicPtr& heuristic) const;
    [[nodiscard]] QString describe(const model::OwnHeuristicPtr& heuristic) const;

    /// What it takes to find the heuristic again after a restart.
    [[nodiscard]] QJsonObject reference_to(const model::OwnHeuristicPtr& heuristic) const;
    /// Null unless its file is open and trusted.
    model::OwnHeuristicPtr referred_to(const QJsonObject& reference);

    [[nodiscard]] std::optional<KeptEdit> kept_edit(const QString& path) const;
    void keep_edit(const QString& path, const KeptEdit& edit);
    void drop_edit(const QString& path) { unsaved_.unset("code:" + path); }

    [[nodiscard]] FailingProblems& failing() { return failing_; }

    /// Empty for the default.
    void set_python(const QString& python);
    /// What the heuristics print.
    [[nodiscard]] own::Printout& printout() const;

    /// For the views: a run is about to begin, so the last one's output and fault can go.
    void begin_run();
    void report(const model::EvaluatorFault& fault, const model::PuzzlePtr& puzzle) { emit failed(fault, puzzle); }

signals:
    /// files() or the heuristics on offer have changed.
    void listed();
    void saved(const QString& path);
    void run_began();
    void failed(const puzzlescope::model::EvaluatorFault& fault, const puzzlescope::model::PuzzlePtr& puzzle);

private:
    struct Surroundings;
    class Function;

    File* find_to_change(const QString& path);
    void watch_files();
    /// Whatever runs the file as it was is about to be ended, and what it prints until then is left out.
    void disown_runs_of(const QString& path);
    void remember_trust(const File& file, const QString& old_fingerprint);
    [[nodiscard]] std::string unused_name(const QString& path, const std::string& function) const;

    Settings& state_;
    Settings& unsaved_;
    std::vector<File> files_;
    std::map<std::tuple<QString, std::string, bool>, model::OwnHeuristicPtr> made_;
    std::shared_ptr<Surroundings> surroundings_;
    FailingProblems failing_;
    SaveWatcher watcher_;
};

}  // namespace puzzlescope::ui
