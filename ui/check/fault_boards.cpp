#include "ui/check/fault_boards.h"

#include "ui/charts/card.h"
#include "ui/own/code_editor.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

FaultBoards::FaultBoards() {
    card_layout(QBoxLayout::LeftToRight, this);
    given_ = add_column(tr("The board"), "");
    yours_ = add_column(tr("Yours"), "bad");
    right_ = add_column(tr("Right"), "good");
}

FaultBoards::Column FaultBoards::add_column(const QString& title, const char* role) {
    constexpr int board_height = 170;
    const Column column{new QWidget, new BoardView, make_paragraph()};
    column.board->setAccessibleName(title);
    column.board->setFixedHeight(board_height);
    column.text->setAccessibleName(title);
    column.text->setFont(code_font());
    column.text->setAlignment(Qt::AlignHCenter | Qt::AlignVCenter);
    column.text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    column.whole->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QBoxLayout* stack = card_layout(QBoxLayout::TopToBottom, column.whole);
    stack->setSpacing(4);
    stack->addWidget(emphasised(make_label(title, role)), 0, Qt::AlignHCenter);
    stack->addWidget(column.board);
    stack->addWidget(column.text, 1);
    static_cast<QBoxLayout*>(layout())->addWidget(column.whole, 1);
    return column;
}

void FaultBoards::show_answer(const Column& column, const model::PuzzlePtr& level, const check::Answer& answer) {
    column.whole->setVisible(answer.position || !answer.text.empty());
    column.text->setText(qt(answer.text));
    column.board->setVisible(answer.position.has_value());
    column.board->set_puzzle(answer.position ? level : nullptr);
    if (answer.position) column.board->show_position(*answer.position);
}

void FaultBoards::show_fault(const check::Fault& fault) {
    show_answer(given_, fault.level, {"", fault.level->start()});
    show_answer(yours_, fault.level, fault.yours);
    show_answer(right_, fault.level, fault.right);
}

}  // namespace puzzlescope::ui
