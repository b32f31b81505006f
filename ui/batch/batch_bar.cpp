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
namespace {

bool is_finished(const Batch& batch) {
    return !batch.is_running() && batch.outcome().done >= batch.request().levels.size;
}

QString place_words(const Batch& batch) {
    const model::Collection::Set& levels = batch.request().levels;
    if (is_finished(batch)) return BatchBar::tr("Finished %1.").arg(qt(levels.title));
    const QString form = batch.is_running() ? BatchBar::tr("Working on %1, at level %2 of %3.")
                                            : BatchBar::tr("Stopped in %1, at level %2 of %3.");
    const std::size_t level = std::min(batch.outcome().done + 1, levels.size);
    return form.arg(qt(levels.title), count_text(level), count_text(levels.size));
}

QString gain_words(const Batch& batch) {
    const Batch::Outcome outcome = batch.outcome();
    const bool solves = batch.request().job == Batch::Job::solve;
    if (is_finished(batch) && outcome.tried == 0)
        return solves ? BatchBar::tr("No level needed solving.") : BatchBar::tr("No level has a solution to shorten.");

    const QString one = solves ? BatchBar::tr("1 level") : BatchBar::tr("1 solution");
    const QString many = solves ? BatchBar::tr("%1 levels") : BatchBar::tr("%1 solutions");
    const auto amount = [&](std::size_t count) { return count == 1 ? one : many.arg(count_text(count)); };
    const bool has_missed = is_finished(batch) && outcome.gained < outcome.tried;
    const QString gained = has_missed ? BatchBar::tr("%1 of %2").arg(count_text(outcome.gained), amount(outcome.tried))
                                      : amount(outcome.gained);
    QString words = (solves ? BatchBar::tr("Solved %1.") : BatchBar::tr("Shortened %1.")).arg(gained);
    if (outcome.unsolvable == 0) return words;
    return BatchBar::tr("%1 Proved that %2 cannot be solved.").arg(words, count_text(outcome.unsolvable));
}

}  // namespace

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
    progress_->setFixedWidth(fontMetrics().averageCharWidth() * 20);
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
    const bool is_running = batch_.is_running();
    words_->setText(place_words(batch_) + ' ' + gain_words(batch_));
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
