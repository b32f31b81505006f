// The records of a table, by RFC 4180 and as spreadsheets bend it.
#pragma once

#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

struct Record {
    Passage passage;  ///< More than one line, if a quoted field has a line end in it.
    /// Without quotes, the spaces around them, or the empty ones at the end. A blank line has none.
    std::vector<std::string> fields;
};

/// The separator is a comma, a semicolon, a tab or a bar. Without one, spaces part the fields.
Record take_record(Lines& lines);

}  // namespace puzzlescope::formats
