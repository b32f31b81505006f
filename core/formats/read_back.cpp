#include "core/formats/read_back.h"

#include "core/formats/read.h"

namespace puzzlescope::formats {

model::CollectionPtr read_back(const std::string& text, std::size_t levels) {
    try {
        model::CollectionPtr collection = read_bytes(QByteArray::fromStdString(text));
        if (collection->size() != levels) return nullptr;
        // A lone broken level has been refused already.
        for (std::size_t index = 0; levels > 1 && index < levels; ++index) {
            if (collection->level(index).fault) return nullptr;
        }
        return collection;
    } catch (const ReadError&) {
        return nullptr;
    }
}

}  // namespace puzzlescope::formats
