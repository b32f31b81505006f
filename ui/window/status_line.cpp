#include "ui/window/status_line.h"

#include <QProgressBar>

#include "ui/library/library.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

StatusLine::StatusLine(Library& library)
    : label_(new ElidedLabel("muted")),
      bar_(new QProgressBar),
      cancel_(make_icon_button(Glyph::close, tr("Stop opening"))),
      poller_([this, &library] { return library.progress() || !bar_->isHidden(); },
              [this, &library] { show_opening(library.progress()); }) {
    constexpr int message_milliseconds = 6000;
    bar_->setAccessibleName(tr("Opening"));
    bar_->setFixedWidth(180);
    cancel_->setIconSize({10, 10});
    label_->setContentsMargins(8, 3, 8, 3);
    setSizeGripEnabled(false);
    addPermanentWidget(label_, 1);
    addPermanentWidget(bar_);
    addPermanentWidget(cancel_);
    show_opening(std::nullopt);

    message_clock_.setSingleShot(true);
    message_clock_.setInterval(message_milliseconds);
    connect(&message_clock_, &QTimer::timeout, this, [this] { say({}); });
    connect(&library, &Library::opening_began, this, [this] { poller_.start(); });
    connect(cancel_, &QToolButton::clicked, &library, &Library::cancel);
}

void StatusLine::show_opening(std::optional<double> share) {
    bar_->setMaximum(share > 0 ? 100 : 0);
    bar_->setValue(qRound(share.value_or(0) * 100));
    bar_->setVisible(share.has_value());
    cancel_->setVisible(share.has_value());
}

void StatusLine::set_help(const QString& help) {
    if (std::exchange(help_, help) != help && !message_clock_.isActive()) say({});
}

void StatusLine::say(const QString& message) {
    set_role(label_, message.isEmpty() ? "muted" : "");
    label_->setText(message.isEmpty() ? help_ : message);
    label_->setToolTip(plain_tip(label_->text()));
    message.isEmpty() ? message_clock_.stop() : message_clock_.start();
}

}  // namespace puzzlescope::ui
