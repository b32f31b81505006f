#include "core/formats/read_back.h"

#include "core/formats/read.h"

namespace puzzlescope::formats {

model::CollectionPtr read_back(const std::string& text, std::size_t levels) {
    try {
        model::CollectionPtr collection = read_bytes(QByteArray::fromStdString(text));
        return collection->size() == levels ? collection : nullptr;
    } catch (const ReadError&) {
        return nullptr;
    }
}

}  // namespace puzzlescope::formats
