#include "ui/inspect/findings_panel.h"

#include <QHeaderView>

#include "ui/charts/card.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

QString words_without_findings(const model::Audit& audit) {
    if (audit.fault) return qt(audit.fault->cause);
    if (audit.complete) return FindingsPanel::tr("No fault was found on this level.");
    if (audit.checked_nothing()) return FindingsPanel::tr("No state was checked, so this audit shows nothing.");
    return FindingsPanel::tr(
        "This audit is partial. It found no fault, which says nothing of the states that it left.");
}

}  // namespace

FindingsPanel::FindingsPanel()
    : title_(new ElidedLabel),
      list_(new FigureTable(tr("Findings"))),
      board_(new BoardView),
      after_(new BoardView),
      words_(make_paragraph()),
      open_(make_button(tr("Open in Play"))) {
    list_->set_columns({{{}, {}, 1, {}, true}});
    list_->horizontalHeader()->hide();
    list_->fit_height_to_rows();
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    after_->setAccessibleName(tr("The board after the step"));
    QBoxLayout* boards = card_layout(QBoxLayout::LeftToRight);
    boards->addWidget(board_, 1);
    boards->addWidget(after_, 1);
    QVBoxLayout* layout = make_card(this);
    layout->setSpacing(8);
    layout->addWidget(emphasised(title_));
    layout->addWidget(list_);
    layout->addLayout(boards, 1);
    layout->addWidget(words_);
    layout->addWidget(open_, 0, Qt::AlignLeft);

    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& rows) {
        if (!rows.empty()) show_finding(findings_.at(static_cast<std::size_t>(rows.front().top())));
    });
    connect(open_, &QPushButton::clicked, this,
            [this] { emit board_wanted(puzzle_->starting_at(board_->position())); });
}

void FindingsPanel::show_start(const model::PuzzlePtr& puzzle, const model::Position& start, const QString& title,
                               const QString& words) {
    puzzle_ = puzzle;
    list_->clearSelection();
    for (BoardView* board : {board_, after_}) board->set_puzzle(puzzle);
    for (QWidget* part : std::array<QWidget*, 3>{list_, after_, open_}) part->hide();
    board_->show_position(start);
    board_->set_overlay({});
    title_->setText(title);
    words_->setText(words);
}

void FindingsPanel::show_findings(const model::LevelAudit& level, const QString& title) {
    show_start(level.puzzle, level.puzzle->start(), title, words_without_findings(level.audit));
    findings_ = findings_of(level.audit, level.metric, level.terms);
    if (findings_.empty()) return;
    std::vector<FigureTable::Row> rows;
    for (const model::Finding& finding : findings_) {
        const bool is_fault = finding.is_marked && finding.topic != model::Finding::Topic::trap;
        rows.push_back({{qt(finding.title), {}, is_fault ? FigureTable::Tone::bad : FigureTable::Tone::plain}});
    }
    list_->set_rows(std::move(rows));
    list_->show();
    open_->show();
    list_->selectRow(0);
}

void FindingsPanel::show_finding(const model::Finding& finding) {
    const auto show = [](BoardView& board, const model::Finding::Exhibit& exhibit) {
        board.show_position(exhibit.position);
        board.set_overlay({.explanation = exhibit.explanation, .at_fault = exhibit.at_fault});
    };
    show(*board_, finding.boards.front());
    show(*after_, finding.boards.back());
    after_->setVisible(finding.boards.size() > 1);
    words_->setText(qt(finding.words));
}

}  // namespace puzzlescope::ui
