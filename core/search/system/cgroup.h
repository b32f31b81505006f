// Linux's control groups, by which Docker, systemd and Slurm limit a process.
#pragma once

#include <filesystem>

#include "core/search/system/allowance.h"

namespace puzzlescope::platform {

/// The tightest limits on this process's groups and those above them, in version 1 or 2. A quota of processor time is
/// rounded up to whole cores. `root` is "/", or a folder that stands in for it. What cannot be read limits nothing.
Allowance read_cgroups(const std::filesystem::path& root);

}  // namespace puzzlescope::platform
