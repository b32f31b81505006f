#include "ui/theme/text_size.h"

#include <QApplication>
#include <QToolTip>
#include <QWidget>

#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

int text_percent = 100;

class FontFollower final : public QObject {
public:
    FontFollower(QWidget* widget, std::function<void()> fit) : QObject(widget), fit_(std::move(fit)) {
        widget->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::FontChange || is_fitting_) return false;
        is_fitting_ = true;  // It may set a font itself.
        fit_();
        is_fitting_ = false;
        return false;
    }

private:
    std::function<void()> fit_;
    bool is_fitting_ = false;
};

}  // namespace

void apply_text_size(int percent) {
    static const double desktop_points = QFontInfo(QApplication::font()).pointSizeF();
    if (std::exchange(text_percent, percent) == percent) return;
    QFont font = QApplication::font();
    font.setPointSizeF(desktop_points * percent / 100);
    QApplication::setFont(font);
    QToolTip::setFont(font);
    apply_style_sheet();
}

int text_size() {
    return text_percent;
}

void follow_font(QWidget* widget, std::function<void()> fit) {
    fit();
    new FontFollower(widget, std::move(fit));
}

QFont smaller(QFont font) {
    font.setPointSizeF(QFontInfo(font).pointSizeF() * 0.88);
    return font;
}

}  // namespace puzzlescope::ui
