// "15-Puzzle Tables": see, build and delete the large pattern databases.
#include <atomic>

#include <QBoxLayout>
#include <QDialog>
#include <QProgressBar>

#include "core/puzzles/tiles/large_tables.h"
#include "ui/theme/widgets.h"
#include "ui/window/dialogs.h"
#include "ui/workers/errand.h"
#include "ui/workers/poller.h"

namespace puzzlescope::ui {
namespace {

namespace large_tables = tiles::large_tables;

/// It is not modal, so play goes on while the tables are built. Closing it stops the build.
class TablesDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(TablesDialog)

public:
    explicit TablesDialog(QWidget& parent) : QDialog(&parent) {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(tr("15-Puzzle Tables"));
        setMinimumWidth(fontMetrics().averageCharWidth() * 72);
        bar_->setAccessibleName(tr("Progress"));
        QPushButton* close = make_button(tr("Close"));
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(build_);
        buttons->addWidget(clear_);
        buttons->addStretch();
        buttons->addWidget(close);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(20, 18, 20, 16);
        column->setSpacing(14);
        column->addWidget(make_paragraph(
            tr("With the large tables, Solve proves a 15-puzzle's optimum many times faster. They take %1 MB of "
               "disk, and building them takes every core and %2 MB of memory for a short while.")
                .arg(large_tables::disk_megabytes)
                .arg(large_tables::build_megabytes)));
        column->addWidget(status_);
        column->addWidget(bar_);
        column->addLayout(buttons);

        connect(close, &QPushButton::clicked, this, &QDialog::reject);
        connect(build_, &QPushButton::clicked, this, [this] {
            start(tr("Building…"), [progress = progress_](const std::stop_token& stop) {
                large_tables::build([&](double share) { *progress = share; }, stop);
            });
        });
        connect(clear_, &QPushButton::clicked, this,
                [this] { start(tr("Deleting…"), [](const std::stop_token&) { large_tables::clear(); }); });
        start(tr("Checking…"), [](const std::stop_token&) {});
    }

private:
    void start(const QString& doing, std::function<void(const std::stop_token&)> work) {
        *progress_ = 0;
        show_state(doing, false, false);
        poller_.start();
        errand_.start(
            [work = std::move(work)](const std::stop_token& stop) {
                work(stop);
                return large_tables::status();
            },
            [this](large_tables::Status status) {
                const bool ready = status == large_tables::Status::ready;
                const bool missing = status == large_tables::Status::missing;
                show_state(ready     ? tr("The tables are ready.")
                           : missing ? tr("The tables have not been built.")
                                     : tr("The tables are damaged, and are not used."),
                           !ready, !missing);
                bar_->setValue(ready ? 100 : 0);
            },
            [this](const QString& message) { show_state(message, true, true); });
    }

    void show_state(const QString& text, bool can_build, bool can_clear) {
        status_->setText(text);
        build_->setEnabled(can_build);
        clear_->setEnabled(can_clear);
    }

    QLabel* status_ = make_paragraph({}, "heading");
    QProgressBar* bar_ = new QProgressBar;
    QPushButton* build_ = make_button(tr("Build"), "primary");
    QPushButton* clear_ = make_button(tr("Delete"));
    std::shared_ptr<std::atomic<double>> progress_ = std::make_shared<std::atomic<double>>(0);
    Errand errand_;
    Poller poller_{[this] { return errand_.busy(); }, [this] { bar_->setValue(qRound(*progress_ * 100)); }};
};

}  // namespace

void Dialogs::tables(QWidget& parent) {
    const QString name = "tables";
    auto* dialog = parent.findChild<QDialog*>(name);
    if (dialog == nullptr) dialog = new TablesDialog(parent);
    dialog->setObjectName(name);
    dialog->show();
    dialog->activateWindow();
}

}  // namespace puzzlescope::ui
