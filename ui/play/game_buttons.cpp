#include "ui/play/game_buttons.h"

#include <QGridLayout>

#include "ui/common/shortcuts.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

GameButtons::GameButtons() {
    set_role(this, "foot");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(14, 8, 14, 10);
    grid->setSpacing(6);
    // Six columns, as one row has three buttons and the other two.
    int column = 0;
    const auto add = [&](const QString& text, const QString& tip, Command command, int span) {
        QPushButton* button = make_button(text);
        button->setToolTip(tip);
        button->setAutoRepeat(command == Command::undo || command == Command::redo);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QPushButton::clicked, this, [this, command] { emit commanded(command); });
        grid->addWidget(button, column / 6, column % 6, 1, span);
        column += span;
        buttons_.emplace_back(command, button);
    };
    add(tr("Undo"),
        tr("%1, or a right click on the board. %2 undoes a whole push or slide")
            .arg(key_names(Command::undo), key_name(Command::undo_push)),
        Command::undo, 2);
    add(tr("Redo"), key_name(Command::redo), Command::redo, 2);
    add(tr("Restart"), tr("%1; Undo brings the game back").arg(key_name(Command::restart)), Command::restart, 2);
    add(tr("Next Unsolved"), with_key(tr("Go to this collection's next unsolved level"), Command::next_unsolved),
        Command::next_unsolved, 3);
    add(tr("New Puzzle"), with_key(tr("Generate a new level"), Command::new_puzzle), Command::new_puzzle, 3);
    for (int each = 0; each < 6; ++each) grid->setColumnStretch(each, 1);
}

void GameButtons::offer(const std::function<bool(Command)>& can) {
    for (const auto& [command, button] : buttons_) button->setEnabled(can(command));
}

}  // namespace puzzlescope::ui
