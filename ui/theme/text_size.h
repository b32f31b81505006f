// The size of the window's text, which can change while it runs.
#pragma once

#include <functional>

#include <QFont>

class QWidget;

namespace puzzlescope::ui {

/// In percent of the desktop's size.
void apply_text_size(int percent);
[[nodiscard]] int text_size();

/// Calls `fit` now, and whenever the widget's font has changed. For a size that is worked out from the font.
void follow_font(QWidget* widget, std::function<void()> fit);

/// For axes and captions.
QFont smaller(QFont font);

}  // namespace puzzlescope::ui
