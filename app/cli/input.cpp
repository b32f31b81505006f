#include "app/cli/input.h"

#include <QFile>

#include "app/cli/console.h"
#include "app/cli/watch.h"
#include "core/model/errors.h"

namespace puzzlescope::cli {

std::string NumberedLevel::heading() const {
    return "Level " + std::to_string(number) + (title.empty() ? "" : ", " + title);
}

JsonLine NumberedLevel::json() const {
    return JsonLine().add("level", number).add("title", title).add("kind", puzzle->kind().name);
}

void Input::declare(Options& options) {
    options.positional("FILE", "A file of levels in any format, a folder of them, or - for standard input",
                       [this](const std::string& text) { path_ = text; });
    options.add("--level", "N|A-B", "Only this level or range, counted from 1",
                [this](const std::string& text) { choose(text); });
    options.add("--goal", "blank-first|blank-last|LIST", "The goal of tile boards that state none",
                [this](const std::string& text) {
                    read_options_.tile_goal = formats::parse_tile_goal(text);
                    if (!read_options_.tile_goal)
                        fail_choice(text, "blank-first, blank-last, or a list such as 1,2,3,0");
                });
}

void Input::choose(const std::string& range) {
    constexpr auto most = static_cast<std::int64_t>(model::limits::levels);
    const std::size_t dash = range.find('-', 1);
    const std::int64_t first = whole_number(range.substr(0, dash), 1, most);
    first_ = static_cast<std::size_t>(first);
    last_ = dash == std::string::npos ? first : whole_number(range.substr(dash + 1), first, most);
}

const model::Collection& Input::collection() {
    if (collection_) return *collection_;
    read_options_.file_name = is_standard_input() ? QStringLiteral("<stdin>") : QFile::decodeName(path_.c_str());
    collection_ = is_standard_input() ? formats::read_bytes(read_standard_input(), read_options_)
                                      : formats::read_path(read_options_.file_name, read_options_);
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

Exit Input::visit_level(const NumberedLevel& level, const Visitor& visit) {
    const auto is_news = [this](const std::string& text) {
        if (std::ranges::find(said_, text) != said_.end()) return false;
        if (said_.size() < 64) said_.push_back(text);
        return true;
    };
    if (level.fault) {
        report(level, *level.fault);
        return Exit::bad_input;
    }
    for (const model::Remark& warning : level.warnings) {
        if (!formats::is_goal_note(warning)) {
            report(level, warning, "warning: ");
        } else if (formats::with_blank_last_goal(level)) {
            report(level, {warning.line, warning.text + "; add --goal blank-last"}, "warning: ");
        } else if (is_news(warning.text)) {
            tell(formats::locate(read_options_.file_name, {0, "note: " + warning.text + "; --goal sets another"}));
        }
    }
    try {
        return visit(level);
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
    std::vector<char> piece(std::size_t{1} << 16);
    while (static_cast<std::size_t>(bytes.size()) <= model::limits::file_bytes) {
        const std::size_t count = std::fread(piece.data(), 1, piece.size(), stdin);
        if (count == 0) break;
        bytes.append(piece.data(), static_cast<qsizetype>(count));
    }
    return bytes;
}

}  // namespace puzzlescope::cli
