#include "ui/own/heuristic_pane.h"

#include <QFileDialog>
#include <QKeyEvent>
#include <QMenu>

#include "core/own/conventions.h"
#include "ui/charts/card.h"
#include "ui/common/shortcuts.h"
#include "ui/library/library_entry.h"
#include "ui/store/user_folder.h"
#include "ui/theme/numbers.h"
#include "ui/theme/text_size.h"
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
      failing_(make_paragraph({}, "muted")),
      check_(make_button(tr("Check the whole assignment"), "primary")),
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
    follow_font(printout_, [this] { printout_->setFixedHeight(6 * QFontMetrics(code_font()).lineSpacing()); });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 6, 10, 10);
    column->setSpacing(8);
    column->addLayout(make_file_row());
    column->addWidget(make_consent());
    column->addWidget(check_);
    column->addWidget(make_controls());
    column->addWidget(source_, 1);
    column->addWidget(fault_);
    column->addWidget(printout_);
    fault_->hide();
    printout_->hide();

    connect(&own_, &OwnHeuristics::listed, this, &HeuristicPane::list_files);
    connect(&own_, &OwnHeuristics::saved, this, &HeuristicPane::restart);
    connect(&own_, &OwnHeuristics::run_began, this, [this] {
        clear_printout();
        clear_fault();
    });
    connect(&own_.failing(), &FailingProblems::changed, this, &HeuristicPane::list_failing_problems);
    connect(&own_, &OwnHeuristics::failed, this,
            [this](const model::EvaluatorFault& fault, const model::PuzzlePtr& puzzle) {
                show_fault(fault, puzzle, false);
            });
    connect(&live_, &LiveValue::answered, this, &HeuristicPane::show_value);
    connect(&live_, &LiveValue::became_late, this,
            [this] { show_no_value(tr("Waiting for its answer; %1 stops it.").arg(key_name(Command::stop))); });
    connect(&live_, &LiveValue::failed, this, [this](const model::EvaluatorFault& fault) {
        show_no_value(tr("It gives no value for the board in Play."));
        show_fault(fault, puzzle_, true);
    });
    check_->setToolTip(with_key(tr("Try each part that the course marks, and show each fault on a small board"),
                                Command::check_assignment));
    connect(check_, &QPushButton::clicked, this, [this] { start(Job::check); });
    connect(fault_, &FaultCard::board_wanted, this, &HeuristicPane::board_wanted);
    connect(source_, &SourcePanel::modified_changed, this, [this] { save_->setEnabled(source_->is_modified()); });
    list_files();
}

QBoxLayout* HeuristicPane::make_file_row() {
    files_->setAccessibleName(tr("Solution file"));
    files_->setFocusPolicy(Qt::TabFocus);
    files_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    save_->setToolTip(with_key(tr("Save, and run the last check, race or audit again"), Command::save));
    QPushButton* more = make_button(tr("More"), "menu");
    more->setMenu(new QMenu(more));
    more->menu()->addAction(tr("Save &As…"), this, &HeuristicPane::save_as);
    more->menu()->addAction(tr("&New from the Template"), this, &HeuristicPane::template_wanted);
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
    check_first_ = make_button(tr("Run and check it"), "primary");
    run_first_ = make_button(tr("Run this file"));
    QPushButton* decline = make_button(tr("Close it"));
    QBoxLayout* buttons = card_layout(QBoxLayout::LeftToRight);
    buttons->addWidget(check_first_);
    buttons->addWidget(run_first_);
    buttons->addWidget(decline);
    buttons->addStretch();
    QVBoxLayout* layout = make_card(consent_);
    layout->setSpacing(8);
    layout->addWidget(consent_words_);
    layout->addLayout(buttons);
    connect(run_first_, &QPushButton::clicked, this, [this] { own_.trust(QString(file()->path)); });
    connect(check_first_, &QPushButton::clicked, this, [this] {
        own_.trust(QString(file()->path));
        start(Job::check);
    });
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

    race_ = make_button(tr("Race"));
    QPushButton* audit = make_button(tr("Audit"));
    race_->setToolTip(with_key(tr("Search one level with it, with the textbook's heuristic and with our best"),
                               Command::race_heuristic));
    race_on_collection_->setToolTip(tr("The same on every level of this collection, with a budget of expansions"));
    audit->setToolTip(with_key(tr("Hold it against the exact distances of one level"), Command::audit_heuristic));
    audit->setAccessibleName(tr("Audit this heuristic"));
    QBoxLayout* buttons = card_layout(QBoxLayout::LeftToRight);
    buttons->setSpacing(6);
    for (const auto& entry : {std::pair(race_, Job::race), std::pair(race_on_collection_, Job::race_on_collection),
                              std::pair(audit, Job::audit)}) {
        buttons->addWidget(entry.first, 1);
        connect(entry.first, &QPushButton::clicked, this, [this, job = entry.second] { start(job); });
    }
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, controls_);
    layout->setSpacing(6);
    layout->addLayout(choice);
    layout->addWidget(scale_);
    layout->addLayout(buttons);
    layout->addWidget(failing_);
    connect(functions_, &QComboBox::currentIndexChanged, this, [this] {
        clear_printout();
        clear_fault();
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
    clear_printout();
    clear_fault();
    list_functions();
    go_to_function();
}

void HeuristicPane::list_functions() {
    const bool is_trusted = file() != nullptr && file()->is_trusted;
    const own::Outline outline = file() != nullptr ? file()->outline : own::Outline();
    QStringList names;
    for (const own::Function& function : outline.heuristics) names << qt(function.name);
    const bool had_none = functions_->count() == 0;
    {
        const QSignalBlocker blocker(functions_);
        const QString chosen = functions_->currentText();
        functions_->clear();
        functions_->addItems(names);
        functions_->setCurrentText(names.contains(chosen) ? chosen : qt(outline.main));
    }
    consent_->setVisible(file() != nullptr && !is_trusted);
    // What is offered first is the check, for a file that has an assignment to check.
    const bool has_course = outline.course != own::Course::none;
    check_first_->setVisible(has_course);
    check_->setVisible(is_trusted && has_course);
    for (QPushButton* second : {run_first_, race_}) set_role(second, has_course ? "" : "primary");
    controls_->setVisible(is_trusted);
    controls_->setEnabled(!names.empty());
    const QString contents = names.empty() ? tr("No heuristic was found: %1.").arg(qt(advice_for(outline)))
                                           : tr("Its heuristics: %1.").arg(names.join(", "));
    consent_words_->setText(
        contents + "\n\n" +
        tr("Running it runs its code, which can do whatever you can on this computer. Nothing has been run yet."));
    if (had_none || names.empty()) show_no_value(names.empty() ? contents : QString());
    ask_for_value();
}

void HeuristicPane::go_to_function() {
    if (file() == nullptr || functions_->currentIndex() < 0) return;
    source_->editor().go_to_line(
        file()->outline.heuristics.at(static_cast<std::size_t>(functions_->currentIndex())).line);
}

void HeuristicPane::show_game(const model::Game& game, const model::CollectionPtr& collection) {
    constexpr std::size_t longest_game = 100'000;
    const bool is_other_level = std::exchange(puzzle_, game.puzzle()) != game.puzzle();
    if (is_other_level && heuristic()) show_no_value({});
    collection_ = collection;
    moves_ = game.cursor() <= longest_game ? std::optional(game.history()) : std::nullopt;
    race_on_collection_->setText(tr("Race on all %1").arg(compact_text(static_cast<double>(collection->size()))));
    race_on_collection_->setVisible(collection->size() > 1);
    ask_for_value();
}

void HeuristicPane::restart() {
    live_.close();
    if (heuristic()) show_no_value({});
    ask_for_value();
}

QString HeuristicPane::why_no_value() const {
    const own::Outline& outline = file()->outline;
    if (!outline.suits(puzzle_->kind())) {
        return tr("This file is for %1, and the board in Play is not.").arg(qt(outline.kind->title));
    }
    if (const std::string objection = objection_to(outline, *puzzle_); !objection.empty()) return qt(objection) + '.';
    return moves_ ? QString() : tr("The game in Play is too long for it to follow.");
}

void HeuristicPane::ask_for_value() {
    list_failing_problems();
    const model::OwnHeuristicPtr chosen = heuristic();
    if (!chosen || !puzzle_ || !isVisible()) return live_.close();
    const QString reason = why_no_value();
    if (reason.isEmpty() && moves_) return live_.ask(chosen, puzzle_, *moves_);
    live_.close();
    if (fault_is_live_) clear_fault();
    show_no_value(reason);
}

void HeuristicPane::show_no_value(const QString& words) {
    value_->setText(tr("h = …"));
    scale_->setText(words.isEmpty() ? tr("For the board in Play.") : words);
}

void HeuristicPane::list_failing_problems() {
    constexpr std::size_t most_named = 6;
    const std::vector<std::size_t> levels = own_.failing().of(heuristic(), collection_);
    QStringList names;
    for (const std::size_t level : std::span(levels).first(std::min(levels.size(), most_named))) {
        names << level_title(collection_->title_of(level), level).section(": ", 0, 0);
    }
    if (levels.size() > most_named) names << tr("and %1 more").arg(whole_text(levels.size() - most_named));
    failing_->setText(tr("Last left unsolved: %1.").arg(names.join(", ")));
    failing_->setVisible(!levels.empty());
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

void HeuristicPane::mark_line(const QString& path, std::size_t line) {
    if (file() != nullptr && file()->path == path && fault_->isHidden()) source_->editor().mark_line(line);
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

void HeuristicPane::clear_printout() {
    printout_->clear();
    printout_->hide();
}

void HeuristicPane::start(Job job) {
    if (file() == nullptr || (!file()->is_trusted && job != Job::check)) return;
    if (source_->is_modified() && !source_->save()) return;
    if (job == Job::check) return emit job_wanted(job, nullptr);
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

/// Stop belongs to the view in sight, which knows nothing of this pane's process. So the pane listens for its key.
bool HeuristicPane::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride || !live_.is_late()) return false;
    if (!shortcuts_of(Command::stop).contains(QKeySequence(static_cast<QKeyEvent*>(event)->keyCombination())))
        return false;
    live_.give_up();
    show_no_value(tr("Stopped. It is asked again after a move or a save."));
    return false;
}

void HeuristicPane::showEvent(QShowEvent* /*event*/) {
    window()->installEventFilter(this);
    printout_poller_.start();
    ask_for_value();
}

void HeuristicPane::hideEvent(QHideEvent* /*event*/) {
    live_.close();
}

}  // namespace puzzlescope::ui
