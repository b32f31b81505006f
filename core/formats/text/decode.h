// The one place where bytes become text.
#pragma once

#include <string>

#include <QByteArrayView>

namespace puzzlescope::formats {

/// UTF-8 with '\n' for line ends, from UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, a code
/// page that the file declares, or Windows-1252. Throws Fault for bytes that are not text.
std::string decode(QByteArrayView bytes);

struct Decoded {
    std::string text;
    /// The first line that was read as Windows-1252 but does not look like it; 0 if there is none.
    std::size_t doubtful_line = 0;
};

/// The same, and says whether the code page is in doubt.
Decoded decode_with_doubts(QByteArrayView bytes);

}  // namespace puzzlescope::formats
