#include "core/search/system/cgroup.h"

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

namespace puzzlescope::platform {
namespace {

namespace fs = std::filesystem;

/// A tree of groups, as it is mounted. A container mostly sees only its own branch.
struct Mount {
    fs::path branch;
    fs::path folder;
    std::string controllers;  ///< Among other options, with commas between. Empty in version 2, which has one tree.
};

bool is_listed(const std::string& word, const std::string& list) {
    return ("," + list + ",").find("," + word + ",") != std::string::npos;
}

/// A line is "id parent device branch folder options... - type source options".
std::vector<Mount> read_mounts(const fs::path& root) {
    std::vector<Mount> mounts;
    std::ifstream file(root / "proc/self/mountinfo");
    for (std::string line; std::getline(file, line);) {
        std::istringstream words(line);
        std::string word, branch, folder, type, options;
        words >> word >> word >> word >> branch >> folder;
        while (words >> word && word != "-") {
        }
        words >> type >> word >> options;
        if (type != "cgroup" && type != "cgroup2") continue;
        mounts.push_back({branch, root / fs::path(folder).relative_path(), type == "cgroup" ? options : ""});
    }
    return mounts;
}

/// No limit is written as "max" in version 2, and as -1 or a huge number in version 1.
std::optional<std::int64_t> read_limit(std::istream& file) {
    std::int64_t number = 0;
    return file >> number && number > 0 ? std::optional(number) : std::nullopt;
}

void apply_group(const fs::path& folder, Allowance& allowance) {
    // Past memory.high a process is not killed, but it is slowed to a crawl.
    for (const char* name : {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
        std::ifstream file(folder / name);
        if (const std::optional<std::int64_t> bytes = read_limit(file)) {
            allowance.memory_bytes = std::min(allowance.memory_bytes, static_cast<std::size_t>(*bytes));
        }
    }
    const auto apply_quota = [&](std::istream& quota_file, std::istream& period_file) {
        const std::optional<std::int64_t> quota = read_limit(quota_file);
        const std::optional<std::int64_t> period = read_limit(period_file);
        if (!quota || !period) return;
        allowance.cores = static_cast<int>(std::min<std::int64_t>(allowance.cores, (*quota - 1) / *period + 1));
    };
    std::ifstream both(folder / "cpu.max");
    apply_quota(both, both);
    std::ifstream quota(folder / "cpu.cfs_quota_us");
    std::ifstream period(folder / "cpu.cfs_period_us");
    apply_quota(quota, period);
}

void apply_groups_down_to(const fs::path& group, const Mount& mount, Allowance& allowance) {
    const fs::path way = group.lexically_relative(mount.branch);
    if (way.empty() || *way.begin() == "..") return;
    fs::path folder = mount.folder;
    apply_group(folder, allowance);
    for (const fs::path& name : way) apply_group(folder /= name, allowance);
}

}  // namespace

Allowance read_cgroups(const fs::path& root) {
    const std::vector<Mount> mounts = read_mounts(root);
    Allowance allowance;
    std::ifstream file(root / "proc/self/cgroup");
    // A line is "id:controllers:group".
    for (std::string id, controllers, group;
         std::getline(file, id, ':') && std::getline(file, controllers, ':') && std::getline(file, group);) {
        for (const Mount& mount : mounts) {
            const bool is_its_tree =
                controllers.empty() ? mount.controllers.empty() : is_listed(controllers, mount.controllers);
            if (is_its_tree) apply_groups_down_to(group, mount, allowance);
        }
    }
    return allowance;
}

}  // namespace puzzlescope::platform
