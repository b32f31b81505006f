// What must hold of each reader for any bytes at all. The fuzzers call these, and so does a test, on what they found.
// Each throws std::logic_error if it does not hold.
#pragma once

#include <QByteArray>

namespace puzzlescope::test {

/// They are refused, or give levels with only plain text, which every writer writes so that they read back the same.
void check_levels(const QByteArray& bytes);
/// For each kind of puzzle they are refused, or give a plan that reads back the same once written.
void check_plan(const QByteArray& bytes);
/// For each kind of puzzle they are refused, or give saved games that read back the same once written.
void check_progress(const QByteArray& bytes);

}  // namespace puzzlescope::test
