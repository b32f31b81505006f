#include "app/cli/system.h"

#include <algorithm>

#ifdef _WIN32
#include <cerrno>
#include <new>

#include <QString>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include "core/search/platform.h"

/// What the C library calls for a wmain(). MinGW's headers leave it out.
extern "C" int __wgetmainargs(int* count, wchar_t*** words, wchar_t*** environment, int expands_patterns, int* mode);
#endif

namespace puzzlescope::cli {
namespace {

QByteArray read_bytes() {
    QByteArray piece(1 << 16, Qt::Uninitialized);
    const std::size_t count = std::fread(piece.data(), 1, static_cast<std::size_t>(piece.size()), stdin);
    return piece.first(static_cast<qsizetype>(count));
}

bool write_bytes(std::FILE* stream, std::string_view bytes) {
    return std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size() && std::fflush(stream) == 0;
}

#ifdef _WIN32
HANDLE handle_of(std::FILE* stream) {
    return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}
#endif

}  // namespace

#ifdef _WIN32

void prepare_streams() {
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        if (!platform::is_terminal(stream)) _setmode(_fileno(stream), _O_BINARY);
    }
    for (std::FILE* stream : {stdout, stderr}) {
        if (DWORD mode = 0; GetConsoleMode(handle_of(stream), &mode) != 0)
            SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
}

/// main() gets only the letters of the system's code page, and Windows' shells leave patterns to the program.
std::vector<std::string> utf8_arguments(int /*count*/, char** /*arguments*/) {
    int count = 0;
    wchar_t** words = nullptr;
    wchar_t** environment = nullptr;
    int mode = 0;
    if (__wgetmainargs(&count, &words, &environment, TRUE, &mode) < 0) throw std::bad_alloc();
    std::vector<std::string> arguments;
    for (int word = 1; word < count; ++word) arguments.push_back(QString::fromWCharArray(words[word]).toStdString());
    return arguments;
}

/// A console gives a line at a time, and one that starts with Ctrl+Z ends the input.
QByteArray read_piece_of_input() {
    constexpr wchar_t control_z = 0x1a;
    if (!platform::is_terminal(stdin)) return read_bytes();
    std::wstring line(1 << 12, 0);
    DWORD count = 0;
    ReadConsoleW(handle_of(stdin), line.data(), static_cast<DWORD>(line.size()), &count, nullptr);
    line.resize(count);
    return line.starts_with(control_z) ? QByteArray() : QString::fromStdWString(line).toUtf8();
}

/// A console takes UTF-16 whatever its code page, which is then left as the user has it.
bool write_utf8(std::FILE* stream, std::string_view text) {
    if (!platform::is_terminal(stream)) return write_bytes(stream, text);
    const QString wide = QString::fromUtf8(text.data(), std::ssize(text));
    DWORD written = 0;
    if (WriteConsoleW(handle_of(stream), wide.utf16(), static_cast<DWORD>(wide.size()), &written, nullptr) != 0)
        return true;
    errno = EIO;
    return false;
}

#else

void prepare_streams() {}

std::vector<std::string> utf8_arguments(int count, char** arguments) {
    return {arguments + std::min(count, 1), arguments + count};
}

QByteArray read_piece_of_input() {
    return read_bytes();
}

bool write_utf8(std::FILE* stream, std::string_view text) {
    return write_bytes(stream, text);
}

#endif

}  // namespace puzzlescope::cli
