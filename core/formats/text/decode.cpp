#include "core/formats/text/decode.h"

#include <algorithm>
#include <cstring>

#include <QStringDecoder>

#include "core/formats/fault.h"
#include "core/formats/text/plain.h"
#include "core/formats/text/scan.h"

namespace puzzlescope::formats {
namespace {

/// Every format is mostly ASCII, so unmarked UTF-16 shows as zeros in every other byte.
std::optional<QStringConverter::Encoding> wide_encoding(QByteArrayView bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked == QStringConverter::Utf8 ? std::nullopt : marked;
    }
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < sample; ++at) zeros[static_cast<std::size_t>(at % 2)] += bytes[at] == 0 ? 1 : 0;
    if (zeros[1] > sample / 8 && zeros[0] < zeros[1] / 4) return QStringConverter::Utf16LE;
    if (zeros[0] > sample / 8 && zeros[1] < zeros[0] / 4) return QStringConverter::Utf16BE;
    return std::nullopt;
}

std::string from_wide(QByteArrayView bytes, QStringConverter::Encoding encoding) {
    constexpr qsizetype piece = 1 << 20;
    QStringDecoder decoder(encoding);
    QStringEncoder encoder(QStringConverter::Utf8);
    std::string text;
    for (qsizetype at = 0; at < bytes.size(); at += piece) {
        const QString decoded = decoder(bytes.sliced(at, std::min(piece, bytes.size() - at)));
        const QByteArray encoded = encoder(decoded);
        text.append(encoded.constData(), static_cast<std::size_t>(encoded.size()));
    }
    return text;
}

/// Windows-1252 is Latin-1 but for these, from 0x80.
constexpr std::u16string_view windows_letters = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

void append_windows_1252(std::string& text, QByteArrayView bytes) {
    QString line = QString::fromLatin1(bytes);
    for (QChar& letter : line) {
        const char16_t code = letter.unicode();
        if (code >= 0x80 && code < 0xa0) letter = windows_letters[code - 0x80U];
    }
    text += line.toStdString();
}

/// Western text has its accented letters in ones and twos, within words, and few of the code page's odder signs. Other
/// scripts come out as long runs, and Central European letters as signs such as ³ and ¹.
bool looks_western(std::string_view line) {
    constexpr std::string_view common_signs =
        "\x80\x85\x91\x92\x93\x94\x95\x96\x97\x99\x9c\xa0\xa9\xab\xae\xb0\xb4\xb7\xbb";
    std::size_t run = 0;
    for (std::size_t at = 0; at <= line.size(); ++at) {
        const auto byte = static_cast<unsigned char>(at < line.size() ? line[at] : ' ');
        if (byte >= 0xc0) {
            ++run;
            continue;
        }
        if (byte >= 0x80 && !is_among(line[at], common_signs)) return false;
        const bool is_in_word = is_letter(static_cast<char>(byte)) || (at > run && is_letter(line[at - run - 1]));
        if (std::exchange(run, 0) > (is_in_word ? 2U : 1U)) return false;
    }
    return true;
}

/// What XML's `encoding="..."` or Python's `coding: ...` names at the top of the file.
QByteArray declared_encoding(QByteArrayView bytes) {
    const std::string_view head = std::string_view(bytes.begin(), bytes.end()).substr(0, 100);
    const std::size_t key = std::min(head.find("coding="), head.find("coding:"));
    if (key == std::string_view::npos) return {};
    const std::vector<std::string_view> words = split(head.substr(key + 7), " \"'\r\n", 1);
    // Files that say they are Latin-1, or UTF-8 when they are not, are nearly always Windows-1252.
    if (words.empty() || starts_in_any_case(words[0], "utf") || words[0].ends_with("-1")) return {};
    return {words[0].data(), std::ssize(words[0])};
}

/// Collections are often joined from files in different encodings, so each line is judged by itself.
Decoded from_narrow(QByteArrayView bytes) {
    if (bytes.isValidUtf8()) return {{bytes.begin(), bytes.end()}};
    if (const QByteArray name = declared_encoding(bytes); !name.isEmpty()) {
        if (QStringDecoder decoder(name.constData()); decoder.isValid()) return {QString(decoder(bytes)).toStdString()};
    }
    Decoded decoded;
    std::size_t number = 1;
    for (const char* begin = bytes.begin(); begin != bytes.end();) {
        const char* end = std::find(begin + 1, bytes.end(), '\n');
        number += *begin == '\n' ? 1 : 0;
        if (const QByteArrayView line(begin, end); line.isValidUtf8()) {
            decoded.text.append(begin, end);
        } else {
            append_windows_1252(decoded.text, line);
            if (decoded.doubtful_line == 0 && !looks_western({begin, end})) decoded.doubtful_line = number;
        }
        begin = end;
    }
    return decoded;
}

/// Evens out line ends and makes no-break spaces plain. Drops what copying adds: byte-order marks, DOS's end-of-file
/// mark, a terminal's colours and Markdown's fences.
void tidy(std::string& text) {
    const std::string_view all = text;
    std::size_t kept = 0;
    for (std::size_t at = 0; at < all.size(); ++at) {
        const char letter = all[at];
        if (letter == '`' && (kept == 0 || text[kept - 1] == '\n') && all.substr(at).starts_with("```")) {
            at = std::min(all.find_first_of("\r\n", at), all.size()) - 1;
        } else if (letter >= ' ' && letter <= '~') [[likely]] {
            text[kept++] = letter;
        } else if (letter == '\r') {
            // A file that was converted twice ends its lines with "\r\r\n".
            if (!all.substr(at).starts_with("\r\n") && !all.substr(at).starts_with("\r\r\n")) text[kept++] = '\n';
        } else if (all.substr(at).starts_with("\u00a0")) {
            text[kept++] = ' ';
            ++at;
        } else if (all.substr(at).starts_with("\ufeff")) {
            at += 2;
        } else if (letter == '\x1b') {
            at += escape_length(all.substr(at)) - 1;
        } else if (letter != '\x1a') {
            text[kept++] = letter == '\f' ? ' ' : letter;
        }
    }
    text.resize(kept);
}

}  // namespace

std::string decode(QByteArrayView bytes) {
    return decode_with_doubts(bytes).text;
}

Decoded decode_with_doubts(QByteArrayView bytes) {
    const std::optional<QStringConverter::Encoding> wide = wide_encoding(bytes);
    Decoded decoded = wide ? Decoded{from_wide(bytes, *wide)} : from_narrow(bytes);
    std::string& text = decoded.text;
    text.erase(text.find_last_not_of('\0') + 1);
    if (text.find('\0') != std::string::npos) {
        throw Fault(0, "this is not a text file; unpack it if it is an archive, or save it as plain text");
    }
    tidy(text);
    return decoded;
}

}  // namespace puzzlescope::formats
