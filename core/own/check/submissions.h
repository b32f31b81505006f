// Finding a class's files.
#pragma once

#include <stop_token>

#include <QStringList>

namespace puzzlescope::check {

/// The solutions in and under a folder, without the course's own modules. They are read, and not run.
QStringList find_submissions(const QString& folder, const std::stop_token& stop = {});

}  // namespace puzzlescope::check
