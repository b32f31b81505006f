// What the library asks of the operating system, and the limits of containers and clusters.
#include "core/search/platform.h"

#include <QTest>

#include "core/search/result.h"
#include "core/search/system/cgroup.h"
#include "tests/support/scratch_folder.h"

#ifdef __linux__
#include <sched.h>
#endif

using namespace puzzlescope;

namespace {

constexpr std::size_t megabyte = std::size_t{1} << 20;
constexpr const char* version_2 = "30 24 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n";

/// The cores and the megabytes that these files allow, with 0 for no limit.
std::pair<int, std::size_t> allowed(std::initializer_list<std::pair<const char*, const char*>> files) {
    const test::ScratchFolder root;
    for (const auto& [name, text] : files) root.write(name, text);
    const platform::Allowance found = platform::read_cgroups(root.path());
    return {found.cores == platform::Allowance().cores ? 0 : found.cores,
            found.memory_bytes > std::size_t{1} << 62 ? 0 : found.memory_bytes / megabyte};
}

std::pair<int, std::size_t> limits(int cores, std::size_t megabytes) {
    return {cores, megabytes};
}

}  // namespace

class PlatformTest : public QObject {
    Q_OBJECT

private slots:
    void a_container_sees_its_group_at_the_top() {
        QCOMPARE(allowed({{"proc/self/mountinfo", version_2},
                          {"proc/self/cgroup", "0::/\n"},
                          {"sys/fs/cgroup/cpu.max", "150000 100000\n"},
                          {"sys/fs/cgroup/memory.max", "536870912\n"},
                          {"sys/fs/cgroup/memory.high", "max\n"}}),
                 limits(2, 512));
    }

    void a_job_is_held_to_the_tightest_group_above_it() {
        QCOMPARE(allowed({{"proc/self/mountinfo", version_2},
                          {"proc/self/cgroup", "0::/slurm/job_7/step_0\n"},
                          {"sys/fs/cgroup/slurm/cpu.max", "800000 100000\n"},
                          {"sys/fs/cgroup/slurm/job_7/cpu.max", "5000 100000\n"},
                          {"sys/fs/cgroup/slurm/job_7/memory.high", "104857600\n"},
                          {"sys/fs/cgroup/slurm/job_7/step_0/cpu.max", "max 100000\n"},
                          {"sys/fs/cgroup/slurm/job_7/step_0/memory.max", "209715200\n"},
                          {"sys/fs/cgroup/slurm/job_8/memory.max", "1048576\n"}}),
                 limits(1, 100));
    }

    /// The memory tree is mounted from the container's own group down, and the other from the top.
    void version_1_has_a_tree_for_each_controller() {
        QCOMPARE(
            allowed({{"proc/self/mountinfo",
                      "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
                      "35 30 0:30 /docker/ab /sys/fs/cgroup/memory ro master:9 - cgroup cgroup rw,memory\n"
                      "36 30 0:31 / /sys/fs/cgroup/cpu,cpuacct ro - cgroup cgroup rw,cpu,cpuacct\n"},
                     {"proc/self/cgroup", "5:cpuset:/other\n4:memory:/docker/ab\n3:cpu,cpuacct:/docker/ab\n0::/\n"},
                     {"sys/fs/cgroup/memory/memory.limit_in_bytes", "268435456\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "-1\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/other/cpu.cfs_quota_us", "100000\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/other/cpu.cfs_period_us", "100000\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/docker/ab/cpu.cfs_quota_us", "300000\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/docker/ab/cpu.cfs_period_us", "100000\n"}}),
            limits(3, 256));
    }

    void what_cannot_be_read_limits_nothing() {
        QCOMPARE(allowed({}), limits(0, 0));
        QCOMPARE(allowed({{"proc/self/mountinfo", version_2},
                          {"proc/self/cgroup", "0::/\n"},
                          {"sys/fs/cgroup/cpu.max", "100000 0\n"},
                          {"sys/fs/cgroup/memory.max", ""}}),
                 limits(0, 0));
        QCOMPARE(allowed({{"proc/self/mountinfo", version_2},
                          {"proc/self/cgroup", "0::/../elsewhere\n"},
                          {"sys/fs/cgroup/memory.max", "1048576\n"}}),
                 limits(0, 0));
    }

    /// The defaults are worked out once, and this is the first to ask for them.
    void the_defaults_follow_the_affinity_and_the_memory() {
#ifdef __linux__
        cpu_set_t one;
        CPU_ZERO(&one);
        CPU_SET(sched_getcpu(), &one);
        QCOMPARE(sched_setaffinity(0, sizeof one, &one), 0);
        QCOMPARE(search::default_thread_count(), 1);
#endif
        QVERIFY(search::default_thread_count() >= 1);
        QVERIFY(search::default_memory_limit() > 16 * megabyte);
        QVERIFY(search::default_memory_limit() <= platform::physical_memory() / 2);
        QVERIFY(search::default_memory_limit() <= platform::process_allowance().memory_bytes / 2);
    }

    void pages_start_as_zeros_and_count_once_touched() {
        for (const std::size_t bytes : {std::size_t{100}, 64 * megabyte}) {
            std::byte* const pages = platform::allocate_pages(bytes);
            QCOMPARE(reinterpret_cast<std::uintptr_t>(pages) % 16, 0U);
            QVERIFY(pages[0] == std::byte{0} && pages[bytes - 1] == std::byte{0});
            std::fill_n(pages, bytes, std::byte{1});
            QVERIFY(platform::peak_resident_memory() >= bytes);
            platform::release_pages(pages, bytes);
        }
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, platform::allocate_pages(std::size_t{1} << 60));
    }

    void a_file_is_mapped_only_at_its_size() {
        const test::ScratchFolder folder;
        folder.write("file", "a\r\nb");
        QVERIFY(!platform::map_file(folder.path() / "file", 3));
        QVERIFY(!platform::map_file(folder.path() / "none", 4));
        const std::shared_ptr<const std::uint8_t> bytes = platform::map_file(folder.path() / "file", 4);
        QVERIFY(bytes);
        QCOMPARE(std::string(bytes.get(), bytes.get() + 4), "a\r\nb");
    }
};

QTEST_APPLESS_MAIN(PlatformTest)
#include "platform_test.moc"
