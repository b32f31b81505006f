// Right solutions of each assignment, from tests/own/samples, with faults planted in them.
#pragma once

#include <QString>

namespace puzzlescope::test {

/// Text, and what replaces it.
using Edits = std::vector<std::pair<QByteArray, QByteArray>>;

/// Copies a sample such as "traffic/rushhour.py" into a folder with the files beside it, and returns the copy's path.
/// Throws if an edit's text is not in it.
QString copy_solution(const QString& sample, const QString& folder, const Edits& edits = {});

}  // namespace puzzlescope::test
