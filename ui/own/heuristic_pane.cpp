#include "ui/own/heuristic_pane.h"

#include <QFileDialog>
#include <QMenu>

#include "ui/charts/card.h"
#include "ui/common/shortcuts.h"
#include "ui/store/user_folder.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

HeuristicPane::HeuristicPane(OwnHeuristics& own)
    : own_(own),
      files_(new QComboBox),
      save_(make_button(tr("Save"))),
      consent_words_(make_paragraph()),
      functions_(new QComboBox),
      value_(make_label({}, "heading")),
      scale_(make_paragraph({}, "muted")),
      race_on_collection_(make_button({})),
      source_(new SourcePanel(own)),
      fault_(new FaultCard),
      printout_(new QPlainTextEdit) {
    setAccessibleName(tr("Your heuristic"));
    set_role(this, "panel");
    printout_->setAccessibleName(tr("What the heuristic printed"));
    set_role(printout_, "code");
    printout_->setFont(code_font());
    printout_->setReadOnly(true);
    printout_->setFixedHeight(6 * QFontMetrics(code_font()).lineSpacing());
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 6, 10, 10);
    column->setSpacing(8);
    column->addLayout(make_file_row());
    column->addWidget(make_consent());
    column->addWidget(make_controls());
    column->addWidget(source_, 1);
    column->addWidget(fault_);
    column->addWidget(printout_);
    fault_->hide();
    printout_->hide();

    connect(&own_, &OwnHeuristics::listed, this, &HeuristicPane::list_files);
    connect(&own_, &OwnHeuristics::saved, this, &HeuristicPane::restart);
    connect(&own_, &OwnHeuristics::run_began, this, [this] {
        printout_->clear();
        printout_->hide();
        clear_fault();
    });
    connect(&own_, &OwnHeuristics::failed, this,
            [this](const model::EvaluatorFault& fault, const model::PuzzlePtr& puzzle) {
                show_fault(fault, puzzle, false);
            });
    connect(&live_, &LiveValue::answered, this, &HeuristicPane::show_value);
    connect(&live_, &LiveValue::failed, this, [this](const model::EvaluatorFault& fault) {
        value_->setText(tr("h = ?"));
        show_fault(fault, puzzle_, true);
    });
    connect(fault_, &FaultCard::board_wanted, this, &HeuristicPane::board_wanted);
    connect(source_, &SourcePanel::modified_changed, this, [this] { save_->setEnabled(source_->is_modified()); });
    list_files();
}

QBoxLayout* HeuristicPane::make_file_row() {
    files_->setAccessibleName(tr("Solution file"));
    files_->setFocusPolicy(Qt::TabFocus);
    files_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    save_->setToolTip(with_key(tr("Save, and run the last race or audit again"), Command::save));
    QPushButton* more = make_button(tr("More"), "menu");
    more->setMenu(new QMenu(more));
    more->menu()->addAction(tr("Save &As…"), this, &HeuristicPane::save_as);
    more->menu()->addAction(tr("Choose the &Python…"), this, &HeuristicPane::python_wanted);
    more->menu()->addAction(tr("&Close This File"), this, &HeuristicPane::close_file);
    QBoxLayout* row = card_layout(QBoxLayout::LeftToRight);
    row->setSpacing(6);
    row->addWidget(files_, 1);
    row->addWidget(save_);
    row->addWidget(more);
    connect(files_, &QComboBox::currentIndexChanged, this, &HeuristicPane::take_up_file);
    connect(save_, &QPushButton::clicked, source_, &SourcePanel::save);
    return row;
}

QWidget* HeuristicPane::make_consent() {
    consent_ = new QWidget;
    QPushButton* run = make_button(tr("Run this file"), "primary");
    QPushButton* decline = make_button(tr("Close it"));
    QBoxLayout* buttons = card_layout(QBoxLayout::LeftToRight);
    buttons->addWidget(run);
    buttons->addWidget(decline);
    buttons->addStretch();
    QVBoxLayout* layout = make_card(consent_);
    layout->setSpacing(8);
    layout->addWidget(consent_words_);
    layout->addLayout(buttons);
    connect(run, &QPushButton::clicked, this, [this] { own_.trust(QString(file()->path)); });
    connect(decline, &QPushButton::clicked, this, &HeuristicPane::close_file);
    return consent_;
}

QWidget* HeuristicPane::make_controls() {
    controls_ = new QWidget;
    functions_->setAccessibleName(tr("Function"));
    functions_->setFocusPolicy(Qt::TabFocus);
    functions_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    value_->setAccessibleName(tr("Its value for the board in Play"));
    value_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    value_->setMinimumSize(fontMetrics().averageCharWidth() * 16, save_->sizeHint().height());
    QBoxLayout* choice = card_layout(QBoxLayout::LeftToRight);
    choice->addWidget(functions_, 1);
    choice->addWidget(value_);

    QPushButton* race = make_button(tr("Race"), "primary");
    QPushButton* audit = make_button(tr("Audit"));
    race->setIcon(icon_on_accent(Glyph::play));
    race->setToolTip(with_key(tr("A* with it on this level, against the textbook's heuristic and our best"),
                              Command::race_heuristic));
    race_on_collection_->setToolTip(tr("The same on every level of this collection, with a budget of expansions"));
    audit->setToolTip(with_key(tr("Hold it against the exact distances of this level"), Command::audit_heuristic));
    audit->setAccessibleName(tr("Audit this heuristic"));
    QBoxLayout* buttons = card_layout(QBoxLayout::LeftToRight);
    buttons->setSpacing(6);
    for (const auto& entry : {std::pair(race, Job::race), std::pair(race_on_collection_, Job::race_on_collection),
                              std::pair(audit, Job::audit)}) {
        buttons->addWidget(entry.first, 1);
        connect(entry.first, &QPushButton::clicked, this, [this, job = entry.second] { start(job); });
    }
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, controls_);
    layout->setSpacing(6);
    layout->addLayout(choice);
    layout->addWidget(scale_);
    layout->addLayout(buttons);
    connect(functions_, &QComboBox::currentIndexChanged, this, [this] {
        go_to_function();
        restart();
    });
    return controls_;
}

const OwnHeuristics::File* HeuristicPane::file() const {
    return own_.find(files_->currentData().toString());
}

model::OwnHeuristicPtr HeuristicPane::heuristic() const {
    if (file() == nullptr || functions_->count() == 0) return nullptr;
    return own_.heuristic(file()->path, functions_->currentText().toStdString());
}

void HeuristicPane::show_file(const QString& path) {
    files_->setCurrentIndex(files_->findData(path));
}

void HeuristicPane::list_files() {
    const QString before = files_->currentData().toString();
    {
        const QSignalBlocker blocker(files_);
        files_->clear();
        for (const OwnHeuristics::File& each : own_.files()) {
            const QFileInfo info(each.path);
            files_->addItem(tr("%1, in %2").arg(info.fileName(), info.dir().dirName()), each.path);
            files_->setItemData(files_->count() - 1, plain_tip(QDir::toNativeSeparators(each.path)), Qt::ToolTipRole);
        }
        files_->setCurrentIndex(files_->findData(before) >= 0 ? files_->findData(before) : files_->count() - 1);
    }
    files_->currentData().toString() == before ? list_functions() : take_up_file();
}

void HeuristicPane::take_up_file() {
    source_->show_file(files_->currentData().toString());
    files_->setToolTip(files_->currentData(Qt::ToolTipRole).toString());
    save_->setEnabled(source_->is_modified());
    {
        const QSignalBlocker blocker(functions_);
        functions_->clear();
    }
    clear_fault();
    list_functions();
    go_to_function();
}

void HeuristicPane::list_functions() {
    const bool is_trusted = file() != nullptr && file()->is_trusted;
    const own::Outline outline = file() != nullptr ? file()->outline : own::Outline();
    QStringList names;
    for (const own::Function& function : outline.heuristics) names << qt(function.name);
    {
        const QSignalBlocker blocker(functions_);
        const QString chosen = functions_->currentText();
        functions_->clear();
        functions_->addItems(names);
        functions_->setCurrentText(names.contains(chosen) ? chosen : qt(outline.main));
    }
    consent_->setVisible(file() != nullptr && !is_trusted);
    controls_->setVisible(is_trusted);
    controls_->setEnabled(!names.empty());
    const QString contents = names.empty() ? tr("No heuristic was found: %1.").arg(qt(advice_for(outline)))
                                           : tr("Its heuristics: %1.").arg(names.join(", "));
    consent_words_->setText(
        contents + "\n\n" +
        tr("Running it runs its code, which can do whatever you can on this computer. Nothing has been run yet."));
    if (names.empty()) scale_->setText(contents);
    ask_for_value();
}

void HeuristicPane::go_to_function() {
    if (file() == nullptr || functions_->currentIndex() < 0) return;
    source_->editor().go_to_line(
        file()->outline.heuristics.at(static_cast<std::size_t>(functions_->currentIndex())).line);
}

void HeuristicPane::show_board(const model::PuzzlePtr& puzzle, const model::Position& position, Cost moves,
                               std::size_t levels) {
    puzzle_ = puzzle;
    position_ = position;
    moves_ = moves;
    race_on_collection_->setText(tr("Race on all %1").arg(compact_text(static_cast<double>(levels))));
    race_on_collection_->setVisible(levels > 1);
    ask_for_value();
}

void HeuristicPane::restart() {
    live_.close();
    ask_for_value();
}

void HeuristicPane::ask_for_value() {
    const model::OwnHeuristicPtr chosen = heuristic();
    if (chosen && puzzle_ && isVisible() && file()->outline.suits(puzzle_->kind())) {
        return live_.ask(chosen, puzzle_, position_, moves_);
    }
    live_.close();
    value_->setText(tr("h = …"));
    if (chosen && puzzle_ && isVisible()) {
        scale_->setText(tr("This file is for %1, and the board in Play is not.").arg(qt(file()->outline.kind->title)));
    }
}

void HeuristicPane::show_value(double h, const QString& our_name, double our_h) {
    value_->setText(tr("h = %1").arg(estimate_text(h)));
    scale_->setText(tr("For the board in Play. Our %1 says %2.").arg(our_name, estimate_text(our_h)));
    if (fault_is_live_) clear_fault();
    show_printout();
}

void HeuristicPane::show_fault(const model::EvaluatorFault& fault, const model::PuzzlePtr& puzzle, bool is_live) {
    if (!is_live && own_.find(qt(fault.file)) != nullptr) show_file(qt(fault.file));
    fault_is_live_ = is_live;
    fault_->show_fault(fault, puzzle);
    layout()->activate();  // The card takes room from the editor, which is about to centre the line.
    source_->editor().mark_line(file() != nullptr && qt(fault.file) == file()->path ? fault.line : 0);
    show_printout();
}

void HeuristicPane::clear_fault() {
    fault_is_live_ = false;
    fault_->hide();
    source_->editor().mark_line(0);
}

void HeuristicPane::show_printout() {
    const std::string text = own_.printout().take();
    if (text.empty()) return;
    printout_->appendPlainText(qt(text).chopped(1));
    printout_->show();
}

void HeuristicPane::start(Job job) {
    if (source_->is_modified() && !source_->save()) return;
    if (const model::OwnHeuristicPtr chosen = heuristic()) emit job_wanted(job, chosen);
}

/// The copy is the user's own writing as much as the original is, so it may run if that may.
void HeuristicPane::save_as() {
    const OwnHeuristics::File original = *file();
    const QString path = QFileDialog::getSaveFileName(this, tr("Save the Heuristic As"),
                                                      UserFolder::path(QFileInfo(original.path).fileName()));
    if (path.isEmpty() || !source_->save_copy(path) || !own_.open(path)) return;
    if (original.is_trusted) own_.trust(path);
    show_file(path);
}

void HeuristicPane::close_file() {
    if (const QString path = file()->path; source_->settle_edits(path)) own_.close(path);
}

void HeuristicPane::showEvent(QShowEvent* /*event*/) {
    printout_poller_.start();
    ask_for_value();
}

void HeuristicPane::hideEvent(QHideEvent* /*event*/) {
    live_.close();
}

}  // namespace puzzlescope::ui
