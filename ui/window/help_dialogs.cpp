// "Rules and Keys" and "About".
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMessageBox>

#include "ui/boards/skins.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/window/dialogs.h"

namespace puzzlescope::ui {

void Dialogs::rules(QWidget& parent, const model::Puzzle& puzzle) {
    const Help help = skin_of(puzzle.kind()).help(puzzle);
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rules and Keys"));
    auto* form = new QFormLayout(dialog);
    form->setContentsMargins(24, 20, 24, 18);
    form->setHorizontalSpacing(20);
    form->addRow(make_label(qt(puzzle.kind().title), "title"));
    form->addRow(make_paragraph(help.goal));
    for (const QString& rule : help.rules) form->addRow(make_paragraph(rule));

    const auto add_keys = [&](const QString& heading, const std::vector<std::pair<QString, QString>>& keys) {
        QLabel* label = make_label(heading, "heading");
        label->setContentsMargins(0, 10, 0, 0);
        form->addRow(label);
        for (const auto& [key, meaning] : keys) form->addRow(make_label(key, "muted"), make_paragraph(meaning));
    };
    add_keys(tr("Playing"), help.controls);
    add_keys(tr("In every puzzle"), {{tr("Ctrl+Z or Backspace"), tr("Undo; Ctrl+Shift+Z redoes, Ctrl+R restarts")},
                                     {tr("Ctrl+Return, Esc"), tr("Solve from here, stop")},
                                     {tr("Ctrl+H"), tr("Hint; again to make the move")},
                                     {tr("Space , . Home End"), tr("Play or pause, step, jump")},
                                     {tr("PgUp, PgDn"), tr("Previous and next level")},
                                     {tr("Ctrl+1 to Ctrl+4"), tr("Play, Compare, Inspect, Edit")}});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    form->addRow(buttons);
    const int width = dialog->fontMetrics().averageCharWidth() * 92;
    dialog->resize(width, dialog->heightForWidth(width));
    dialog->open();
}

void Dialogs::about(QWidget& parent) {
    auto* box = new QMessageBox(&parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(tr("About Puzzlescope"));
    box->setIconPixmap(parent.windowIcon().pixmap(64));
    box->setText(tr("Puzzlescope %1").arg(PUZZLESCOPE_VERSION));
    box->setInformativeText(
        tr("Play grid puzzles and watch search solve them.\nFree software under the MIT licence, built with Qt %1.")
            .arg(qVersion()));
    box->open();
}

}  // namespace puzzlescope::ui
