#include "core/own/outline.h"

#include <algorithm>
#include <array>

#include <QFileInfo>

#include "core/formats/fault.h"
#include "core/formats/python/tokens.h"
#include "core/formats/text/decode.h"
#include "core/formats/text/lines.h"
#include "core/model/errors.h"
#include "core/puzzles/catalog.h"

namespace puzzlescope::own {
namespace {

using formats::contains;
using formats::python::Token;
using formats::python::Tokens;

/// No assignment's solution comes near this, and the window reads one on its own thread.
constexpr qint64 largest_source = 2 << 20;

/// The functions that the courses mark, the likeliest first, and then the one of our templates.
constexpr std::array<std::string_view, 5> main_names{"heur_alternate", "heur_min_moves", "heuristic_advanced",
                                                     "calculate_total_cost", "heuristic"};

/// Words that only one puzzle's solutions use. The first that a file has decides.
constexpr std::array<std::pair<std::string_view, std::string_view>, 14> telltales{{
    {".snowballs", "snowman"},
    {".balls", "snowman"},
    {".robots", "robots"},
    {".boxes", "sokoban"},
    {"isKeeper", "sokoban"},
    {"make_init_state", "rushhour"},
    {"vehicle", "rushhour"},
    {"PuzzleState", "tiles"},
    {".tiles", "tiles"},
    {".capacities", "jugs"},
    {".amounts", "jugs"},
    {"snowman", "snowman"},
    {"sokoban", "sokoban"},
    {"rushhour", "rushhour"},
}};

bool sounds_like_heuristic(std::string_view name) {
    return name == "h" || is_numbered(name) || name.starts_with("heur") || name.starts_with("h_") ||
           contains(name, "heuristic") || name == "calculate_total_cost";
}

/// Takes a parameter list, after its opening bracket, and says whether the function can be called with one argument.
bool takes_one_argument(Tokens& tokens) {
    int depth = 1;
    int parameters = 0;
    int defaults = 0;
    for (bool at_start = true; depth > 0 && tokens.next().kind != Token::Kind::end;) {
        const Token token = tokens.take();
        if (token.is("(") || token.is("[") || token.is("{")) ++depth;
        if (token.is(")") || token.is("]") || token.is("}")) --depth;
        parameters += at_start && token.kind == Token::Kind::name ? 1 : 0;
        defaults += depth == 1 && token.is("=") ? 1 : 0;
        at_start = depth == 1 && token.is(",");
    }
    return parameters >= 1 && parameters - defaults <= 1;
}

/// A later definition of a name replaces an earlier one.
void add_function(Outline& outline, std::string_view name, std::size_t line) {
    std::erase_if(outline.heuristics, [&](const Function& function) { return function.name == name; });
    outline.heuristics.push_back({std::string(name), line});
}

void outline_python(Outline& outline, std::string_view text) {
    try {
        for (Tokens tokens(text); tokens.next().kind != Token::Kind::end;) {
            const Token first = tokens.take();
            if (first.kind != Token::Kind::name || first.column != 0) continue;
            if (first.text.starts_with("heur_") && tokens.take("=")) add_function(outline, first.text, first.line);
            if (first.text == "class" && tokens.next().text == "PuzzleState") outline.is_columbia = true;
            if (first.text != "def") continue;
            const std::string_view name = tokens.take().text;
            if (name == "fval_function") outline.has_fval_function = true;
            if (sounds_like_heuristic(name) && tokens.take("(") && takes_one_argument(tokens)) {
                add_function(outline, name, first.line);
            }
        }
    } catch (const formats::Fault&) {
        // Brackets that are never closed. Python will say where, once the file is run.
    }
}

/// By lines and not by tokens, so that a bracket that is never closed hides nothing.
void list_python_functions(Outline& outline, std::string_view text) {
    for (formats::Lines lines({text}); !lines.done();) {
        const formats::Passage line = lines.take();
        const std::vector<std::string_view> words = formats::split(line.text, " \t(");
        if (words.size() >= 2 && words[0] == "def") outline.functions.push_back({std::string(words[1]), line.line});
    }
}

/// The text with a space for each letter of a comment, so that lines keep their numbers. Block comments nest.
std::string without_lisp_comments(std::string_view text) {
    std::string code(text);
    int depth = 0;
    bool in_line_comment = false;
    bool in_string = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at);
        const bool in_comment = depth > 0 || in_line_comment;
        if (rest.starts_with('\n')) {
            in_line_comment = false;
        } else if (!in_comment && rest.starts_with('\\')) {
            ++at;
        } else if (!in_comment && (in_string || rest.starts_with('"'))) {
            in_string = in_string != rest.starts_with('"');
        } else if (!in_line_comment && (rest.starts_with("#|") || (depth > 0 && rest.starts_with("|#")))) {
            depth += rest.starts_with("#|") ? 1 : -1;
            code.replace(at++, 2, "  ");
        } else if (in_comment || rest.starts_with(';')) {
            in_line_comment = depth == 0;
            code[at] = ' ';
        }
    }
    return code;
}

void outline_lisp(Outline& outline, std::string_view text) {
    const std::string uncommented = without_lisp_comments(text);
    for (formats::Lines lines({uncommented}); !lines.done();) {
        const formats::Passage line = lines.take();
        const std::string_view code = formats::trim(line.text);
        if (!code.starts_with('(')) continue;
        const std::size_t parameters = code.find('(', 1);
        const std::vector<std::string_view> words = formats::split(code.substr(1, parameters - 1), " \t");
        if (words.size() != 2 || !formats::equal_in_any_case(words[0], "defun")) continue;
        outline.functions.push_back(
            {QByteArray(words[1].data(), std::ssize(words[1])).toLower().toStdString(), line.line});
        const std::string_view list = parameters == std::string_view::npos ? "s" : code.substr(parameters + 1);
        const bool takes_one = formats::split(list.substr(0, list.find_first_of(")&")), " \t").size() == 1;
        if (takes_one && sounds_like_heuristic(words[1])) add_function(outline, words[1], line.line);
    }
}

/// By the functions that each handout asks for. The courses' own modules have none of these.
Course guess_course(const Outline& outline, std::string_view text) {
    const auto defines = [&](std::initializer_list<std::string_view> names) {
        return std::ranges::any_of(names, [&](std::string_view name) { return outline.find(name) != nullptr; });
    };
    if (defines({"next-states", "goal-test", "next_states"}) || is_numbered(outline.main)) return Course::ucla;
    if (defines({"make_init_state"}) && defines({"rushhour_goal_fn", "heur_min_moves"})) {
        return Course::toronto_rush_hour;
    }
    if (defines({"heur_alternate", "heur_manhattan_distance", "heur_min_dist", "anytime_gbfs", "iterative_gbfs"})) {
        return Course::toronto_searches;
    }
    if (defines({"heuristic_basic", "heuristic_advanced"})) return Course::toronto_solve;
    const bool writes_columbia_output = contains(text, "path_to_goal") && contains(text, "nodes_expanded");
    return outline.is_columbia || writes_columbia_output ? Course::columbia : Course::none;
}

std::string main_of(const std::vector<Function>& functions) {
    for (const std::string_view name : main_names) {
        if (std::ranges::count(functions, name, &Function::name) > 0) return std::string(name);
    }
    const auto numbered = std::find_if(functions.rbegin(), functions.rend(),
                                       [](const Function& function) { return is_numbered(function.name); });
    return numbered != functions.rend() ? numbered->name : functions.empty() ? "" : functions.back().name;
}

const model::Kind* guess_kind(const Outline& outline, std::string_view text) {
    if (outline.course == Course::columbia) return catalog::find_kind("tiles");
    for (const auto& [word, kind] : telltales) {
        if (contains(text, word)) return catalog::find_kind(kind);
    }
    return outline.language == Language::lisp || outline.course == Course::ucla ? catalog::find_kind("sokoban")
                                                                                : nullptr;
}

/// One player can be shown as a lone robot, and several robots to a solution that looks only at the boxes.
const model::Kind* guess_other_kind(const Outline& outline, std::string_view text) {
    const model::Kind* const sokoban = catalog::find_kind("sokoban");
    const model::Kind* const robots = catalog::find_kind("robots");
    if (outline.kind == robots) return sokoban;
    const bool needs_player = contains(text, ".robot") || contains(text, ".restrictions");
    return outline.kind == sokoban && contains(text, ".boxes") && !needs_player ? robots : nullptr;
}

}  // namespace

const Function* Outline::find(std::string_view name) const {
    const auto is_named = [&](const Function& function) {
        return language == Language::lisp ? formats::equal_in_any_case(function.name, name) : function.name == name;
    };
    const auto found = std::find_if(functions.rbegin(), functions.rend(), is_named);
    return found != functions.rend() ? &*found : nullptr;
}

bool is_numbered(std::string_view name) {
    return name.size() > 1 && formats::to_lower(name[0]) == 'h' &&
           (std::ranges::all_of(name.substr(1), formats::is_digit) || formats::equal_in_any_case(name, "hUID"));
}

Language language_of(const QString& path, std::string_view text) {
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    if (suffix == "py") return Language::python;
    if (suffix == "lsp" || suffix == "lisp" || suffix == "cl") return Language::lisp;
    if (file.isExecutable() && text.starts_with("#!")) return Language::program;
    if (contains(text, "(defun ")) return Language::lisp;
    return text.starts_with("def ") || contains(text, "\ndef ") ? Language::python : Language::program;
}

Outline outline_text(Language language, std::string_view text) {
    Outline outline{language};
    if (language == Language::program) return outline;
    (language == Language::python ? outline_python : outline_lisp)(outline, text);
    if (language == Language::python) list_python_functions(outline, text);
    outline.text = text;
    outline.main = main_of(outline.heuristics);
    outline.course = guess_course(outline, text);
    outline.kind = guess_kind(outline, text);
    outline.other_kind = guess_other_kind(outline, text);
    return outline;
}

Outline outline_file(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        const QString cause = !file.exists()             ? "there is no such file"
                              : QFileInfo(path).isFile() ? file.errorString()
                                                         : "it is not a file";
        throw model::BadRequest(QString(path + ": cannot be opened: " + cause).toStdString());
    }
    std::string text;
    try {
        text = formats::decode(file.read(largest_source));
    } catch (const formats::Fault&) {
        // Not text, so it can only be a compiled program.
    }
    return outline_text(language_of(path, text), text);
}

std::optional<Outline> outline_if_solution(const QString& path) {
    if (const QFileInfo file(path); !file.isFile() || !file.isReadable() || file.size() > largest_source) {
        return std::nullopt;
    }
    Outline outline = outline_file(path);
    if (outline.heuristics.empty() && outline.course == Course::none) return std::nullopt;
    return outline;
}

std::string advice_for(const Outline& outline) {
    if (outline.language == Language::lisp) return "add (defun h2 (s) ...), which gives a number for the board s";
    if (outline.course != Course::columbia)
        return "add def heuristic(state), which returns a number for the state that docs/your-heuristic.md describes, "
               "or name a function as FILE#FUNCTION";
    return "add def calculate_total_cost(state), which returns the estimate for a PuzzleState whose cost is 0; or "
           "def heuristic(state), which reads state.tiles, state.width and state.goal";
}

}  // namespace puzzlescope::own
