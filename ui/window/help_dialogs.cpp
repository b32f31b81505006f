// "Rules and Keys" and "About".
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMessageBox>
#include <QScreen>

#include "ui/boards/skins.h"
#include "ui/common/shortcuts.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/window/dialogs.h"

namespace puzzlescope::ui {
namespace {

struct CommonKeys {
    Q_DECLARE_TR_FUNCTIONS(CommonKeys)

public:
    /// Keys, and what they do.
    static std::vector<std::pair<QString, QString>> list() {
        using enum Command;
        const auto names = [](std::initializer_list<Command> commands, const QString& between) {
            QStringList all;
            for (const Command command : commands) all << key_name(command);
            return all.join(between);
        };
        const QString pan_modifier =
            key_name(pan_up).remove(QKeySequence(Qt::Key_Up).toString(QKeySequence::NativeText));
        return {
            {tr("%1, right click").arg(key_names(undo)),
             tr("Undo; %1 redoes, %2 restarts").arg(key_name(redo), key_name(restart))},
            {names({solve, stop}, ", "), tr("Solve from here, stop")},
            {key_name(hint), tr("Hint; press it again to take the hint")},
            {names({undo_push, previous_push, next_push}, " "),
             tr("Undo, step back or step on by a whole push or slide")},
            {names({play_pause, step_back, step_forward, to_start, to_end}, " "), tr("Play or pause, step, jump")},
            {tr("Wheel, pinch, %1").arg(names({zoom_in, zoom_out, zoom_to_fit}, " ")),
             tr("Zoom; %1arrows or a drag with the right button pans").arg(pan_modifier)},
            {names({previous_level, next_level, next_unsolved}, ", "), tr("Previous, next, and next unsolved level")},
            {key_name(next_pane), tr("From the board to the panes around it, and back")},
            {tr("%1 to %2").arg(key_name(show_play), key_name(show_edit)), tr("Play, Compare, Inspect, Edit")}};
    }
};

}  // namespace

void Dialogs::rules(QWidget& parent, const model::Puzzle& puzzle) {
    const Help help = skin_of(puzzle.kind()).help(puzzle);
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rules and Keys"));
    auto* sheet = new QWidget;
    auto* form = new QFormLayout(sheet);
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
    add_keys(tr("In every puzzle"), CommonKeys::list());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons->addButton(tr("Open the Manual"), QDialogButtonBox::HelpRole), &QPushButton::clicked,
                     dialog, [dialog, &parent] {
                         dialog->reject();
                         manual(parent, "playing");
                     });
    buttons->setContentsMargins(24, 0, 24, 12);
    auto* column = new QVBoxLayout(dialog);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(make_scrolling(sheet), 1);
    column->addWidget(buttons);
    const int width = dialog->fontMetrics().averageCharWidth() * 100;
    const int height = sheet->heightForWidth(width) + buttons->sizeHint().height() + column->spacing() + 4;
    dialog->resize(QSize(width, height).boundedTo(parent.screen()->availableSize() - QSize(20, 50)));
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
