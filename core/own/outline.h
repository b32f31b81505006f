// What can be told of a solution file by reading it. Nothing here runs any of it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <QString>

#include "core/model/kind.h"

namespace puzzlescope::own {

enum class Language : std::uint8_t {
    python,
    lisp,
    program,  ///< Anything else, which has to speak the protocol itself.
};

/// The assignment that a file is a solution of.
enum class Course : std::uint8_t {
    none,
    toronto_searches,   ///< solution.py: heuristics and anytime searches, which run in the course's search.py.
    toronto_solve,      ///< solve.py: rules, searches and heuristics of the student's own, on a Board.
    toronto_rush_hour,  ///< rushhour.py: the state and its rules.
    ucla,
    columbia,
};

struct Function {
    std::string name;
    std::size_t line = 0;

    bool operator==(const Function&) const = default;
};

struct Outline {
    Language language = Language::program;
    std::vector<Function> heuristics{};  ///< In the file's order.
    std::string main{};                  ///< The one that the course marks. Empty if there is none.
    bool has_fval_function = false;
    const model::Kind* kind = nullptr;        ///< The puzzle that it seems to be written for.
    const model::Kind* other_kind = nullptr;  ///< One whose states it can read as well.
    bool is_columbia = false;                 ///< It has that course's PuzzleState.
    Course course = Course::none;
    std::vector<Function> functions{};  ///< All that it defines, methods too, in the file's order.
    std::string text{};                 ///< Its comments tell which year's handout it follows.

    /// The last one of this name, which is the one that counts. Null if there is none.
    [[nodiscard]] const Function* find(std::string_view name) const;

    [[nodiscard]] bool suits(const model::Kind& given) const {
        return kind == nullptr || kind == &given || other_kind == &given;
    }
    bool operator==(const Outline&) const = default;
};

/// UCLA's heuristics: h0, h1, and h with the student's number.
bool is_numbered(std::string_view name);

/// From its name, or else from its text.
Language language_of(const QString& path, std::string_view text);
Outline outline_text(Language language, std::string_view text);
/// Throws BadRequest if the file cannot be read.
Outline outline_file(const QString& path);

/// The outline of a file that holds a course's solution, or some other heuristic; nothing for any other path.
std::optional<Outline> outline_if_solution(const QString& path);

/// For a file with no heuristic that we know: what to add to it.
std::string advice_for(const Outline& outline);

}  // namespace puzzlescope::own
