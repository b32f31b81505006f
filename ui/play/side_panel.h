// The panel beside the board. Each part has a place of its own, which depends only on the window's size.
#pragma once

#include "ui/play/games_page.h"
#include "ui/play/solutions_page.h"
#include "ui/solve/solver_panel.h"

class QBoxLayout;
class QButtonGroup;
class QStackedWidget;

namespace puzzlescope::ui {

class GameButtons;

/// From the top: the solver; the lists, which take all the spare room, or else the options; the search's figures; and
/// the game's buttons. In a short window the figures are a page beside the lists.
class SidePanel final : public QWidget {
    Q_OBJECT

public:
    SidePanel(OwnHeuristics& heuristics, Settings& state);

    [[nodiscard]] SolverPanel& solver() const { return *solver_; }
    [[nodiscard]] SolutionsPage& solutions() const { return *solutions_; }
    [[nodiscard]] GamesPage& games() const { return *games_; }
    /// Where F6 stops.
    [[nodiscard]] QWidgetList panes() const;

    /// The session lasts until the next one is set.
    void set_session(Session& session);
    void show_lists();
    /// Enables the buttons whose commands can be done.
    void offer(const std::function<bool(Command)>& can);

signals:
    void commanded(puzzlescope::ui::Command command);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    enum Page : std::uint8_t { solutions_page, games_page, figures_page };

    QWidget* make_pages();
    void place_figures();

    SolveOptions* options_;
    SearchFigures* figures_;
    SolverPanel* solver_;
    SolutionsPage* solutions_;
    GamesPage* games_;
    GameButtons* buttons_;

    QBoxLayout* column_ = nullptr;
    QBoxLayout* figures_column_ = nullptr;  ///< Of their page.
    QStackedWidget* lists_or_options_;
    QButtonGroup* tabs_;
};

}  // namespace puzzlescope::ui
