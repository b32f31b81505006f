// How a solution file is started: the user's own Python or Lisp, with our adapter for the protocol.
#pragma once

#include "core/own/outline.h"

namespace puzzlescope::own {

struct Launch {
    std::vector<std::string> command;
    std::string adapter{};  ///< Sent to its standard input first, so that no file of ours has to be found or left.
};

/// What the process is asked for.
enum class Role : std::uint8_t { heuristic, check };

/// `python` is the user's choice of interpreter, or empty. Throws BadRequest, naming the package, if there is none.
Launch launch_for(Language language, const QString& path, const QString& python, Role role = Role::heuristic);

/// PUZZLESCOPE_PYTHON, or else python3 or python on the path; on Windows, python, py or python3. Empty if there is
/// none.
QString default_python();

/// What a user of this system types to run Python.
std::string_view python_command();

/// One of the adapters or templates that are compiled in, by its path under resources/.
std::string built_in_script(const QString& name);

}  // namespace puzzlescope::own
