// All that differs in the window from one operating system to another, but for the choice of shortcuts.
#pragma once

#include <cstdint>
#include <optional>

#include <QString>

#include "core/model/geometry.h"

class QKeyEvent;
class QUrl;

namespace puzzlescope::ui {

enum class Platform : std::uint8_t { linux_or_bsd, windows, macos };

#if defined(Q_OS_MACOS)
inline constexpr Platform this_platform = Platform::macos;
#elif defined(Q_OS_WIN)
inline constexpr Platform this_platform = Platform::windows;
#else
inline constexpr Platform this_platform = Platform::linux_or_bsd;
#endif

/// If the key lies where a US keyboard has W, A, S or D.
std::optional<Direction> direction_by_place(const QKeyEvent& event);

/// Of a file: URL.
QString path_of(const QUrl& url);

}  // namespace puzzlescope::ui
