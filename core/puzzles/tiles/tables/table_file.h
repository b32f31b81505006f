// Pattern tables on disk: a header that says what they are, then the tables as they lie in memory.
#pragma once

#include <filesystem>
#include <fstream>

#include "core/puzzles/tiles/tables/pattern_database.h"

namespace puzzlescope::tiles {

class TableFile {
public:
    TableFile(std::filesystem::path path, Shape shape, std::vector<CellSet> patterns);

    /// Builds the tables and saves them under another name, which becomes the file's once all is written. Throws
    /// std::runtime_error, before building if it can tell, when that cannot be done.
    void create(search::Monitor& monitor, const std::function<void(double)>& progress) const;
    /// Maps the file and checks every byte. Null unless it holds exactly these tables in this version's format.
    [[nodiscard]] PatternDatabasePtr open(search::Monitor& monitor) const;
    /// Also removes what an interrupted create() has left. Throws std::runtime_error.
    void remove() const;

private:
    using Header = std::array<std::uint64_t, 16>;

    [[nodiscard]] Header header(std::uint64_t checksum) const;
    void write(std::ofstream& out, const PatternDatabase& database, search::Monitor& monitor,
               const std::function<void(double)>& progress) const;

    std::filesystem::path path_;
    Shape shape_;
    std::vector<CellSet> patterns_;
};

}  // namespace puzzlescope::tiles
