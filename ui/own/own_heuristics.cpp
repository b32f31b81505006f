#include "ui/own/own_heuristics.h"

#include <mutex>

#include <QCryptographicHash>
#include <QDir>

#include "core/model/errors.h"
#include "core/own/conventions.h"

namespace puzzlescope::ui {
namespace {

constexpr qsizetype most_files = 12;
constexpr qsizetype most_trusted = 100;

/// Empty if the file cannot be read.
QString fingerprint_of(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(path.toUtf8() + '\0');
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly) || !hash.addData(&file)) return {};
    return QString::fromLatin1(hash.result().toHex());
}

/// Nothing if it has just gone.
std::optional<own::Outline> read_outline(const QString& path) {
    try {
        return own::outline_file(path);
    } catch (const model::BadRequest&) {
        return std::nullopt;
    }
}

std::optional<OwnHeuristics::File> read_solution(const QString& path) {
    const QString fingerprint = fingerprint_of(path);
    const std::optional<own::Outline> outline = read_outline(path);
    if (fingerprint.isEmpty() || !outline) return std::nullopt;
    return OwnHeuristics::File{path, *outline, false, fingerprint, QFileInfo(path).lastModified()};
}

}  // namespace

/// What the workers share with the window. It lives as long as any of them needs it.
struct OwnHeuristics::Surroundings {
    std::mutex mutex;
    QString python;
    std::map<QString, int> versions;  ///< By path. It counts each save, and each closing.
    own::Printout printout;
};

/// Looks at the file, and for its interpreter, only when it is opened. So it stays good through saves and settings.
class OwnHeuristics::Function final : public model::OwnHeuristic {
public:
    Function(own::HeuristicName given, std::string label, std::shared_ptr<Surroundings> surroundings)
        : source(std::move(given)), label_(std::move(label)), surroundings_(std::move(surroundings)) {}

    static const own::HeuristicName& source_of(const model::OwnHeuristicPtr& heuristic) {
        return static_cast<const Function&>(*heuristic).source;
    }

    [[nodiscard]] std::string name() const override { return label_; }

    [[nodiscard]] std::unique_ptr<model::Evaluator> open(model::EvaluatorTask task) const override {
        try {
            const own::Environment surroundings = environment(task.is_quiet);
            return course_heuristic(source, label_, surroundings)->open(std::move(task));
        } catch (const model::BadRequest& error) {
            throw model::EvaluatorError({.cause = error.what()});
        }
    }

    [[nodiscard]] model::Conventions conventions() const override { return conventions_of(outline()); }

    void check_level(const model::Puzzle& puzzle) const override {
        const std::string objection = objection_to(outline(), puzzle);
        if (!objection.empty()) throw model::BadRequest(objection);
    }

    const own::HeuristicName source;

private:
    [[nodiscard]] own::Outline outline() const { return read_outline(source.path).value_or(own::Outline()); }

    [[nodiscard]] own::Environment environment(bool is_quiet) const {
        const std::lock_guard lock(surroundings_->mutex);
        const int version = surroundings_->versions[source.path];
        const auto print = [shared = surroundings_, path = source.path, version, is_quiet](std::string_view text) {
            const std::lock_guard printing(shared->mutex);
            if (!is_quiet && shared->versions[path] == version) shared->printout.add(text);
        };
        return {surroundings_->python, print};
    }

    const std::string label_;
    const std::shared_ptr<Surroundings> surroundings_;
};

OwnHeuristics::OwnHeuristics(Settings& state, Settings& unsaved)
    : state_(state), unsaved_(unsaved), surroundings_(std::make_shared<Surroundings>()) {
    connect(&watcher_, &SaveWatcher::changed, this, &OwnHeuristics::look_for_changes);
    const QStringList last_open = state_.list("heuristics");
    for (auto path = last_open.rbegin(); path != last_open.rend(); ++path) open(*path);
}

bool OwnHeuristics::open(const QString& path) {
    if (find(path) != nullptr) {
        look_for_changes();
    } else if (std::optional<File> file = read_solution(path)) {
        file->is_trusted = state_.list("trusted").contains(file->fingerprint);
        files_.push_back(*file);
        watch_files();
        emit listed();
    } else {
        return false;
    }
    if (state_.list("heuristics").value(0) != path) state_.remember("heuristics", path, most_files);
    return true;
}

void OwnHeuristics::close(const QString& path) {
    state_.forget("heuristics", path);
    disown_runs_of(path);
    std::erase_if(made_, [&](const auto& entry) { return std::get<QString>(entry.first) == path; });
    std::erase_if(files_, [gone = path](const File& file) { return file.path == gone; });
    watch_files();
    begin_run();
    emit listed();
}

void OwnHeuristics::watch_files() {
    QStringList paths;
    for (const File& file : files_) paths << file.path;
    watcher_.watch(paths);
}

void OwnHeuristics::disown_runs_of(const QString& path) {
    const std::lock_guard lock(surroundings_->mutex);
    ++surroundings_->versions[path];
}

void OwnHeuristics::trust(const QString& path) {
    File* file = find_to_change(path);
    if (file == nullptr || std::exchange(file->is_trusted, true)) return;
    remember_trust(*file, {});
    emit listed();
}

void OwnHeuristics::remember_trust(const File& file, const QString& old_fingerprint) {
    if (!file.is_trusted || file.fingerprint == old_fingerprint) return;
    if (!old_fingerprint.isEmpty()) state_.forget("trusted", old_fingerprint);
    state_.remember("trusted", file.fingerprint, most_trusted);
}

void OwnHeuristics::look_for_changes() {
    QStringList changed;
    for (File& file : files_) {
        const bool is_same =
            QFileInfo(file.path).lastModified() == file.modified && fingerprint_of(file.path) == file.fingerprint;
        std::optional<File> now = is_same ? std::nullopt : read_solution(file.path);
        if (!now) continue;
        disown_runs_of(file.path);
        now->is_trusted = file.is_trusted;
        remember_trust(*now, file.fingerprint);
        file = *now;
        changed << file.path;
    }
    if (changed.empty()) return;
    begin_run();
    emit listed();
    for (const QString& path : changed) emit saved(path);
}

const OwnHeuristics::File* OwnHeuristics::find(const QString& path) const {
    const auto found = std::ranges::find(files_, path, &File::path);
    return found != files_.end() ? &*found : nullptr;
}

OwnHeuristics::File* OwnHeuristics::find_to_change(const QString& path) {
    return const_cast<File*>(find(path));
}

/// The function's own name will do, until a second file has the same. Students' files all have one name too, so then
/// the folder tells them apart.
std::string OwnHeuristics::unused_name(const QString& path, const std::string& function) const {
    const QFileInfo file(path);
    const QString bare = QString::fromStdString(function);
    for (const QString& name : {bare, QString("%1/%2").arg(file.dir().dirName(), bare),
                                QString("%1/%2#%3").arg(file.dir().dirName(), file.fileName(), bare)}) {
        const auto has_it = [&](const auto& entry) { return entry.second->name() == name.toStdString(); };
        if (std::ranges::none_of(made_, has_it)) return name.toStdString();
    }
    return path.toStdString() + '#' + function;
}

model::OwnHeuristicPtr OwnHeuristics::heuristic(const QString& path, const std::string& function,
                                                bool with_fval_function) {
    const File* file = find(path);
    if (file == nullptr || !file->is_trusted) return nullptr;
    const auto key = std::tuple(path, function, with_fval_function);
    if (const auto made = made_.find(key); made != made_.end()) return made->second;
    const std::string order = with_fval_function ? "fval_function" : "";
    const std::string name =
        with_fval_function ? heuristic(path, function)->name() + '+' + order : unused_name(path, function);
    return made_[key] = std::make_shared<Function>(own::HeuristicName{path, function, order}, name, surroundings_);
}

std::vector<model::OwnHeuristicPtr> OwnHeuristics::heuristics_for(const model::Kind& kind, bool with_fval_functions) {
    std::vector<model::OwnHeuristicPtr> all;
    for (const File& file : files_) {
        if (!file.is_trusted || !file.outline.suits(kind)) continue;
        for (const own::Function& function : file.outline.heuristics) {
            all.push_back(heuristic(file.path, function.name));
            if (with_fval_functions && file.outline.has_fval_function)
                all.push_back(heuristic(file.path, function.name, true));
        }
    }
    return all;
}

model::OwnHeuristicPtr OwnHeuristics::unordered(const model::OwnHeuristicPtr& ordered) {
    const own::HeuristicName& source = Function::source_of(ordered);
    return is_open(ordered) ? heuristic(source.path, source.function) : ordered;
}

QString OwnHeuristics::path_of(const model::OwnHeuristicPtr& heuristic) const {
    return Function::source_of(heuristic).path;
}

bool OwnHeuristics::is_from(const model::OwnHeuristicPtr& heuristic, const QString& path) const {
    return heuristic && is_open(heuristic) && path_of(heuristic) == path;
}

bool OwnHeuristics::is_open(const model::OwnHeuristicPtr& heuristic) const {
    return std::ranges::any_of(made_, [&](const auto& entry) { return entry.second == heuristic; });
}

QString OwnHeuristics::describe(const model::OwnHeuristicPtr& heuristic) const {
    const own::HeuristicName& source = Function::source_of(heuristic);
    const QString words =
        source.order.empty() ? tr("Yours, from %1") : tr("Yours, with nodes ordered by the fval_function in %1");
    return words.arg(QDir::toNativeSeparators(source.path));
}

QJsonObject OwnHeuristics::reference_to(const model::OwnHeuristicPtr& heuristic) const {
    const own::HeuristicName& source = Function::source_of(heuristic);
    return {{"file", source.path},
            {"function", QString::fromStdString(source.function)},
            {"ordered", !source.order.empty()}};
}

model::OwnHeuristicPtr OwnHeuristics::referred_to(const QJsonObject& reference) {
    return heuristic(reference["file"].toString(), reference["function"].toString().toStdString(),
                     reference["ordered"].toBool());
}

/// An edit used to be kept as its text alone.
std::optional<OwnHeuristics::KeptEdit> OwnHeuristics::kept_edit(const QString& path) const {
    const QJsonValue kept = unsaved_.get("code:" + path);
    if (kept.isString()) return KeptEdit{kept.toString(), {}};
    if (!kept["text"].isString()) return std::nullopt;
    return KeptEdit{kept["text"].toString(), kept["base"].toString()};
}

void OwnHeuristics::keep_edit(const QString& path, const KeptEdit& edit) {
    unsaved_.set("code:" + path, QJsonObject{{"text", edit.text}, {"base", edit.base}});
}

void OwnHeuristics::set_python(const QString& python) {
    const std::lock_guard lock(surroundings_->mutex);
    surroundings_->python = python;
}

own::Printout& OwnHeuristics::printout() const {
    return surroundings_->printout;
}

void OwnHeuristics::begin_run() {
    printout().clear();
    emit run_began();
}

}  // namespace puzzlescope::ui
