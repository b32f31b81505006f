// The window. It owns the parts and wires them together.
#pragma once

#include <QMainWindow>

#include "ui/editor/draft_keeper.h"
#include "ui/library/library.h"
#include "ui/own/own_heuristics.h"
#include "ui/store/progress_store.h"
#include "ui/view.h"
#include "ui/window/logout_watch.h"
#include "ui/window/menus.h"
#include "ui/window/preferences.h"
#include "ui/window/presenter.h"

class QStackedWidget;

namespace puzzlescope::ui {

class BatchBar;
class CheckView;
class CompareView;
class HeuristicDesk;
class InspectView;
class LevelList;
class Notices;
class PlayView;
class SideBar;
class StatusLine;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Places in list_views().
    static constexpr int compare_view = 1;
    static constexpr int inspect_view = 2;
    static constexpr int edit_view = 3;
    static constexpr int check_view = 4;

    /// Progress, preferences and new levels are kept under this folder.
    explicit MainWindow(const QString& data_folder);
    ~MainWindow() override;

    [[nodiscard]] Library& library() { return library_; }
    [[nodiscard]] LevelList& level_list() { return *level_list_; }
    [[nodiscard]] Preferences& preferences() { return preferences_; }
    [[nodiscard]] PlayView& play_view() { return *play_; }
    [[nodiscard]] HeuristicDesk& heuristics() { return *desk_; }
    [[nodiscard]] BatchBar& batch_bar() { return *batch_bar_; }
    /// Whether a level, a plan or a save that was asked for is still on its way.
    [[nodiscard]] bool is_busy() const;

    /// Levels, or a solution with the levels beside it. `level` counts from 0.
    void open(const QString& path, std::optional<std::size_t> level = {});
    /// Paths or file: URLs, as a file manager gives them. Solutions go to the heuristic pane. Of the files of levels,
    /// the first is opened and the rest are listed; with none, the first solution brings its own.
    void open_all(QStringList names, std::optional<std::size_t> level = {});

    [[nodiscard]] View& view() const;
    [[nodiscard]] int view_index() const { return view_index_; }
    void show_view(int index);
    /// The next, or with -1 the one before.
    void focus_pane(int direction);
    void to_next_unsolved();
    /// For a logout. Unsaved edits are then kept for next time, so closing does not ask about them.
    void prepare_for_logout();

    /// A plan for the current level is played; anything else is opened as levels.
    void paste();

signals:
    void view_shown(int index);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// A view is made when it is first shown, which keeps start-up short.
    struct Slot {
        Menus::Tab tab;
        std::function<View*()> make;
        View* view = nullptr;
        LevelContext shown{};
    };

    void list_views();
    View* make_checker();
    void lay_out();
    void make_desk();
    void make_menus();
    void connect_notices();
    void connect_parts();
    void take_place_on_screen();
    void show_level();
    void hand_level_to(Slot& slot);
    void refresh();
    void open_text(const QString& text);
    /// Starts the writing of all that has not been saved yet.
    void flush();
    // These ask the user, where something would be lost.
    bool may_leave_progress();
    bool may_leave_edits();

    Storage storage_;
    Preferences preferences_;
    Settings state_;
    Settings unsaved_;
    DraftKeeper draft_keeper_;
    ProgressStore progress_;
    LevelList* level_list_;
    Library library_;
    OwnHeuristics own_;
    SideBar* side_bar_;
    Presenter presenter_;

    PlayView* play_;
    CompareView* comparer_ = nullptr;
    InspectView* inspector_ = nullptr;
    CheckView* checker_ = nullptr;
    std::vector<Slot> slots_;
    QStackedWidget* stack_;
    int view_index_ = 0;
    LogoutWatch logout_;
    Notices* notices_;
    BatchBar* batch_bar_;
    StatusLine* status_;
    std::unique_ptr<HeuristicDesk> desk_;
    std::unique_ptr<Menus> menus_;
};

}  // namespace puzzlescope::ui
