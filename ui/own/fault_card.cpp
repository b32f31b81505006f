#include "ui/own/fault_card.h"

#include <QFileInfo>

#include "ui/charts/card.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

FaultCard::FaultCard()
    : place_(new ElidedLabel("bad")),
      cause_(make_paragraph()),
      board_(new BoardView),
      open_(make_button(tr("Open this board in Play"))) {
    constexpr int board_side = 112;
    cause_->setAccessibleName(tr("The heuristic's error"));
    cause_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    cause_->setAlignment(Qt::AlignTop);
    cause_->setMinimumWidth(1);
    board_->setAccessibleName(tr("The board that the heuristic was given"));
    board_->setFixedSize(board_side, board_side);
    auto* words = new QVBoxLayout;
    words->addWidget(place_);
    words->addWidget(cause_, 1);
    words->addWidget(open_, 0, Qt::AlignLeft);
    QBoxLayout* row = card_layout(QBoxLayout::LeftToRight);
    row->addLayout(words, 1);
    row->addWidget(board_);
    make_card(this)->addLayout(row);
    connect(open_, &QPushButton::clicked, this,
            [this] { emit board_wanted(puzzle_->starting_at(board_->position())); });
}

void FaultCard::show_fault(const model::EvaluatorFault& fault, const model::PuzzlePtr& puzzle) {
    const QString file = QFileInfo(qt(fault.file)).fileName();
    place_->setText(fault.line > 0   ? tr("%1, line %2").arg(file).arg(fault.line)
                    : file.isEmpty() ? tr("It cannot run")
                                     : file);
    cause_->setText(qt(fault.cause));
    puzzle_ = puzzle;
    board_->setVisible(fault.position.has_value());
    open_->setVisible(fault.position.has_value());
    if (fault.position) {
        board_->set_puzzle(puzzle);
        board_->show_position(*fault.position);
    }
    show();
}

}  // namespace puzzlescope::ui
