// The window. It owns the parts and wires them together.
#pragma once

#include <QMainWindow>

#include "ui/library/library.h"
#include "ui/library/progress_store.h"
#include "ui/own/own_heuristics.h"
#include "ui/view.h"
#include "ui/window/preferences.h"

class QStackedWidget;

namespace puzzlescope::ui {

class Banner;
class HeuristicDesk;
class LevelList;
class Menus;
class PlayView;
class SideBar;
class StatusLine;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Places in view_names().
    static constexpr int compare_view = 1;
    static constexpr int inspect_view = 2;

    /// Progress, preferences and new levels are kept under this folder.
    explicit MainWindow(const QString& data_folder);
    ~MainWindow() override;

    [[nodiscard]] Library& library() { return library_; }
    [[nodiscard]] LevelList& level_list() { return *level_list_; }
    [[nodiscard]] Preferences& preferences() { return preferences_; }
    [[nodiscard]] PlayView& play_view() { return *play_; }
    [[nodiscard]] SideBar& side_bar() { return *side_bar_; }
    [[nodiscard]] HeuristicDesk& heuristics() { return *desk_; }

    /// Levels, or a solution with the levels beside it. `level` counts from 0.
    void open(const QString& path, std::optional<std::size_t> level = {});

    [[nodiscard]] QStringList view_names() const;
    [[nodiscard]] View& view() const;
    void show_view(int index);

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
        QString name;
        std::function<View*()> make;
        View* view = nullptr;
        LevelContext shown{};
    };

    void list_views();
    void lay_out();
    void connect_parts();
    void show_level();
    void hand_level_to(Slot& slot);
    void refresh();
    void report(const QString& message);
    void open_text(const QString& text);

    Storage storage_;
    Preferences preferences_;
    Settings state_;
    ProgressStore progress_;
    LevelList* level_list_;
    Library library_;
    OwnHeuristics own_;
    SideBar* side_bar_;

    PlayView* play_;
    std::vector<Slot> slots_;
    QStackedWidget* stack_;
    Banner* notice_;
    StatusLine* status_;
    std::unique_ptr<HeuristicDesk> desk_;
    std::unique_ptr<Menus> menus_;
};

}  // namespace puzzlescope::ui
