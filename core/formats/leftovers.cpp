#include "core/formats/leftovers.h"

namespace puzzlescope::formats {
namespace {

/// Not a row of figures, nor a piece of a board.
bool could_be_title(std::string_view line) {
    if (is_comment(line) || to_int(line)) return true;
    const auto is_wordy = [](char letter) { return is_letter(letter) || static_cast<unsigned char>(letter) >= 0x80; };
    return std::ranges::any_of(line, is_wordy) && (!contains(line, "..") || contains(line, " "));
}

class Leftovers {
public:
    explicit Leftovers(LazyCollection& collection) : collection_(collection) {}

    /// Each line is held back until the next shows whether it stands before a level.
    void run() {
        std::size_t last_accounted = 0;
        for (Lines lines({collection_.text()}); !lines.done();) {
            const Passage line = lines.take();
            const bool starts_level = next_ < collection_.size() && collection_.line_of(next_) <= line.line;
            if (starts_level) {
                settle_before_level(line.line);
                while (next_ < collection_.size() && collection_.line_of(next_) <= line.line) ++next_;
            }
            if (line.text.empty()) continue;
            if (starts_level || collection_.is_accounted_for(line.line)) {
                last_accounted = line.line;
                continue;
            }
            const bool follows_on = held_ && held_->line + 1 == line.line;
            const bool trails = next_ > 0 && (follows_on ? held_trails_ : last_accounted + 1 == line.line);
            settle_held();
            held_ = {trim(line.text), line.line};
            held_trails_ = trails;
        }
        settle_held();
        if (unread_ > most_reported) {
            collection_.warnings.push_back({first_unreported_, "from here on, " +
                                                                   std::to_string(unread_ - most_reported) +
                                                                   " more lines are not understood, and are left out"});
        }
    }

private:
    static constexpr std::size_t most_reported = 10;

    void settle_before_level(std::size_t level_line) {
        const bool leads = held_ && (!held_trails_ || held_->line + 1 == level_line);
        if (leads && collection_.title_of(next_).empty() && could_be_title(held_->text) && !value_of("author")) {
            collection_.set_title(next_, value_of("title").value_or(as_title(held_->text)));
            held_.reset();
        }
        settle_held();
    }

    void settle_held() {
        if (!held_) return;
        // The level that it is about, if it is not about the whole file.
        const bool is_header = next_ == 0;
        const std::size_t level = held_trails_ || next_ == collection_.size() ? next_ - 1 : next_;
        const std::optional<std::string_view> title = value_of("title");
        const std::optional<std::string_view> author = value_of("author");
        if (title && is_header && collection_.title.empty()) {
            collection_.title = *title;
        } else if (author && is_header && collection_.author.empty()) {
            collection_.author = *author;
        } else if (title && !is_header && collection_.title_of(level).empty()) {
            collection_.set_title(level, *title);
        } else if (title || author || is_comment(held_->text)) {
            if (is_header) collection_.comment.append(as_title(held_->text)) += '\n';
            if (!is_header) collection_.add_comment(level, as_title(held_->text));
        } else {
            report(*held_);
        }
        held_.reset();
    }

    /// Of the held line, if it is "Key: value".
    [[nodiscard]] std::optional<std::string_view> value_of(std::string_view key) const {
        const std::string_view text = held_ ? as_title(held_->text) : "";
        if (!starts_in_any_case(text, key) || !text.substr(key.size()).starts_with(':')) return std::nullopt;
        return trim(text.substr(key.size() + 1));
    }

    void report(Passage line) {
        if (++unread_ == most_reported + 1) first_unreported_ = line.line;
        if (unread_ > most_reported) return;
        collection_.warnings.push_back({line.line, in_quotes(line.text, 60) + " is not understood, and is left out"});
    }

    LazyCollection& collection_;
    std::size_t next_ = 0;  ///< The first level that has not begun.
    std::optional<Passage> held_;
    bool held_trails_ = false;  ///< No blank line parts it from the level above.
    std::size_t unread_ = 0;
    std::size_t first_unreported_ = 0;
};

}  // namespace

void settle_leftovers(LazyCollection& collection) {
    Leftovers(collection).run();
}

}  // namespace puzzlescope::formats
