#include "core/puzzles/tiles/tables/table_file.h"

#include <cerrno>
#include <random>

#include "core/search/memory.h"
#include "core/search/platform.h"

namespace puzzlescope::tiles {
namespace {

namespace fs = std::filesystem;

constexpr std::uint64_t magic = 0x53454c4241545a50;  // "PZTABLES", and so a test of byte order too.
constexpr std::uint64_t format_version = 1;
constexpr std::size_t chunk_bytes = std::size_t{2} << 20;
constexpr std::string_view unfinished = ".part-";

/// Each step is one-to-one, so a change to a single word always shows. The lanes let multiplications overlap.
std::uint64_t chunk_checksum(const std::uint8_t* bytes, std::size_t size, std::uint64_t seed) {
    const auto mix = [](std::uint64_t state, std::uint64_t word) {
        return std::rotl((state ^ word) * 0x9e3779b97f4a7c15, 29);
    };
    std::array<std::uint64_t, 8> lanes{};
    std::size_t at = 0;
    for (; at + sizeof lanes <= size; at += sizeof lanes) {
        __builtin_prefetch(bytes + std::min(at + 2048, size));
        for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
            std::uint64_t word = 0;
            std::memcpy(&word, bytes + at + lane * sizeof word, sizeof word);
            lanes[lane] = mix(lanes[lane], word);
        }
    }
    for (; at < size; ++at) seed = mix(seed, bytes[at]);
    for (const std::uint64_t lane : lanes) seed = mix(seed, lane);
    return seed;
}

std::uint64_t checksum(const std::uint8_t* bytes, std::size_t size, search::Monitor& monitor) {
    std::atomic<std::size_t> next = 0;
    std::atomic<std::uint64_t> sum = 0;
    const std::function<void()> work = [&] {
        for (std::size_t at = 0; (at = next.fetch_add(chunk_bytes)) < size;) {
            monitor.check();
            sum += chunk_checksum(bytes + at, std::min(chunk_bytes, size - at), at);
        }
    };
    monitor.run_together(std::vector(static_cast<std::size_t>(std::clamp(monitor.limits().threads, 1, 4)), work));
    return sum;
}

[[noreturn]] void fail(const std::string& verb, const fs::path& path, std::error_code cause) {
    throw std::runtime_error("cannot " + verb + " " + path.string() + ": " + cause.message());
}

}  // namespace

TableFile::TableFile(fs::path path, Shape shape, std::vector<CellSet> patterns)
    : path_(std::move(path)), shape_(shape), patterns_(std::move(patterns)) {}

TableFile::Header TableFile::header(std::uint64_t checksum) const {
    Header header{magic,
                  format_version,
                  checksum,
                  static_cast<std::uint64_t>(shape_.width),
                  static_cast<std::uint64_t>(shape_.height),
                  shape_.blank_home};
    std::ranges::copy(patterns_, header.end() - PatternDatabase::most_patterns);
    return header;
}

void TableFile::create(search::Monitor& monitor, const std::function<void(double)>& progress) const {
    const PatternDatabase database(shape_, patterns_);
    const fs::path folder = path_.parent_path();
    std::error_code error;
    if (fs::create_directories(folder, error); error) fail("make the folder", folder, error);
    if (fs::space(folder, error).available < database.bytes()) {
        fail("write to", folder, std::make_error_code(std::errc::no_space_on_device));
    }
    fs::path draft = path_;  // Not by way of a string, which on Windows loses letters beyond ASCII.
    draft += std::string(unfinished) + std::to_string(std::random_device()());
    try {
        std::ofstream out(draft, std::ios::binary);
        if (out) write(out, database, monitor, progress);
        if (!out) fail("write to", folder, {errno, std::generic_category()});
        if (fs::rename(draft, path_, error); error) fail("replace", path_, error);
    } catch (...) {
        fs::remove(draft, error);
        throw;
    }
}

void TableFile::write(std::ofstream& out, const PatternDatabase& database, search::Monitor& monitor,
                      const std::function<void(double)>& progress) const {
    const std::size_t size = sizeof(Header) + database.bytes();
    const search::Block image(monitor, size);
    std::uint8_t* const tables = image.as<std::uint8_t>() + sizeof(Header);
    database.build(tables, monitor, progress);
    *image.as<Header>() = header(checksum(tables, database.bytes(), monitor));
    // Whole, aligned chunks let the system keep the file in huge pages, which a search reads much faster.
    for (std::size_t at = 0; at < size && out; at += chunk_bytes) {
        monitor.check();
        out.write(image.as<char>() + at, static_cast<std::streamsize>(std::min(chunk_bytes, size - at)));
    }
    if (out) out.close();
}

PatternDatabasePtr TableFile::open(search::Monitor& monitor) const {
    const auto database = std::make_shared<PatternDatabase>(shape_, patterns_);
    const std::shared_ptr<const std::uint8_t> file = platform::map_file(path_, sizeof(Header) + database->bytes());
    if (!file) return nullptr;
    Header stored{};
    std::memcpy(stored.data(), file.get(), sizeof stored);
    const std::uint8_t* const tables = file.get() + sizeof stored;
    if (stored != header(checksum(tables, database->bytes(), monitor))) return nullptr;
    database->adopt({file, tables});
    return database;
}

void TableFile::remove() const {
    const std::string name = path_.filename().string();
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(path_.parent_path(), error)) {
        const std::string found = entry.path().filename().string();
        if (found != name && !found.starts_with(name + std::string(unfinished))) continue;
        if (fs::remove(entry.path(), error); error) fail("remove", entry.path(), error);
    }
}

}  // namespace puzzlescope::tiles
