#include "core/own/interpreter.h"

#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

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

std::string native(const QString& path) {
#ifdef _WIN32
    return QDir::toNativeSeparators(path).toStdString();
#else
    return QFile::encodeName(path).toStdString();
#endif
}

/// A bare name is looked for on the path. Empty if it is no program.
QString program_path(const QString& name) {
    const QFileInfo file(name);
    if (file.fileName() == name) return QStandardPaths::findExecutable(name);
    return file.isFile() && file.isExecutable() ? file.absoluteFilePath() : QString();
}

Launch python_launch(const QString& chosen, Role role) {
    const QString name = chosen.isEmpty() ? default_python() : chosen;
    if (name.isEmpty()) {
        throw model::BadRequest(
            "Python was not found; install the package python3, or set PUZZLESCOPE_PYTHON to the program");
    }
    const QString python = program_path(name);
    if (python.isEmpty()) {
        throw model::BadRequest("the Python that was chosen, " + name.toStdString() +
                                ", is not a program; the package python3 has one");
    }
    Launch launch{{native(python), "-B", "-c", python_loader}};
    std::vector<std::string> modules{"states", "course", "source", "loading", "forms", "serve"};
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
            return {{native(lisp), "--noinform", "--disable-ldb", "--end-runtime-options", "--script"}, adapter};
        }
        return {{native(lisp), "-q", "-norc", "-E", "ISO-8859-1", "-"}, adapter};
    }
    throw model::BadRequest(chosen.isEmpty() ? "Lisp was not found; install the package clisp, or sbcl"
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
    return {{native(QFileInfo(path).absoluteFilePath())}};
}

QString default_python() {
    if (QString chosen = qEnvironmentVariable("PUZZLESCOPE_PYTHON"); !chosen.isEmpty()) return chosen;
    const QString python3 = QStandardPaths::findExecutable("python3");
    return python3.isEmpty() ? QStandardPaths::findExecutable("python") : python3;
}

std::string built_in_script(const QString& name) {
    QFile file(":/resources/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

}  // namespace puzzlescope::own
