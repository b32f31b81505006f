#include "ui/play/announcer.h"

#include <utility>

#include <QAccessible>
#include <QWidget>

namespace puzzlescope::ui {

Announcer::Announcer(QWidget& view) : QObject(&view), view_(view) {}

void Announcer::set_remark(const QString& remark) {
    const bool is_new = std::exchange(remark_, remark) != remark;
    if (is_new && !remark.isEmpty() && !is_in_motion_) speak(remark, false);
}

void Announcer::announce_rest(std::size_t moves, const QString& description) {
    if (!std::exchange(is_in_motion_, false)) return;
    QStringList parts{moves == 0 ? tr("At the start.") : tr("Move %1.").arg(moves), remark_, description};
    parts.removeAll(QString());
    speak(parts.join(' '), true);
}

void Announcer::speak(const QString& text, [[maybe_unused]] bool interrupts) {
    if (!view_.isVisible()) return;
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    using Politeness = QAccessible::AnnouncementPoliteness;
    QAccessibleAnnouncementEvent event(&view_, text);
    event.setPoliteness(interrupts ? Politeness::Assertive : Politeness::Polite);
    QAccessible::updateAccessibility(&event);
#endif
    emit announced(text);
}

}  // namespace puzzlescope::ui
