#include "ui/batch/batch_bar.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QProgressBar>

#include "ui/batch/batch_dialog.h"
#include "ui/batch/solved_copy.h"
#include "ui/store/user_folder.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

BatchBar::BatchBar(ProgressStore& store)
    : store_(store),
      batch_(store),
      words_(new ElidedLabel),
      progress_(new QProgressBar),
      stop_(make_button(tr("Stop"), "small")),
      save_(make_button(tr("Save with Solutions…"), "small")),
      dismiss_(make_button(tr("Dismiss"), "small")) {
    set_role(this, "strip");
    words_->setAccessibleName(tr("Work on a collection"));
    progress_->setAccessibleName(tr("Levels done"));
    stop_->setAccessibleName(tr("Stop the work on the collection"));
    progress_->setFixedWidth(140);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 3, 8, 4);
    for (QWidget* part : std::initializer_list<QWidget*>{words_, progress_, save_, stop_, dismiss_})
        row->addWidget(part, part == words_ ? 1 : 0);
    hide();

    connect(&batch_, &Batch::changed, this, &BatchBar::refresh);
    connect(&batch_, &Batch::trouble, this, &BatchBar::trouble);
    connect(stop_, &QPushButton::clicked, &batch_, &Batch::stop);
    connect(save_, &QPushButton::clicked, this,
            [this] { ask_to_save(batch_.request().entry, batch_.request().levels); });
    connect(dismiss_, &QPushButton::clicked, this, &QWidget::hide);
}

void BatchBar::ask_to_start(const LibraryEntry& entry, std::optional<std::size_t> set) {
    auto* dialog = new BatchDialog(window(), entry, set, batch_.is_running());
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        emit trouble({});
        batch_.start(dialog->request());
        show();
    });
    dialog->open();
}

void BatchBar::refresh() {
    const Batch::Request& request = batch_.request();
    const Batch::Outcome outcome = batch_.outcome();
    const bool solves = request.job == Batch::Job::solve;
    const bool is_running = batch_.is_running();
    QString found = (solves ? tr("%1 solved of %2 tried") : tr("%1 shortened of %2 tried"))
                        .arg(count_text(outcome.gained), count_text(outcome.tried));
    if (outcome.unsolvable > 0) found += tr(", %1 proved to have no solution").arg(count_text(outcome.unsolvable));
    if (!is_running && outcome.tried == 0)
        found = solves ? tr("Every level has a solution already") : tr("No level has a solution to shorten");
    const QString where = is_running                           ? tr("at level %1 of %2")
                          : outcome.done < request.levels.size ? tr("stopped at level %1 of %2")
                                                               : tr("done with %1 of %2 levels");
    const QString place =
        where.arg(count_text(std::min(outcome.done + 1, request.levels.size)), count_text(request.levels.size));
    words_->setText(tr("%1; %2 in %3.").arg(found, place, qt(request.levels.title)));
    progress_->setRange(0, static_cast<int>(request.levels.size));
    progress_->setValue(static_cast<int>(outcome.done));
    progress_->setVisible(is_running);
    stop_->setVisible(is_running);
    dismiss_->setVisible(!is_running);
}

void BatchBar::ask_to_save(const LibraryEntry& entry, const model::Collection::Set& levels) {
    const auto ask = [this, entry, levels](bool is_sokoban) {
        QStringList filters{tr("Puzzlescope levels (*.json)")};
        if (is_sokoban) filters.prepend(tr("Sokoban collection (*.sok)"));
        auto* dialog = new QFileDialog(window(), tr("Save with Solutions"), UserFolder::path(), filters.join(";;"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(is_sokoban ? "sok" : "json");
        const QString title = levels.title == QFileInfo(entry.path).fileName().toStdString()
                                  ? QFileInfo(entry.path).completeBaseName()
                                  : qt(levels.title);
        dialog->selectFile(tr("%1, solved.%2").arg(as_file_name(title), dialog->defaultSuffix()));
        connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& filter) {
            dialog->setDefaultSuffix(filter.contains("*.sok") ? "sok" : "json");
        });
        connect(dialog, &QFileDialog::fileSelected, this,
                [this, entry, levels](const QString& path) { save(entry, levels, path); });
        dialog->open();
    };
    // The first sound level stands for all. Only Sokoban is counted in pushes.
    looking_.start(
        [entry, levels](const std::stop_token& stop) {
            for (std::size_t nth = 0; nth < levels.size && !stop.stop_requested(); ++nth) {
                if (const model::PuzzlePtr puzzle = entry.collection->level(levels.first + nth).puzzle)
                    return puzzle->kind().metrics.contains(model::Metric::pushes);
            }
            return false;
        },
        ask, [this](const QString& message) { emit trouble(message); });
}

void BatchBar::save(const LibraryEntry& entry, const model::Collection::Set& levels, const QString& path) {
    UserFolder::note_file(path);
    emit trouble({});
    emit status(tr("Saving…"));
    // It takes no stop: a file that was asked for is written even if the window closes, or another is asked for.
    saving_.idle().start(
        [entry, levels, path, archive = store_.archive()](const std::stop_token& /*stop*/) {
            return SolvedCopy::write(entry, levels, *archive, path);
        },
        [this](const QString& message) { emit status(message); },
        [this](const QString& message) { emit trouble(message); });
}

}  // namespace puzzlescope::ui
