#include "ui/play/side_panel.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QEvent>
#include <QStackedWidget>

#include "ui/play/game_buttons.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

/// A page that scrolls if it is given less height than it needs. Returns the page, and the layout to fill it through.
std::pair<QWidget*, QBoxLayout*> make_scrolling_page() {
    auto* content = new QWidget;
    set_role(content, "panel");
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 0, 0, 0);
    column->addStretch(1);
    return {make_scrolling(content), column};
}

}  // namespace

SidePanel::SidePanel(OwnHeuristics& heuristics, Settings& state)
    : options_(new SolveOptions(heuristics, state)),
      figures_(new SearchFigures),
      solver_(new SolverPanel(*options_, *figures_)),
      solutions_(new SolutionsPage),
      games_(new GamesPage),
      buttons_(new GameButtons),
      lists_or_options_(new QStackedWidget),
      tabs_(new QButtonGroup(this)) {
    const auto [options_page, options_column] = make_scrolling_page();
    options_column->insertWidget(0, options_);
    lists_or_options_->addWidget(make_pages());
    lists_or_options_->addWidget(options_page);

    auto* content = new QWidget;
    column_ = new QVBoxLayout(content);
    column_->addWidget(solver_);
    column_->addWidget(lists_or_options_, 1);
    column_->addWidget(figures_);
    QWidget* scrolling = make_side_panel(content, 38);
    column_->setContentsMargins(14, 12, 14, 6);
    column_->setSpacing(10);

    buttons_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins(0, 0, 0, 0);
    whole->setSpacing(0);
    whole->addWidget(scrolling, 1);
    whole->addWidget(buttons_);

    connect(solver_, &SolverPanel::options_toggled, this,
            [this](bool are_wanted) { lists_or_options_->setCurrentIndex(are_wanted ? 1 : 0); });
    connect(options_, &SolveOptions::changed, this, [this] {
        if (solutions_->count() > 0) show_lists();
    });
    connect(solver_, &SolverPanel::commanded, this, &SidePanel::commanded);
    connect(buttons_, &GameButtons::commanded, this, &SidePanel::commanded);
    connect(solutions_, &SolutionsPage::shortening_wanted, this, [this] { emit commanded(Command::shorten); });
    connect(games_, &GamesPage::snapshot_wanted, this, [this] { emit commanded(Command::take_snapshot); });
    connect(games_, &GamesPage::snapshot_taken, this, [this] { tabs_->button(games_page)->setChecked(true); });
}

QWidget* SidePanel::make_pages() {
    auto* stack = new QStackedWidget;
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    const auto add_page = [&](QWidget* page, const QString& name) {
        auto* tab = new QToolButton;
        tab->setText(name);
        tab->setAccessibleName(name);
        tab->setCheckable(true);
        tab->setFocusPolicy(Qt::TabFocus);
        // A tab keeps its width when the count in its text changes.
        tab->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        set_role(tab, "page");
        row->addWidget(tab, page == solutions_ || page == games_ ? 4 : 3);
        tabs_->addButton(tab, stack->addWidget(page));
    };
    const auto [figures_holder, figures_column] = make_scrolling_page();
    figures_column_ = figures_column;
    add_page(solutions_, tr("Solutions"));
    add_page(games_, tr("Games"));
    add_page(figures_holder, tr("Search"));
    tabs_->button(solutions_page)->setChecked(true);
    connect(tabs_, &QButtonGroup::idToggled, stack, [stack](int page, bool is_on) {
        if (is_on) stack->setCurrentIndex(page);
    });

    auto* pages = new QWidget;
    auto* column = new QVBoxLayout(pages);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addLayout(row);
    column->addWidget(stack, 1);
    return pages;
}

void SidePanel::place_figures() {
    constexpr int least_lines = 41;  // With the figures below it, the list then still shows two rows.
    const bool is_tall = height() >= fontMetrics().height() * least_lines;
    tabs_->button(figures_page)->setVisible(!is_tall);
    if (is_tall && tabs_->checkedId() == figures_page) tabs_->button(solutions_page)->setChecked(true);

    QBoxLayout* place = is_tall ? column_ : figures_column_;
    if (place->indexOf(figures_) >= 0) return;
    place->insertWidget(is_tall ? -1 : 0, figures_);
    figures_->show();
}

void SidePanel::resizeEvent(QResizeEvent* /*event*/) {
    place_figures();
}

void SidePanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) place_figures();
}

QWidgetList SidePanel::panes() const {
    return {solver_, lists_or_options_, buttons_};
}

void SidePanel::set_session(Session& session) {
    solutions_->set_session(session);
    games_->set_session(session);
}

void SidePanel::show_lists() {
    solutions_->show_solutions(options_->chosen_metric());
    games_->show_games();
    const auto show_count = [this](Page page, int count) {
        QAbstractButton& tab = *tabs_->button(page);
        const QString name = tab.accessibleName();
        tab.setText(count == 0 ? name : tr("%1 %2").arg(name, whole_text(count)));
        tab.setAccessibleDescription(whole_text(count));
    };
    show_count(solutions_page, solutions_->count());
    show_count(games_page, games_->count());
}

void SidePanel::offer(const std::function<bool(Command)>& can) {
    solver_->offer(can);
    solutions_->offer_shortening(can(Command::shorten));
    buttons_->offer(can);
}

}  // namespace puzzlescope::ui
