#include "ui/common/platform.h"

#include <array>

#include <QKeyEvent>
#include <QUrl>

#include "core/formats/paths.h"

namespace puzzlescope::ui {

std::optional<Direction> direction_by_place(const QKeyEvent& event) {
    // The system's numbers for the four places, in the order of `directions`: W, D, S, A.
    using Places = std::array<quint32, 4>;
    constexpr Places places = this_platform == Platform::macos     ? Places{13, 2, 1, 0}
                              : this_platform == Platform::windows ? Places{17, 32, 31, 30}
                                                                   : Places{25, 40, 39, 38};
    const quint32 place = this_platform == Platform::macos ? event.nativeVirtualKey() : event.nativeScanCode();
    for (const Direction direction : directions) {
        if (places[index_of(direction)] == place && event.key() < Qt::Key_Escape) return direction;
    }
    return std::nullopt;
}

/// QUrl::toLocalFile() knows of drives and network shares, but elsewhere would spoil a name that is not UTF-8.
QString path_of(const QUrl& url) {
    if (this_platform == Platform::windows) return url.toLocalFile();
    return formats::path_from_bytes(
        QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toUtf8()).toStdString());
}

}  // namespace puzzlescope::ui
