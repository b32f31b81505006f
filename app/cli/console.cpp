#include "app/cli/console.h"

#include <cerrno>
#include <system_error>

#include <QtGlobal>

#include "app/cli/system.h"
#include "core/formats/text/plain.h"
#include "core/formats/text/scan.h"
#include "core/search/platform.h"

namespace puzzlescope::cli {
namespace {

/// Walls and floor recede, and any other word takes its colour from its letters, so one piece has one colour.
std::string colour_of(std::string_view word) {
    if (word == "#") return "90";
    if (word == "." || word == "_") return "33";
    if (word == "~") return "1;36";
    int sum = 0;
    for (const char letter : word) sum += static_cast<unsigned char>(letter);
    return "1;" + std::to_string(31 + sum % 6);
}

std::string coloured(std::string_view line) {
    // A picture may end with captions, in which only water is drawn.
    const bool is_caption = line.find(", ") != std::string_view::npos || line.find('=') != std::string_view::npos;
    std::string text;
    for (std::size_t begin = 0, end = 0; begin < line.size(); begin = end) {
        ++end;
        while (end < line.size() && formats::is_digit(line[begin]) && formats::is_digit(line[end])) ++end;
        const std::string word(line.substr(begin, end - begin));
        const bool is_plain = word == " " || (is_caption && word != "~");
        text += is_plain ? word : "\x1b[" + colour_of(word) + "m" + word + "\x1b[0m";
    }
    return text;
}

}  // namespace

void write(std::FILE* stream, std::string_view bytes) {
    if (!write_utf8(stream, bytes) && stream == stdout)
        throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

void print(std::string_view text) {
    write(stdout, formats::plain_text(text) + '\n');
}

void print_json(const model::JsonObject& object) {
    write(stdout, object.text() + '\n');
}

void tell(std::string_view text) {
    write(stderr, formats::plain_text(text) + '\n');
}

std::string painted(const std::vector<std::string>& picture, std::FILE* stream) {
    const bool in_colour = platform::is_terminal(stream) && qEnvironmentVariableIsEmpty("NO_COLOR");
    std::string text;
    for (const std::string& line : picture) {
        const std::string plain = formats::plain_text(line);
        text += (in_colour ? coloured(plain) : plain) + '\n';
    }
    return text;
}

std::string padded(std::string_view text, std::size_t width) {
    return std::string(text).append(width - std::min(width, text.size()), ' ');
}

}  // namespace puzzlescope::cli
