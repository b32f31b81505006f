#include "ui/library/legend_dialog.h"

#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

#include "core/formats/sokoban/legend_guess.h"
#include "core/formats/trial.h"
#include "ui/boards/board_view.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

/// What a legend makes of the text's first board.
struct LegendPreview {
    model::Level level{};
    bool passes_trial = false;
};

/// Throws BadRequest for a legend that is none.
LegendPreview preview_by_legend(const QByteArray& text, const QString& legend) {
    const model::CollectionPtr levels =
        formats::read_by_legend(text.toStdString(), formats::Legend::parse(legend.toStdString()));
    if (!levels) return {};
    const model::Level level = levels->level(0);
    return {level, formats::passes_trial({[&] { return std::vector{level.puzzle}; }})};
}

}  // namespace

LegendDialog::LegendDialog(QWidget* parent, const QString& name, const formats::UnknownGrid& grid)
    : QDialog(parent), text_(QByteArray::fromStdString(grid.text)), board_(new BoardView), outcome_(make_paragraph()) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Legend"));
    auto* text = new QPlainTextEdit(QString::fromUtf8(text_));
    text->setAccessibleName(tr("The file's text"));
    text->setReadOnly(true);
    text->setLineWrapMode(QPlainTextEdit::NoWrap);
    text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    board_->setAccessibleName(tr("Preview"));
    board_->setMinimumSize(220, 220);
    outcome_->setMinimumHeight(fontMetrics().height() * 2);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    open_ = buttons->addButton(tr("Open"), QDialogButtonBox::AcceptRole);
    open_->setDefault(true);
    open_->setEnabled(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* middle = new QHBoxLayout;
    middle->setSpacing(16);
    middle->addWidget(text, 1);
    middle->addLayout(make_fields(grid.guess));
    middle->addWidget(board_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 18, 20, 16);
    column->setSpacing(12);
    column->addWidget(
        make_paragraph(tr("%1 has a grid in letters of its own. If it is Sokoban, say what they stand for. "
                          "Check each against the picture: a box and its storage are easily swapped.")
                           .arg(name)));
    column->addLayout(middle, 1);
    column->addWidget(outcome_);
    column->addWidget(buttons);
    fields_.front()->setFocus();
    preview();
}

QLayout* LegendDialog::make_fields(const formats::Legend& guess) {
    const QStringList names{tr("Wall"),    tr("Floor"),          tr("Player"),           tr("Box"),
                            tr("Storage"), tr("Box on storage"), tr("Player on storage")};
    auto* form = new QFormLayout;
    for (const QString& name : names) {
        const std::size_t part = fields_.size();
        auto* field = new QLineEdit(QString::fromStdU32String(guess.letters[part]));
        field->setAccessibleName(name);
        field->setPlaceholderText(part == formats::Legend::floor ? tr("space")
                                                                 : QString(formats::Legend::xsb_letters[part]));
        field->setFixedWidth(fontMetrics().averageCharWidth() * 10);
        connect(field, &QLineEdit::textChanged, this, &LegendDialog::preview);
        form->addRow(name, field);
        fields_.push_back(field);
    }
    return form;
}

QString LegendDialog::legend() const {
    formats::Legend legend;
    for (std::size_t part = 0; part < fields_.size(); ++part)
        legend.letters[part] = fields_[part]->text().toStdU32String();
    return qt(legend.text());
}

void LegendDialog::preview() {
    reading_.start(
        [text = text_, legend = legend()](const std::stop_token& /*stop*/) { return preview_by_legend(text, legend); },
        [this](const LegendPreview& found) {
            const model::Level& level = found.level;
            if (found.passes_trial)
                return show_outcome(level.puzzle,
                                    tr("This is the first level. The legend is remembered for this file."));
            if (level.puzzle)
                return show_outcome(level.puzzle,
                                    tr("With these letters the first level is solved already, or has no solution."));
            if (!level.fault)
                return show_outcome({},
                                    tr("With these letters there is no board. Begin with the wall and the player."));
            // The fields are right here, so the advice to use an option is left out.
            const QString cause = qt(formats::locate({}, *level.fault)).section("; add it with", 0, 0);
            show_outcome({}, tr("Not a level yet: %1.").arg(cause));
        },
        [this](const QString& message) { show_outcome({}, tr("Not a legend yet: %1.").arg(message)); });
}

void LegendDialog::show_outcome(const model::PuzzlePtr& puzzle, const QString& message) {
    board_->set_puzzle(puzzle);
    outcome_->setText(message);
    // Without a legend, the file is read as it would be by itself.
    open_->setEnabled(puzzle != nullptr || legend().isEmpty());
}

}  // namespace puzzlescope::ui
