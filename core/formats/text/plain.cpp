#include "core/formats/text/plain.h"

#include <algorithm>

#include <QString>

#include "core/formats/text/lines.h"

namespace puzzlescope::formats {
namespace {

/// How many bytes to drop from the start of the text.
std::size_t control_length(std::string_view text) {
    const auto byte = [&](std::size_t at) { return at < text.size() ? static_cast<unsigned char>(text[at]) : 0; };
    const auto within = [&](std::size_t at, int low, int high) { return byte(at) >= low && byte(at) <= high; };
    if (byte(0) == 0x1b) return escape_length(text);
    if (byte(0) < ' ' || byte(0) == 0x7f) return is_space(text.front()) ? 0 : 1;
    if (byte(0) == 0xc2 && within(1, 0x80, 0x9f)) return 2;
    // U+2028 to U+202E and U+2066 to U+2069.
    const bool reorders = (byte(1) == 0x80 && within(2, 0xa8, 0xae)) || (byte(1) == 0x81 && within(2, 0xa6, 0xa9));
    return byte(0) == 0xe2 && reorders ? 3 : 0;
}

}  // namespace

/// ECMA-48: a control sequence runs to its final letter, and an operating system command to a bell or an escape.
std::size_t escape_length(std::string_view text) {
    if (text.starts_with("\x1b[")) {
        std::size_t end = 2;
        while (end < text.size() && text[end] >= ' ' && text[end] < '@') ++end;
        return end < text.size() && text[end] >= '@' && text[end] <= '~' ? end + 1 : end;
    }
    if (text.starts_with("\x1b]")) return std::min(text.find_first_of("\a\x1b\r\n", 2), text.size());
    return text.starts_with("\x1b\\") ? 2 : 1;
}

std::string plain_text(std::string_view text) {
    // A message quotes the start of a long word, which may end in half a letter.
    if (const QByteArrayView bytes(text.data(), std::ssize(text)); !bytes.isValidUtf8()) {
        return plain_text(QString::fromUtf8(bytes).toStdString());
    }
    std::string plain;
    while (!text.empty()) {
        const std::size_t dropped = control_length(text);
        if (dropped == 0) plain += text.front() == '\t' ? ' ' : text.front();
        text.remove_prefix(std::max<std::size_t>(dropped, 1));
    }
    return plain;
}

std::string plain_comment(std::string_view text) {
    const std::string plain = plain_text(text);
    std::string comment;
    for (Lines lines({trim(plain), 1}); !lines.done();) comment.append(lines.take().text) += '\n';
    return std::string(trim(comment));
}

std::string plain_line(std::string_view text) {
    std::string line = plain_text(text);
    std::ranges::replace(line, '\n', ' ');
    return std::string(trim(line));
}

}  // namespace puzzlescope::formats
