#include "ui/window/main_window.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCloseEvent>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>

#include "core/formats/paths.h"
#include "ui/compare/compare_view.h"
#include "ui/editor/edit_view.h"
#include "ui/inspect/inspect_view.h"
#include "ui/library/legend_dialog.h"
#include "ui/library/level_list.h"
#include "ui/play/play_view.h"
#include "ui/theme/banner.h"
#include "ui/window/heuristic_desk.h"
#include "ui/window/menus.h"
#include "ui/window/side_bar.h"
#include "ui/window/status_line.h"

namespace puzzlescope::ui {
namespace {

/// QUrl::toLocalFile() would spoil a name that is not UTF-8.
QString path_of(const QUrl& url) {
    return formats::path_from_bytes(
        QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toUtf8()).toStdString());
}

}  // namespace

MainWindow::MainWindow(const QString& data_folder)
    : storage_(data_folder),
      preferences_(storage_),
      state_(storage_, "state"),
      progress_(storage_),
      level_list_(new LevelList(progress_)),
      library_(level_list_->rows(), storage_, state_),
      own_(state_),
      side_bar_(new SideBar(level_list_)),
      play_(new PlayView(progress_, own_)),
      stack_(new QStackedWidget),
      notice_(new Banner),
      status_(new StatusLine(library_)) {
    setWindowIcon(QIcon(":/resources/puzzlescope.svg"));
    setAcceptDrops(true);
    list_views();
    lay_out();
    desk_ = std::make_unique<HeuristicDesk>(*this, *side_bar_, own_, storage_.path_of("heuristics"));
    menus_ = std::make_unique<Menus>(*this);
    connect_parts();
    library_.restore();
    show_view(0);
    if (!restoreGeometry(QByteArray::fromBase64(state_.get("geometry").toString().toLatin1()))) {
        resize(QSize(1280, 800).boundedTo(screen()->availableSize()));
    }
}

/// The views save through the stores, so they have to go before this class's members do.
MainWindow::~MainWindow() {
    disconnect(&progress_, nullptr, nullptr, nullptr);
    delete takeCentralWidget();
}

void MainWindow::list_views() {
    const auto make_editor = [this] {
        auto* editor = new EditView;
        connect(editor, &EditView::saved, &library_, &Library::open);
        connect(editor, &EditView::test_wanted, this, [this](const Shelf& shelf) {
            library_.select(shelf, 0);
            show_view(0);
        });
        return editor;
    };
    const auto make_inspector = [this] {
        auto* inspector = new InspectView(own_);
        connect(inspector, &InspectView::board_wanted, desk_.get(), &HeuristicDesk::open_board, Qt::QueuedConnection);
        return inspector;
    };
    slots_ = {
        {tr("Play"), [this] { return play_; }},
        {tr("Compare"), [this] { return new CompareView(own_); }},
        {tr("Inspect"), make_inspector},
        {tr("Edit"), make_editor},
    };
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
    column->addWidget(notice_);
    column->addWidget(splitter, 1);
    notice_->hide();
    setCentralWidget(centre);
    setStatusBar(status_);
}

void MainWindow::connect_parts() {
    connect(&storage_, &Storage::trouble, this, &MainWindow::report);
    connect(desk_.get(), &HeuristicDesk::trouble, this, &MainWindow::report);
    connect(&library_, &Library::trouble, this, &MainWindow::report);
    connect(&library_, &Library::opening_began, notice_, &QWidget::hide);
    connect(&library_, &Library::level_changed, this, &MainWindow::show_level);
    connect(level_list_, &LevelList::chosen, &library_, &Library::select);
    connect(level_list_, &LevelList::removed, &library_, &Library::forget);
    connect(level_list_, &LevelList::finished, this, [this] { view().setFocus(); });
    connect(&preferences_.level_list, &QAction::toggled, side_bar_, &QWidget::setVisible);
    connect(&preferences_.arrows_move_blank, &QAction::toggled, play_, &PlayView::set_arrows_move_blank);
    play_->set_arrows_move_blank(preferences_.arrows_move_blank.isChecked());
    connect(play_, &PlayView::trouble, this, &MainWindow::report);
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

QStringList MainWindow::view_names() const {
    QStringList names;
    for (const Slot& slot : slots_) names << slot.name;
    return names;
}

View& MainWindow::view() const {
    return stack_->count() > 0 ? *static_cast<View*>(stack_->currentWidget()) : *play_;
}

void MainWindow::show_view(int index) {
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
    emit view_shown(index);
    refresh();
}

void MainWindow::show_level() {
    play_->set_level({library_.shelf().collection, library_.index(), library_.level(), {}});
    level_list_->show_current(library_.shelf().path, library_.index());
    for (Slot& slot : slots_) {
        if (slot.view == &view()) hand_level_to(slot);
    }
    refresh();
}

/// The Play view always has the level. The others get it, with the position on the Play board, when they are shown.
void MainWindow::hand_level_to(Slot& slot) {
    const LevelContext now{library_.shelf().collection, library_.index(), library_.level(), play_->game().position()};
    const bool same =
        now.collection == slot.shown.collection && now.index == slot.shown.index && now.position == slot.shown.position;
    if (slot.view == play_ || same) return;
    slot.shown = now;
    slot.view->set_level(now);
}

void MainWindow::refresh() {
    // Qt would take "[*]" in a title for its own placeholder.
    const QString title = level_title(library_.level().title, library_.index()).replace("[*]", "[*][*]");
    setWindowTitle((play_->game().is_solved() ? tr("%1 — Solved — Puzzlescope") : tr("%1 — Puzzlescope")).arg(title));
    menus_->enable_for(view());
    status_->set_help(view().help_line());
    desk_->follow_board();
}

void MainWindow::report(const QString& message) {
    notice_->say({message, Banner::Tone::bad, tr("Dismiss"), [this] { notice_->hide(); }});
    notice_->show();
}

void MainWindow::open(const QString& path, std::optional<std::size_t> level) {
    // A solution may hold levels too, as UCLA's does, and asking for one of them says what it is opened for.
    if (level || !desk_->open(path)) library_.open(path, level);
}

void MainWindow::paste() {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (data != nullptr && data->urls().value(0).isLocalFile()) return open(path_of(data->urls().constFirst()));
    open_text(QApplication::clipboard()->text());
}

void MainWindow::open_text(const QString& text) {
    if (play_->paste_plan(text)) return show_view(0);
    library_.adopt([bytes = text.toUtf8(), name = tr("Pasted text")](formats::ReadOptions options) {
        options.file_name = name;
        return formats::read_bytes(bytes, options);
    });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(desk_->may_close() && std::ranges::all_of(slots_, [](const Slot& slot) {
                           return slot.view == nullptr || slot.view->may_close();
                       }));
    state_.set("geometry", QString::fromLatin1(saveGeometry().toBase64()));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData* data = event->mimeData();
    if (data->hasUrls() ? data->urls().value(0).isLocalFile() : data->hasText()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QMimeData* data = event->mimeData();
    if (!data->hasUrls()) return open_text(data->text());
    // Of several files, such as a whole assignment, each solution opens with its problems; or else the first does.
    bool has_solution = false;
    for (const QUrl& url : data->urls()) has_solution = desk_->open(path_of(url)) || has_solution;
    if (!has_solution) library_.open(path_of(data->urls().value(0)));
}

}  // namespace puzzlescope::ui
