#include "ui/window/status_line.h"

#include <QProgressBar>

#include "ui/library/library.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

StatusLine::StatusLine(Library& library) : label_(new ElidedLabel("muted")) {
    constexpr int message_milliseconds = 6000;
    constexpr int progress_milliseconds = 100;
    auto* bar = new QProgressBar;
    bar->setAccessibleName(tr("Opening"));
    bar->setFixedWidth(180);
    QToolButton* cancel = make_icon_button(Glyph::close, tr("Stop opening"));
    cancel->setIconSize({10, 10});
    label_->setContentsMargins(8, 3, 8, 3);
    setSizeGripEnabled(false);
    addPermanentWidget(label_, 1);
    addPermanentWidget(bar);
    addPermanentWidget(cancel);
    bar->hide();
    cancel->hide();

    message_clock_.setSingleShot(true);
    message_clock_.setInterval(message_milliseconds);
    connect(&message_clock_, &QTimer::timeout, this, [this] { say({}); });
    progress_clock_.setInterval(progress_milliseconds);
    connect(&library, &Library::opening_began, &progress_clock_, qOverload<>(&QTimer::start));
    connect(cancel, &QToolButton::clicked, &library, &Library::cancel);
    connect(&progress_clock_, &QTimer::timeout, this, [this, &library, bar, cancel] {
        const std::optional<double> share = library.progress();
        bar->setMaximum(share > 0 ? 100 : 0);
        bar->setValue(qRound(share.value_or(0) * 100));
        bar->setVisible(share.has_value());
        cancel->setVisible(share.has_value());
        if (!share) progress_clock_.stop();
    });
}

void StatusLine::set_help(const QString& help) {
    if (std::exchange(help_, help) != help && !message_clock_.isActive()) say({});
}

void StatusLine::say(const QString& message) {
    set_role(label_, message.isEmpty() ? "muted" : "");
    label_->setText(message.isEmpty() ? help_ : message);
    label_->setToolTip(plain_tip(label_->text()));
    if (!message.isEmpty()) message_clock_.start();
}

}  // namespace puzzlescope::ui
