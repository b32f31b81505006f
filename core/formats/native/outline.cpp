#include "core/formats/native/outline.h"

#include <algorithm>

#include "core/formats/text/scan.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

class Outliner {
public:
    Outliner(Source& source, std::string_view text, std::size_t line) : source_(source), text_(text), line_(line) {}

    Outline run() {
        while (!next_token().empty()) {
            const bool opens_levels = token_ == "[" && (depth_ == 1 || (depth_ == 2 && key_ == "\"levels\""));
            if (!opens_levels) continue;
            const std::size_t begin = at_;
            const std::size_t first_line = line_;
            if (!take_levels()) break;
            outline_.head = std::string(text_.substr(0, begin)).append(line_ - first_line, '\n');
            outline_.head.append(text_.substr(at_ - 1));
            while (!next_token().empty()) continue;
            return std::move(outline_);
        }
        // Qt's parser has the better account of what is wrong.
        return {{}, std::string(text_)};
    }

private:
    /// From just inside the list to just past it. False if it is never closed.
    bool take_levels() {
        const int outside = depth_ - 1;
        while (!next_token().empty() && depth_ > outside) {
            if (token_ == ",") continue;
            if (outline_.levels.size() == model::limits::levels) fail_too_many_levels(line_);
            source_.reached(token_.data());
            Outline::Level level{token_, {}, line_};
            while (depth_ > outside + 1 && !next_token().empty()) {
                if (depth_ == outside + 2 && key_ == "\"title\"" && after_colon_) level.title = token_;
            }
            level.text = {level.text.data(), text_.data() + at_};
            outline_.levels.push_back(level);
        }
        return !token_.empty();
    }

    /// A string, a bare word or one mark; empty at the end.
    std::string_view next_token() {
        for (; at_ < text_.size() && is_space(text_[at_]); ++at_) line_ += text_[at_] == '\n' ? 1 : 0;
        after_colon_ = token_ == ":";
        if (at_ == text_.size()) return token_ = {};
        const std::size_t begin = at_;
        const char first = text_[at_++];
        if (first == ':') key_ = token_;
        if (first == '"') skip_string();
        if (first == '}' || first == ']') --depth_;
        if ((first == '{' || first == '[') && ++depth_ > model::limits::nesting) fail_too_deep(line_);
        if (!is_among(first, "\"{}[],:")) {
            while (at_ < text_.size() && !is_among(text_[at_], "\"{}[],: \t\n")) ++at_;
        }
        return token_ = text_.substr(begin, at_ - begin);
    }

    /// A string that is left open ends with its line, so that the levels after it are still found.
    void skip_string() {
        for (bool escaped = false; at_ < text_.size() && text_[at_] != '\n';) {
            const char letter = text_[at_++];
            if (letter == '"' && !escaped) return;
            escaped = letter == '\\' && !escaped;
        }
    }

    Source& source_;
    std::string_view text_;
    std::size_t line_;
    std::size_t at_ = 0;
    int depth_ = 0;
    std::string_view token_;
    std::string_view key_;
    bool after_colon_ = false;
    Outline outline_;
};

}  // namespace

Outline outline_of(Source& source, std::string_view text, std::size_t line) {
    return Outliner(source, text, line).run();
}

}  // namespace puzzlescope::formats
