// What must hold of each reader for any bytes at all. The fuzzers call these, and so does a test, on what they found.
// Each throws std::logic_error if it does not hold.
#pragma once

#include "core/formats/format.h"

namespace puzzlescope::test {

/// They are refused, or give levels with only plain text, which every writer writes so that they read back the same.
void check_levels(const QByteArray& bytes);
/// The same for one reader, with and without the user's choices, but not for the writers, which makes it far quicker.
/// What it says of a line is about a line that is there.
void check_reader(const formats::Format& format, const QByteArray& bytes);
/// For each kind of puzzle they are refused, or give a plan that reads back the same once written.
void check_plan(const QByteArray& bytes);
/// For each kind of puzzle they are refused, or give saved games that read back the same once written.
void check_progress(const QByteArray& bytes);

}  // namespace puzzlescope::test
