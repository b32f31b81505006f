#include "ui/check/check_view.h"

#include <QDir>
#include <QKeyEvent>
#include <QSplitter>

#include "core/own/check/report_text.h"
#include "ui/charts/card.h"
#include "ui/common/shortcuts.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

CheckView::CheckView(OwnHeuristics& own, std::function<QString()> python)
    : own_(own),
      python_(std::move(python)),
      button_(make_button(tr("Check"), "primary")),
      subject_(new ElidedLabel("muted")),
      export_table_(make_button(tr("Export the table…"))),
      export_reports_(make_button({})),
      choose_class_(make_button(tr("Check a class…"))),
      invitation_(make_paragraph({}, "muted")),
      consent_words_(make_paragraph()),
      class_(new ClassTable),
      report_(new ReportPanel) {
    lay_out();
    connect_panels();
    connect(button_, &QPushButton::clicked, this,
            [this] { perform(run_.is_running() ? Command::stop : Command::solve); });
    connect(export_table_, &QPushButton::clicked, this, &CheckView::export_table);
    connect(export_reports_, &QPushButton::clicked, this, &CheckView::export_reports);
    connect(choose_class_, &QPushButton::clicked, this, &CheckView::folder_wanted);
    connect(&exporter_, &Exporter::saved, this, &View::status);
    connect(&run_, &CheckRun::changed, this, [this] {
        refresh();
        if (!run_.is_running() && !is_class() && report_in_sight() != nullptr) emit finished(*report_in_sight());
    });
    connect(&own_, &OwnHeuristics::saved, this, &CheckView::take_save);
    connect(&own_, &OwnHeuristics::listed, this, [this] {
        if (!is_class() && !files_.empty() && own_.find(files_.front()) == nullptr) forget();
        if (files_.empty()) refresh();
    });
    refresh();
}

void CheckView::lay_out() {
    button_->setAccessibleName(tr("Check, or stop checking"));
    button_->setMinimumWidth(button_->sizeHint().width() + 30);
    subject_->setAccessibleName(tr("What is checked"));
    export_table_->setToolTip(tr("Save a row for each student, as CSV"));
    invitation_->setAlignment(Qt::AlignCenter);
    auto* top = new WrapLayout(WrapLayout::Rows::filled);
    top->add(button_);
    top->add(subject_, 1, 20 * fontMetrics().averageCharWidth());
    for (QPushButton* button : {export_table_, export_reports_, choose_class_}) top->add(button);

    report_area_ = make_scrolling(report_);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(card_gap);
    splitter->addWidget(class_);
    splitter->addWidget(report_area_);
    splitter->setSizes({1000, 3000});
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(card_gap);
    layout->addLayout(top);
    layout->addWidget(make_consent());
    layout->addWidget(invitation_, 100);
    layout->addWidget(splitter, 1);
}

QWidget* CheckView::make_consent() {
    consent_ = new QWidget;
    agree_ = make_button({}, "primary");
    as_levels_ = make_button(tr("Open the folder as levels"));
    QPushButton* decline = make_button(tr("Cancel"));
    QBoxLayout* buttons = card_layout(QBoxLayout::LeftToRight);
    for (QPushButton* button : {agree_, as_levels_, decline}) buttons->addWidget(button);
    buttons->addStretch();
    QVBoxLayout* layout = make_card(consent_);
    layout->setSpacing(8);
    layout->addWidget(consent_words_);
    layout->addLayout(buttons);
    connect(agree_, &QPushButton::clicked, this, &CheckView::go_ahead);
    connect(as_levels_, &QPushButton::clicked, this, [this] {
        const QString folder = folder_;
        forget();
        emit levels_wanted(folder);
    });
    connect(decline, &QPushButton::clicked, this, &CheckView::forget);
    return consent_;
}

void CheckView::connect_panels() {
    const PartPanel* part = &report_->part_panel();
    connect(class_, &ClassTable::choice_changed, this, &CheckView::refresh, Qt::QueuedConnection);
    connect(part, &PartPanel::level_wanted, this, &CheckView::level_wanted);
    connect(report_, &ReportPanel::line_wanted, this,
            [this] { emit line_wanted(qt(report_in_sight()->file), report_->line()); });
    connect(part, &PartPanel::race_wanted, this, [this] { emit race_wanted(*report_in_sight()); });
    connect(part, &PartPanel::audit_wanted, this, [this] { emit audit_wanted(*report_in_sight()); });
    connect(report_, &ReportPanel::part_shown, this, [this] {
        if (!is_class()) emit fault_located(files_.value(0), report_->line_at_fault());
    });
}

void CheckView::check_file(const QString& path) {
    files_ = QStringList{path};
    folder_.clear();
    needs_consent_ = false;
    const OwnHeuristics::File* file = own_.find(path);
    if (file == nullptr || file->is_trusted) return launch();
    ask_consent(tr("Checking %1 runs its code, which can do whatever you can on this computer.")
                    .arg(QFileInfo(path).fileName()));
}

void CheckView::ask_consent(const QString& words) {
    needs_consent_ = true;
    consent_words_->setText(tr("%1 Nothing has been run yet.").arg(words));
    agree_->setText(is_class() ? tr("Run them all") : tr("Run it"));
    agree_->setToolTip(with_key(agree_->text(), Command::solve));
    as_levels_->setVisible(is_class());
    run_.clear();
}

/// What the Check button and its key mean just now.
void CheckView::go_ahead() {
    if (std::exchange(needs_consent_, false)) {
        if (!is_class()) own_.trust(files_.front());
        return launch();
    }
    if (is_class()) return run_.was_stopped() ? run_.go_on() : launch();
    own_.files().empty() ? emit solution_wanted() : emit file_wanted();
}

void CheckView::offer_class(const QString& folder, const QStringList& files) {
    constexpr qsizetype most_named = 5;
    files_ = files;
    folder_ = folder;
    QStringList names;
    for (const QString& file : files.first(std::min(most_named, files.size())))
        names << QDir(folder).relativeFilePath(file);
    if (files.size() > most_named) names << tr("and %1 more").arg(whole_text(files.size() - most_named));
    ask_consent(
        tr("Submissions in this folder: %1.\n\nChecking them runs their code, which can do whatever you can on this "
           "computer. Each has a scratch folder and limits on time and memory, but this is not a sandbox.")
            .arg(names.join(", ")));
}

void CheckView::launch() {
    is_outdated_ = false;
    const OwnHeuristics::File* file = own_.find(files_.front());
    if (!is_class() && (file == nullptr || !file->is_trusted)) return forget();
    run_.start(files_, {.python = python_()});
}

void CheckView::take_save(const QString& path) {
    if (is_class() || needs_consent_ || files_.value(0) != path) return;
    if (isVisible()) return launch();
    is_outdated_ = true;
    run_.clear();
}

void CheckView::forget() {
    files_.clear();
    folder_.clear();
    needs_consent_ = is_outdated_ = false;
    run_.clear();
}

void CheckView::showEvent(QShowEvent* /*event*/) {
    if (is_outdated_) launch();
}

/// The view holds the keyboard, so it passes the arrows on to the list that they would be meant for.
void CheckView::keyPressEvent(QKeyEvent* event) {
    FigureTable& table = is_class() ? class_->table() : report_->table();
    const int rows = table.model()->rowCount();
    const bool is_arrow = event->key() == Qt::Key_Up || event->key() == Qt::Key_Down;
    if (!is_arrow || rows == 0) return View::keyPressEvent(event);
    table.selectRow(std::clamp(table.currentIndex().row() + (event->key() == Qt::Key_Up ? -1 : 1), 0, rows - 1));
}

const check::Report* CheckView::report_in_sight() const {
    const std::optional<std::size_t> index = is_class() ? class_->chosen() : 0;
    return index && *index < run_.reports().size() ? &run_.reports()[*index] : nullptr;
}

QString CheckView::subject_words() const {
    if (files_.empty()) return {};
    const QFileInfo file(files_.front());
    if (!is_class()) return tr("%1, in %2").arg(file.fileName(), file.dir().dirName());
    const auto checked = std::ranges::count_if(run_.reports(), &check::Report::is_finished);
    return tr("%1: %2 of %3 checked").arg(QDir(folder_).dirName(), whole_text(checked), whole_text(files_.size()));
}

void CheckView::refresh() {
    const bool has_class = is_class() && !needs_consent_;
    class_->show_reports(has_class ? std::span(run_.reports()) : std::span<const check::Report>());
    class_->setVisible(has_class);
    const check::Report* report = report_in_sight();
    report_area_->setVisible(report != nullptr);
    if (report != nullptr) {
        const std::string student =
            is_class() ? check::student_names(run_.reports()).at(class_->chosen().value_or(0)) : "";
        report_->show_report(*report, run_.is_running(), qt(student));
    }
    consent_->setVisible(needs_consent_);
    invitation_->setVisible(files_.empty());
    invitation_->setText(own_.files().empty()
                             ? tr("Drop your solution on this window to see what its marker would find,\nor a folder "
                                  "of submissions to check a whole class.\n\n"
                                  "Toronto's Rush Hour, Snowman and Sokoban, UCLA's Sokoban, and Columbia's 8-puzzle.")
                             : tr("Press Check to see what the marker would find in the file that you have open."));

    button_->setText(run_.is_running() ? tr("Stop") : is_class() && run_.was_stopped() ? tr("Go on") : tr("Check"));
    button_->setIcon(icon_on_accent(run_.is_running() ? Glyph::stop : Glyph::play));
    button_->setEnabled(!needs_consent_);
    subject_->setText(subject_words());
    export_table_->setVisible(has_class);
    export_reports_->setText(is_class() ? tr("Export the reports…") : tr("Export the report…"));
    export_reports_->setVisible(!run_.reports().empty());
    for (QPushButton* button : {export_table_, export_reports_}) button->setEnabled(can(Command::export_results));
    emit changed();
}

bool CheckView::can(Command command) const {
    switch (command) {
        case Command::solve: return true;
        case Command::stop: return run_.is_running() || needs_consent_;
        case Command::export_results: return !run_.is_running() && !run_.reports().empty();
        default: return false;
    }
}

void CheckView::perform(Command command) {
    switch (command) {
        case Command::solve: return go_ahead();
        case Command::stop: return needs_consent_ ? forget() : run_.stop();
        case Command::export_results: return is_class() ? export_table() : export_reports();
        default: return;
    }
}

QString CheckView::help_line() const {
    if (needs_consent_)
        return tr("%1 runs the code, and %2 cancels.").arg(key_name(Command::solve), key_name(Command::stop));
    const QString keys =
        tr("Up and Down choose, %1 checks again, %2 stops.").arg(key_name(Command::solve), key_name(Command::stop));
    return tr("“Right” means that no fault showed in the cases tried; it is not a mark. %1").arg(keys);
}

void CheckView::export_table() {
    exporter_.export_csv(QDir(folder_).dirName(), [reports = run_.reports()] { return check::reports_csv(reports); });
}

void CheckView::export_reports() {
    const std::vector<std::string> names = check::student_names(run_.reports());
    Exporter::Documents documents;
    for (check::Report report : run_.reports()) {
        const QString name = qt(names[documents.size()]).replace('/', '-');
        // A student has no use for the teacher's folders.
        if (is_class()) report = check::relative_to(std::move(report), folder_.toStdString() + '/');
        documents.emplace_back(name, report_markdown(report));
    }
    if (is_class()) return exporter_.export_markdown_folder(std::move(documents));
    exporter_.export_markdown(documents.front().first, [text = documents.front().second] { return text; });
}

}  // namespace puzzlescope::ui
