#include "app/cli/input.h"

#include "app/cli/console.h"
#include "app/cli/own_heuristics.h"
#include "app/cli/system.h"
#include "app/cli/watch.h"
#include "core/formats/paths.h"
#include "core/formats/text/scan.h"
#include "core/model/errors.h"

namespace puzzlescope::cli {
namespace {

/// What the user has chosen is no assumption.
std::vector<const model::Assumption*> guesses_in(const model::Level& level) {
    std::vector<const model::Assumption*> guesses;
    for (const model::Assumption& assumption : level.assumptions) {
        if (!assumption.is_chosen) guesses.push_back(&assumption);
    }
    return guesses;
}

/// With the options for its other readings, spelt as they are typed.
std::string with_options(const model::Assumption& assumption) {
    std::string options;
    for (const model::Assumption::Reading& reading : assumption.readings) {
        if (reading.value == assumption.value) continue;
        options += (options.empty() ? " Otherwise: " : ", ") + formats::as_typed(assumption.option, reading.value);
    }
    if (options.empty() && assumption.option == "legend") options = " Otherwise give --legend.";
    return assumption.text + options;
}

/// Whether words that name no file are meant for a board: figures, a Sokoban row, or a long run of cells. A file's name
/// has a suffix or a folder, or is short.
bool is_typed_board(std::string_view text) {
    const bool is_figures =
        formats::consists_of(text, "0123456789 ,;/_*-.x[]()\n\t") && formats::count_among(text, "0123456789") > 3;
    const bool is_cells = formats::count_among(text, ".o") > 3 && text.size() >= 16 &&
                          formats::count_among(text, "/") == 0 &&
                          (formats::contains(text, "..") || formats::contains(text, "ooo"));
    return is_figures || is_cells || (formats::contains(text, "#") && formats::count_among(text, "@+") > 0);
}

}  // namespace

std::string NumberedLevel::heading() const {
    return "Level " + std::to_string(number) + (title.empty() ? "" : ", " + title);
}

model::JsonObject NumberedLevel::json() const {
    has_shown_assumptions = true;
    std::vector<std::string> sentences;
    for (const model::Assumption* assumption : guesses_in(*this)) sentences.push_back(assumption->text);
    model::JsonObject line;
    return line.add("level", number).add("title", title).add("kind", puzzle->kind().name).add("assumptions", sentences);
}

std::string NumberedLevel::assumptions_text() const {
    has_shown_assumptions = true;
    std::string text;
    for (const model::Assumption* assumption : guesses_in(*this)) text += "\n  " + with_options(*assumption);
    return text;
}

void Input::declare(Options& options) {
    options
        .positional("FILE", "Files of levels in any format, folders of them, - for standard input, or a board",
                    [this](const std::string& text) { paths_.push_back(text); })
        .repeats = true;
    options.add("--level", "N|A-B", "Only this level or range, counted from 1",
                [this](const std::string& text) { std::tie(first_, last_) = level_range(text); });
    const auto add_choice = [&](const std::string& name, const char* placeholder, const char* help) {
        options.add("--" + name, placeholder, help, [this, name](const std::string& text) {
            try {
                read_options_.choices.set(name, text);
            } catch (const model::BadRequest& error) {
                throw UsageError(error.what());
            }
        });
    };
    add_choice("goal", "blank-first|blank-last|snail|second-board|LIST|FILE",
               "The goal of tile boards that state none");
    add_choice("goal-car", "NAME", "The goal car of Rush Hour boards that mark none");
    add_choice("finish", "anywhere|on-storage", "Where Sokoban's player must end");
    add_choice(
        "legend", "PART=LETTER,...",
        "A Sokoban file's own letters for wall, floor, player, box, storage, box-on-storage and player-on-storage");
}

model::CollectionPtr Input::read() {
    if (is_standard_input()) {
        read_options_.file_name = QStringLiteral("<stdin>");
        return formats::read_bytes(read_standard_input(), read_options_);
    }
    QStringList paths;
    for (const std::string& path : paths_) paths << formats::path_from_bytes(path);
    if (std::ranges::none_of(paths, formats::path_exists)) {
        // The shell splits a spaced board into words. Boards that are whole words each go on a line of their own.
        const auto is_whole = [](const std::string& word) { return word.size() >= 9 && is_typed_board(word); };
        const QByteArray text = paths.join(std::ranges::all_of(paths_, is_whole) ? '\n' : ' ').toUtf8();
        try {
            return formats::read_bytes(text, read_options_);
        } catch (const formats::ReadError&) {
            if (is_typed_board(text.toStdString())) throw;
        }
    }
    if (paths.size() > 1 && paths.contains("-")) throw UsageError("standard input cannot be one of several files");
    if (paths.size() == 1) read_options_.file_name = paths.front();
    try {
        return formats::read_paths(paths, read_options_);
    } catch (const formats::ReadError&) {
        refuse_solution_as_levels(paths.front());
        throw;
    }
}

const model::Collection& Input::collection() {
    if (collection_) return *collection_;
    collection_ = read();
    for (const model::Remark& warning : collection_->warnings) {
        tell(formats::locate(read_options_.file_name, {warning.line, "warning: " + warning.text}));
    }
    const std::size_t size = collection_->size();
    if (first_ > size) {
        throw UsageError(formats::locate(read_options_.file_name, {0, "there is no level " + std::to_string(first_) +
                                                                          "; the last is " + std::to_string(size)}));
    }
    return *collection_;
}

/// A range may run past the end, as the last of a batch's equal slices does.
std::size_t Input::count() {
    const std::size_t size = collection().size();
    return std::min(last_.value_or(size), size) - first_ + 1;
}

Exit Input::for_each_level(const Visitor& visit) {
    Exit worst = Exit::success;
    const std::size_t end = first_ + count();
    for (std::size_t number = first_; number < end; ++number) {
        if (interrupted()) return std::max(worst, Exit::failure);
        worst = std::max(worst, visit_level({collection_->level(number - 1), number}, visit));
    }
    return worst;
}

bool Input::is_news(const std::string& text) {
    constexpr std::size_t most_remembered = 64;
    if (std::ranges::find(said_, text) != said_.end()) return false;
    if (said_.size() < most_remembered) said_.push_back(text);
    return true;
}

void Input::suggest_other_readings(const NumberedLevel& level) {
    // The option is for the whole file, so a few levels make the point.
    constexpr std::size_t most_suggestions = 5;
    for (const model::Assumption* assumption : guesses_in(level)) {
        for (const model::Assumption::Reading& reading : assumption->readings) {
            if (reading.reason.empty()) continue;
            // A doubt on the reading in force points to no one other.
            const bool is_in_force = reading.value == assumption->value;
            const std::string option =
                is_in_force ? "--" + assumption->option : formats::as_typed(assumption->option, reading.value);
            const bool is_new = is_news(option);
            if (!is_new && (suggestions_ >= most_suggestions || count() <= 2)) continue;
            ++suggestions_;
            const std::string advice =
                is_in_force ? "say which is meant with " + option : "add " + option + " if that is meant";
            report(level, {0, reading.reason + "; " + advice}, "warning: ");
        }
    }
}

/// Each sentence once, as they hold for most levels of a file alike.
void Input::note_assumptions(const NumberedLevel& level) {
    for (const model::Assumption* assumption : guesses_in(level)) {
        if (is_news(assumption->text)) report(level, {0, with_options(*assumption)}, "note: ");
    }
}

Exit Input::visit_level(const NumberedLevel& level, const Visitor& visit) {
    if (level.fault) {
        report(level, *level.fault);
        return Exit::bad_input;
    }
    for (const model::Remark& warning : level.warnings) report(level, warning, "warning: ");
    suggest_other_readings(level);
    try {
        const Exit status = visit(level);
        if (!level.has_shown_assumptions) note_assumptions(level);
        return status;
    } catch (const model::BadRequest& error) {
        if (is_news(error.what())) report(level, {0, error.what()});
    } catch (const model::BadPlan& error) {
        report(level, {0, error.what()});
    }
    return Exit::bad_input;
}

void Input::report(const NumberedLevel& level, const model::Remark& remark, std::string_view label) const {
    const std::string text = "level " + std::to_string(level.number) + ": " + std::string(label) + remark.text;
    tell(formats::locate(read_options_.file_name, {remark.line, text}));
}

QByteArray read_standard_input() {
    QByteArray bytes;
    while (static_cast<std::size_t>(bytes.size()) <= model::limits::file_bytes) {
        const QByteArray piece = read_piece_of_input();
        if (piece.isEmpty()) break;
        bytes += piece;
    }
    return bytes;
}

}  // namespace puzzlescope::cli
