#include "core/own/interpreter.h"

#include <QDir>
#include <QFileInfo>

#include "core/formats/paths.h"
#include "core/model/errors.h"

namespace puzzlescope::own {
namespace {

/// Reads modules from standard input, each after a line with its name and size, and runs the last. Until then the
/// working folder is off the path, where a student's queue.py would take the place of Python's.
constexpr const char* python_loader = R"(import sys
sys.path[:] = [folder for folder in sys.path if folder]
for heading in iter(sys.stdin.buffer.readline, b'\n'):
    name, size = heading.decode().split()
    module = sys.modules[name] = type(sys)(name)
    exec(compile(sys.stdin.buffer.read(int(size)), name, 'exec'), vars(module))
module.main())";

#ifdef _WIN32
constexpr bool is_windows = true;
#else
constexpr bool is_windows = false;
#endif

constexpr const char* python_source = is_windows ? "Python from python.org" : "the package python3";
constexpr const char* lisp_source = is_windows ? "CLISP or SBCL" : "the package clisp, or sbcl";

QStringList folders_on_path() {
    return qEnvironmentVariable("PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts);
}

/// Empty files are passed over. Windows comes with an empty python.exe and python3.exe, which only offer the Store's.
QString program_on_path(const QString& name) {
    // Not a .bat, which could not pass on an argument of several lines.
    const QString file_name = is_windows && !name.endsWith(".exe", Qt::CaseInsensitive) ? name + ".exe" : name;
    for (const QString& folder : folders_on_path()) {
        const QFileInfo file(QDir(folder), file_name);
        if (file.isFile() && file.isExecutable() && file.size() > 0) return file.absoluteFilePath();
    }
    return {};
}

/// A Python that has been installed from the Store is an empty file too, but has a folder of its own beside those.
QString python_from_store() {
    for (const QString& folder : folders_on_path()) {
        for (const QFileInfo& package : QDir(folder).entryInfoList({"PythonSoftwareFoundation.*"}, QDir::Dirs)) {
            const QFileInfo python(QDir(package.filePath()), "python.exe");
            if (python.exists()) return python.absoluteFilePath();
        }
    }
    return {};
}

/// A bare name is looked for on the path. Empty if it is no program.
QString program_path(const QString& name) {
    const QFileInfo file(name);
    if (file.fileName() == name) return program_on_path(name);
    return file.isFile() && file.isExecutable() ? file.absoluteFilePath() : QString();
}

Launch python_launch(const QString& chosen, Role role) {
    const QString name = chosen.isEmpty() ? default_python() : chosen;
    if (name.isEmpty()) {
        throw model::BadRequest(std::string("Python was not found; install ") + python_source +
                                ", or set PUZZLESCOPE_PYTHON to the program");
    }
    const QString python = program_path(name);
    if (python.isEmpty()) {
        throw model::BadRequest("the Python that was chosen, " + name.toStdString() + ", is not a program; " +
                                python_source + " has one");
    }
    Launch launch{{formats::native_bytes(python), "-B", "-c", python_loader}};
    std::vector<std::string> modules{"states", "course", "source", "loading", "forms", "serve"};
    if (is_windows) modules.insert(modules.begin(), "windows");
    if (role == Role::check) modules.insert(modules.end(), {"rules", "searches", "check"});
    for (const std::string& short_name : modules) {
        const std::string module = "puzzlescope_" + short_name;
        const std::string source = built_in_script("adapters/" + QString::fromStdString(module) + ".py");
        launch.adapter.append(module).append(" ").append(std::to_string(source.size())).append("\n").append(source);
    }
    launch.adapter += '\n';
    return launch;
}

/// CLISP is what the course uses. In Latin-1 any bytes can be read, and they come back out as they went in.
Launch lisp_launch(Role role) {
    const QString chosen = qEnvironmentVariable("PUZZLESCOPE_LISP");
    for (const QString& name : chosen.isEmpty() ? QStringList{"clisp", "sbcl"} : QStringList{chosen}) {
        const QString lisp = program_path(name);
        if (lisp.isEmpty()) continue;
        std::string adapter = built_in_script("adapters/loading.lisp") + built_in_script("adapters/serve.lisp");
        adapter += role == Role::check ? built_in_script("adapters/check.lisp") + "(serve 'answer-checks)\n"
                                       : "(serve 'answer-heuristic)\n";
        if (QFileInfo(lisp).fileName().contains("sbcl")) {
            // As an option of the runtime, --script would also make endless recursion fatal.
            return {{formats::native_bytes(lisp), "--noinform", "--disable-ldb", "--end-runtime-options", "--script"},
                    adapter};
        }
        return {{formats::native_bytes(lisp), "-q", "-norc", "-E", "ISO-8859-1", "-"}, adapter};
    }
    throw model::BadRequest(chosen.isEmpty() ? std::string("Lisp was not found; install ") + lisp_source
                                             : "PUZZLESCOPE_LISP names " + chosen.toStdString() +
                                                   ", which is not a program; the packages clisp and sbcl have one");
}

}  // namespace

Launch launch_for(Language language, const QString& path, const QString& python, Role role) {
    switch (language) {
        case Language::python: return python_launch(python, role);
        case Language::lisp: return lisp_launch(role);
        case Language::program: break;
    }
    if (!QFileInfo(path).isExecutable()) {
        throw model::BadRequest(path.toStdString() + ": it is not Python or Lisp, nor a program that can be run");
    }
    return {{formats::native_bytes(QFileInfo(path).absoluteFilePath())}};
}

QString default_python() {
    if (QString chosen = qEnvironmentVariable("PUZZLESCOPE_PYTHON"); !chosen.isEmpty()) return chosen;
    // On Windows a virtual environment has no python3. Elsewhere, python may be Python 2.
    const QStringList names = is_windows ? QStringList{"python", "py", "python3"} : QStringList{"python3", "python"};
    for (const QString& name : names) {
        if (QString found = program_on_path(name); !found.isEmpty()) return found;
    }
    return is_windows ? python_from_store() : QString();
}

std::string_view python_command() {
    return is_windows ? "python" : "python3";
}

std::string built_in_script(const QString& name) {
    QFile file(":/resources/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

}  // namespace puzzlescope::own
