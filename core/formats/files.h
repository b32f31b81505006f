// Levels on disk: a file with the solution beside it, and a folder of such files.
#pragma once

#include "core/formats/format.h"

namespace puzzlescope::formats {

/// A file with one level takes its solution from a .sol file of the same name, as Cavepacker keeps them. Throws Fault.
std::shared_ptr<LazyCollection> read_file(const QString& path, ReadOptions options);

/// The levels of each file in turn, with "level2" before "level10". Files that hold something else are passed over.
/// Throws Fault.
model::CollectionPtr read_folder(const QString& path, const ReadOptions& options);

/// The levels of these files and folders in turn. One that cannot be read is a broken level. Throws Fault.
model::CollectionPtr read_files(const QStringList& paths, const ReadOptions& options);

}  // namespace puzzlescope::formats
