#include "ui/window/main_window.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCloseEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>

#include "core/formats/paths.h"
#include "ui/batch/batch_bar.h"
#include "ui/check/check_view.h"
#include "ui/common/platform.h"
#include "ui/compare/compare_view.h"
#include "ui/editor/edit_view.h"
#include "ui/inspect/inspect_view.h"
#include "ui/library/legend_dialog.h"
#include "ui/library/level_list.h"
#include "ui/play/play_view.h"
#include "ui/store/user_folder.h"
#include "ui/window/dialogs.h"
#include "ui/window/heuristic_desk.h"
#include "ui/window/notices.h"
#include "ui/window/panes.h"
#include "ui/window/side_bar.h"
#include "ui/window/status_line.h"

namespace puzzlescope::ui {

MainWindow::MainWindow(const QString& data_folder)
    : storage_(data_folder),
      preferences_(storage_),
      state_(storage_, "state"),
      unsaved_(storage_, "unsaved"),
      draft_keeper_(storage_, unsaved_),
      progress_(storage_),
      level_list_(new LevelList(progress_)),
      library_(level_list_->rows(), storage_, state_, progress_.archive()),
      own_(state_, unsaved_),
      side_bar_(new SideBar(level_list_)),
      presenter_(*this, *side_bar_, preferences_),
      play_(new PlayView(progress_, own_, state_)),
      stack_(new QStackedWidget),
      notices_(new Notices),
      batch_bar_(new BatchBar(progress_)),
      status_(new StatusLine(library_)) {
    setWindowIcon(QIcon(":/resources/icons/puzzlescope.png"));
    setAcceptDrops(true);
    let_space_press_buttons(*this);
    UserFolder::set_up(data_folder, library_.recent_files());
    list_views();
    lay_out();
    make_desk();
    make_menus();
    connect_notices();
    connect_parts();
    library_.restore();
    show_view(0);
    take_place_on_screen();
}

/// A window that would not fit with its title bar, here or as it was left on a larger screen, fills the screen.
void MainWindow::take_place_on_screen() {
    constexpr QSize frame(8, 40);
    if (!restoreGeometry(QByteArray::fromBase64(state_.get("geometry").toString().toLatin1()))) resize(1280, 800);
    const QSize fitting = size().boundedTo(screen()->availableSize() - frame);
    if (fitting == size() || isMaximized()) return;
    resize(fitting);
    setWindowState(Qt::WindowMaximized);
}

/// The views save through the stores, so they have to go before this class's members do.
MainWindow::~MainWindow() {
    disconnect(&progress_, nullptr, nullptr, nullptr);
    delete takeCentralWidget();
}

void MainWindow::list_views() {
    const auto make_editor = [this] {
        auto* editor = new EditView(draft_keeper_);
        connect(editor, &EditView::saved, &library_, &Library::open);
        connect(editor, &EditView::test_wanted, this, [this](const LibraryEntry& entry) {
            library_.take_up(entry, 0, entry.collection->level(0));
            show_view(0);
        });
        return editor;
    };
    const auto make_inspector = [this] {
        inspector_ = new InspectView(own_);
        connect(inspector_, &InspectView::board_wanted, desk_.get(), &HeuristicDesk::open_board, Qt::QueuedConnection);
        return inspector_;
    };
    const auto make_comparer = [this] {
        comparer_ = new CompareView(own_, state_, progress_);
        connect(comparer_, &CompareView::inspection_wanted, this,
                [this](const model::Contender& search, model::Metric metric, std::uint64_t visit) {
                    show_view(inspect_view);
                    inspector_->step_to(search, metric, visit);
                });
        return comparer_;
    };
    slots_ = {
        {{tr("Play"), Command::show_play, "playing"}, [this] { return play_; }},
        {{tr("Compare"), Command::show_compare, "comparing"}, make_comparer},
        {{tr("Inspect"), Command::show_inspect, "comparing"}, make_inspector},
        {{tr("Edit"), Command::show_edit, "playing"}, make_editor},
        {{tr("Check"), Command::show_check, "checking"}, [this] { return make_checker(); }},
    };
}

View* MainWindow::make_checker() {
    using Job = HeuristicPane::Job;
    checker_ = new CheckView(own_, [this] { return preferences_.python(); });
    HeuristicDesk* desk = desk_.get();
    const auto start_on_unsolved = [desk](Job job) {
        return [desk, job](const check::Report& report) { desk->start_on(job, HeuristicDesk::unsolved_in(report)); };
    };
    connect(checker_, &CheckView::file_wanted, desk, [desk] { desk->start(Job::check); });
    connect(checker_, &CheckView::solution_wanted, desk, &HeuristicDesk::choose_solution);
    connect(checker_, &CheckView::folder_wanted, desk, &HeuristicDesk::choose_class);
    connect(checker_, &CheckView::level_wanted, desk, &HeuristicDesk::open_level);
    connect(checker_, &CheckView::line_wanted, desk, &HeuristicDesk::show_line);
    connect(checker_, &CheckView::fault_located, desk, &HeuristicDesk::mark_line);
    connect(checker_, &CheckView::race_wanted, desk, start_on_unsolved(Job::race));
    connect(checker_, &CheckView::audit_wanted, desk, start_on_unsolved(Job::audit));
    connect(checker_, &CheckView::finished, desk,
            [desk](const check::Report& report) { desk->note_unsolved(HeuristicDesk::unsolved_in(report)); });
    connect(checker_, &CheckView::levels_wanted, this, [this](const QString& folder) {
        library_.open(folder);
        show_view(0);
    });
    return checker_;
}

void MainWindow::lay_out() {
    auto* splitter = new QSplitter;
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(side_bar_);
    splitter->addWidget(stack_);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({232, 1000});
    side_bar_->setVisible(preferences_.level_list.isChecked());

    // A click that nothing else takes lands here, and so hands the keyboard to the view, which is its focus proxy.
    auto* centre = new QWidget;
    centre->setFocusPolicy(Qt::ClickFocus);
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(notices_);
    column->addWidget(batch_bar_);
    column->addWidget(splitter, 1);
    setCentralWidget(centre);
    setStatusBar(status_);
}

void MainWindow::make_desk() {
    const HeuristicDesk::Parts parts{own_, *side_bar_, library_, level_list_->rows(), preferences_, *play_};
    desk_ = std::make_unique<HeuristicDesk>(parts, storage_.path_of("heuristics"));
    connect(desk_.get(), &HeuristicDesk::check_wanted, this, [this](const QString& path) {
        show_view(check_view);
        if (!path.isEmpty()) checker_->check_file(path);
    });
    connect(desk_.get(), &HeuristicDesk::class_wanted, this, [this](const QString& folder, const QStringList& files) {
        show_view(check_view);
        checker_->offer_class(folder, files);
    });
    connect(desk_.get(), &HeuristicDesk::replay_wanted, play_, &PlayView::replay_checked);
    connect(desk_.get(), &HeuristicDesk::race_wanted, this,
            [this](const model::OwnHeuristicPtr& heuristic, bool whole_collection) {
                show_view(compare_view);
                comparer_->race(heuristic, whole_collection);
            });
    connect(desk_.get(), &HeuristicDesk::audit_wanted, this, [this](const model::OwnHeuristicPtr& heuristic) {
        show_view(inspect_view);
        inspector_->audit(heuristic);
    });
    connect(desk_.get(), &HeuristicDesk::play_wanted, this, [this] { show_view(0); });
    connect(desk_.get(), &HeuristicDesk::finished, this, [this] { view().setFocus(); });
}

void MainWindow::make_menus() {
    std::vector<Menus::Tab> tabs(slots_.size());
    std::ranges::transform(slots_, tabs.begin(), &Slot::tab);
    const Menus::Parts parts{*this, library_, level_list_->rows(), preferences_, presenter_, *batch_bar_, *desk_};
    menus_ = std::make_unique<Menus>(parts, std::move(tabs));
    connect(menus_.get(), &Menus::view_wanted, this, &MainWindow::show_view);
    connect(menus_.get(), &Menus::open_wanted, this, [this](const QString& path) { open(path); });
    connect(menus_.get(), &Menus::paste_wanted, this, &MainWindow::paste);
    connect(menus_.get(), &Menus::unsolved_level_wanted, this, &MainWindow::to_next_unsolved);
    connect(menus_.get(), &Menus::pane_wanted, this, &MainWindow::focus_pane);
    connect(menus_.get(), &Menus::level_search_wanted, this, [this] {
        preferences_.level_list.setChecked(true);
        presenter_.show_side_bar();
        side_bar_->turn_to(SideBar::Page::levels);
        level_list_->begin_search();
    });
}

void MainWindow::connect_notices() {
    using Cause = Notices::Cause;
    const auto as = [this](Cause cause) {
        return [this, cause](const QString& text) { notices_->report(cause, text); };
    };
    const auto also_as = [this](Cause cause) {
        return [this, cause](const QString& text) { notices_->report_also(cause, text); };
    };
    connect(&storage_, &Storage::trouble, notices_, also_as(Cause::stored_file));
    connect(play_, &PlayView::trouble, notices_, also_as(Cause::stored_file));
    connect(&storage_, &Storage::unsaved_changed, notices_, as(Cause::failed_save));
    connect(desk_.get(), &HeuristicDesk::trouble, notices_, as(Cause::heuristic));
    connect(play_, &PlayView::plan_faulted, notices_, as(Cause::failed_request));
    connect(&FailureReports::instance(), &FailureReports::reported, notices_, as(Cause::failed_work));
    connect(batch_bar_, &BatchBar::trouble, notices_, as(Cause::batch));
    connect(&library_, &Library::trouble, notices_, as(Cause::failed_request));
    connect(&library_, &Library::warning, notices_, also_as(Cause::file_warning));
    connect(&library_, &Library::moved_on, notices_, [this] {
        for (const Cause cause : {Cause::failed_request, Cause::file_warning}) notices_->report(cause, {});
    });
    connect(play_, &PlayView::moved_on, notices_, [this] { notices_->report(Cause::failed_request, {}); });

    if (draft_keeper_.kept().isEmpty()) return;
    notices_->post(Cause::unsaved_level, {tr("The level that you were editing was not saved, and is still here."),
                                          Banner::Tone::help, tr("Go On Editing"), [this] { show_view(edit_view); }});
    connect(this, &MainWindow::view_shown, notices_, [this](int index) {
        if (index == edit_view) notices_->report(Cause::unsaved_level, {});
    });
}

void MainWindow::connect_parts() {
    connect(qGuiApp, &QGuiApplication::commitDataRequest, this, &MainWindow::prepare_for_logout);
    connect(&library_, &Library::opened, level_list_, &LevelList::end_search);
    connect(&library_, &Library::all_solved, this,
            [this] { status_->say(tr("You have solved every level of this collection.")); });
    connect(level_list_, &LevelList::unsolved_wanted, &library_, &Library::to_unsolved);
    connect(level_list_, &LevelList::batch_wanted, batch_bar_, &BatchBar::ask_to_start);
    connect(level_list_, &LevelList::copy_wanted, batch_bar_, &BatchBar::ask_to_save);
    connect(batch_bar_, &BatchBar::status, status_, &StatusLine::say);
    connect(&library_, &Library::level_changed, this, &MainWindow::show_level);
    connect(level_list_, &LevelList::chosen, &library_, &Library::select);
    connect(level_list_, &LevelList::removed, &library_, &Library::forget);
    connect(level_list_, &LevelList::finished, this, [this] { view().setFocus(); });
    connect(&presenter_, &Presenter::status, status_, &StatusLine::say);
    connect(&preferences_.arrows_move_blank, &QAction::toggled, play_, &PlayView::set_arrows_move_blank);
    play_->set_arrows_move_blank(preferences_.arrows_move_blank.isChecked());
    connect(&preferences_.dead_end_warning, &QAction::toggled, play_, &PlayView::set_warns_of_dead_ends);
    play_->set_warns_of_dead_ends(preferences_.dead_end_warning.isChecked());
    connect(&preferences_.dead_squares, &QAction::toggled, play_, &PlayView::set_shows_dead_squares);
    play_->set_shows_dead_squares(preferences_.dead_squares.isChecked());
    connect(play_, &PlayView::plan_pasted, this, [this] { show_view(0); });
    connect(play_, &PlayView::unsolved_level_wanted, this, &MainWindow::to_next_unsolved);
    connect(play_, &PlayView::new_puzzle_wanted, this, [this] { Dialogs::new_puzzle(*this, library_); });
    connect(play_, &PlayView::next_level_wanted, this, [this] { library_.step(1); });
    connect(play_, &PlayView::reading_chosen, &library_, &Library::choose);
    connect(play_, &PlayView::legend_wanted, &library_, &Library::review_legend);
    connect(&library_, &Library::legend_wanted, this,
            [this](const QString& name, const formats::UnknownGrid& grid, const Library::LegendTaker& accept) {
                auto* dialog = new LegendDialog(this, name, grid);
                connect(dialog, &QDialog::accepted, this, [dialog, accept] { accept(dialog->legend()); });
                dialog->open();
            });
}

View& MainWindow::view() const {
    return stack_->count() > 0 ? *static_cast<View*>(stack_->currentWidget()) : *play_;
}

void MainWindow::show_view(int index) {
    if (index != view_index_) status_->say({});
    Slot& slot = slots_.at(static_cast<std::size_t>(index));
    if (slot.view == nullptr) {
        slot.view = slot.make();
        stack_->addWidget(slot.view);
        connect(slot.view, &View::changed, this, &MainWindow::refresh);
        connect(slot.view, &View::status, status_, &StatusLine::say);
    }
    hand_level_to(slot);
    stack_->setCurrentWidget(slot.view);
    centralWidget()->setFocusProxy(slot.view);
    slot.view->setFocus();
    view_index_ = index;
    emit view_shown(index);
    refresh();
}

void MainWindow::focus_pane(int direction) {
    focus_next_pane({notices_, batch_bar_, side_bar_->page_widget()}, view(), direction);
}

void MainWindow::to_next_unsolved() {
    library_.to_unsolved(library_.entry(), library_.index() + 1);
}

bool MainWindow::is_busy() const {
    return library_.is_turning() || play_->is_busy() || progress_.is_saving();
}

void MainWindow::show_level() {
    status_->say({});
    play_->set_level(library_.context());
    level_list_->show_current(library_.entry().path, library_.index());
    for (Slot& slot : slots_) {
        if (slot.view == &view()) hand_level_to(slot);
    }
    refresh();
}

/// The Play view always has the level. The others get it, with the position on the Play board, when they are shown.
void MainWindow::hand_level_to(Slot& slot) {
    if (slot.view == play_) return;
    LevelContext now = library_.context();
    now.position = play_->game().position();
    const bool same =
        now.collection == slot.shown.collection && now.index == slot.shown.index && now.position == slot.shown.position;
    if (same) return;
    slot.shown = now;
    slot.view->set_level(now);
}

void MainWindow::refresh() {
    // Qt would take "[*]" in a title for its own placeholder.
    const QString title = library_.entry().level_name(library_.index()).replace("[*]", "[*][*]");
    setWindowTitle((play_->game().is_solved() ? tr("%1 — Solved — Puzzlescope") : tr("%1 — Puzzlescope")).arg(title));
    menus_->follow(view(), view_index_);
    status_->set_help(view().help_line());
    desk_->follow_board();
}

void MainWindow::open(const QString& path, std::optional<std::size_t> level) {
    // A solution may hold levels too, as UCLA's does, and asking for one of them says what it is opened for.
    if (level || !desk_->open(path)) library_.open(path, level);
}

void MainWindow::open_all(QStringList names, std::optional<std::size_t> level) {
    for (QString& name : names) {
        if (name.startsWith("file:/") && !formats::path_exists(name)) name = path_of(QUrl(name));
    }
    QStringList solutions;
    QStringList levels;
    for (const QString& name : names) (own::outline_if_solution(name) ? solutions : levels) << name;
    const QString shown = (levels.empty() ? solutions : levels).takeFirst();
    // Backwards, which leaves the first in the pane.
    for (auto solution = solutions.rbegin(); solution != solutions.rend(); ++solution) desk_->open_alone(*solution);
    open(shown, level);
    if (!levels.empty()) library_.list(levels);
}

void MainWindow::paste() {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (data != nullptr && data->urls().value(0).isLocalFile()) return open(path_of(data->urls().constFirst()));
    open_text(QApplication::clipboard()->text());
}

void MainWindow::open_text(const QString& text) {
    play_->paste_plan(text, [this, text] {
        library_.adopt([bytes = text.toUtf8(), name = tr("Pasted text")](formats::ReadOptions options) {
            options.file_name = name;
            return formats::read_bytes(bytes, options);
        });
    });
}

void MainWindow::prepare_for_logout() {
    logout_.begin();
    flush();
    storage_.finish();
}

void MainWindow::flush() {
    state_.set("geometry", QString::fromLatin1(presenter_.geometry().toBase64()));
    desk_->keep_edits();
    progress_.flush();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    flush();
    event->setAccepted(may_leave_progress() && (logout_.is_under_way() || may_leave_edits()));
}

/// Progress has no other copy, so this asks even in a logout.
bool MainWindow::may_leave_progress() {
    for (storage_.wait_for_writes(); !progress_.fault().isEmpty(); storage_.wait_for_writes()) {
        const QString text = tr("Some games or solutions are not saved, and will be lost if you quit now.\n\n%1");
        QMessageBox box(QMessageBox::Warning, tr("Unsaved Progress"), text.arg(progress_.fault()),
                        QMessageBox::Retry | QMessageBox::Discard | QMessageBox::Cancel, this);
        box.setTextFormat(Qt::PlainText);
        box.setDefaultButton(QMessageBox::Retry);
        const int answer = box.exec();
        if (answer != QMessageBox::Retry) return answer == QMessageBox::Discard;
        progress_.flush();
    }
    return true;
}

bool MainWindow::may_leave_edits() {
    const auto may_close = [](const Slot& slot) { return slot.view == nullptr || slot.view->may_close(); };
    return desk_->may_close() && std::ranges::all_of(slots_, may_close);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData* data = event->mimeData();
    if (data->hasUrls() ? data->urls().value(0).isLocalFile() : data->hasText()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QMimeData* data = event->mimeData();
    if (!data->hasUrls()) return open_text(data->text());
    if (const QString first = path_of(data->urls().value(0)); data->urls().size() == 1 && formats::is_folder(first)) {
        return desk_->open_folder(first);
    }
    // Of several files, such as a whole assignment, each solution opens with its problems; or else the first does.
    bool has_solution = false;
    for (const QUrl& url : data->urls()) has_solution = desk_->open(path_of(url)) || has_solution;
    if (!has_solution) library_.open(path_of(data->urls().value(0)));
}

}  // namespace puzzlescope::ui
