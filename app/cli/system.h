// All that differs in the command line from one operating system to another. Everywhere, its text is UTF-8.
#pragma once

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

#include <QByteArray>

namespace puzzlescope::cli {

/// Has pipes and files carry bytes unchanged, and a terminal obey escape sequences.
void prepare_streams();

/// What follows the program's name, given the parameters of main(). A pattern such as *.py has been expanded.
std::vector<std::string> utf8_arguments(int count, char** arguments);

/// The next bytes of standard input, or none at its end. What is typed at a console comes as UTF-8.
QByteArray read_piece_of_input();

/// Writes and flushes. If it cannot, it returns false and errno says why.
bool write_utf8(std::FILE* stream, std::string_view text);

}  // namespace puzzlescope::cli
