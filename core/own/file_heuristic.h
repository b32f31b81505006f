// A function in a user's file as a heuristic. Its name is FILE, FILE#FUNCTION or FILE#FUNCTION+ORDER.
#pragma once

#include <QString>

#include "core/model/evaluator.h"

namespace puzzlescope::own {

struct HeuristicName {
    QString path{};
    std::string function{};  ///< Empty for the file's main one.
    std::string order{};     ///< The function that gives f in a weighted search, such as fval_function; or empty.

    /// A file whose own name has a '#' in it is taken whole.
    static HeuristicName parse(const std::string& text);
    [[nodiscard]] std::string text() const;
};

/// Whether a heuristic's name is meant as a file's. No puzzle's heuristic has a '.', a '/' or a '#' in its name.
bool names_a_file(std::string_view name);

struct Environment {
    QString python{};  ///< Empty for default_python().
    /// Gets what the file prints, on the thread that is searching.
    std::function<void(std::string_view)> print{};
};

/// Only reads the file: it is run each time that the result is opened. `label` is what reports call it. Throws
/// BadRequest if there is no such file, no heuristic in it, or nothing to run it with.
model::OwnHeuristicPtr file_heuristic(const HeuristicName& name, std::string label, const Environment& environment);

}  // namespace puzzlescope::own
