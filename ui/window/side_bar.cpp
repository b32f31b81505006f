#include "ui/window/side_bar.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QSplitter>

#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

SideBar::SideBar(QWidget* levels) : tab_row_(new QWidget), tabs_(new QButtonGroup(this)), pages_{levels, nullptr} {
    set_role(tab_row_, "panel");
    auto* row = new QHBoxLayout(tab_row_);
    row->setContentsMargins(10, 6, 10, 0);
    row->setSpacing(2);
    for (const QString& name : {tr("Levels"), tr("Your heuristic")}) {
        auto* tab = new QToolButton;
        tab->setText(name);
        tab->setCheckable(true);
        tab->setFocusPolicy(Qt::TabFocus);
        set_role(tab, "tab");
        tabs_->addButton(tab, row->count());
        row->addWidget(tab);
    }
    row->addStretch();
    tabs_->button(0)->setChecked(true);
    tab_row_->hide();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(tab_row_);
    column->addWidget(levels, 1);
    connect(tabs_, &QButtonGroup::idClicked, this, [this](int page) { emit page_wanted(static_cast<Page>(page)); });
}

void SideBar::add_heuristic_page(QWidget* pane) {
    pages_.back() = pane;
    pane->hide();
    static_cast<QBoxLayout*>(layout())->addWidget(pane, 1);
}

void SideBar::offer_heuristic(bool offered) {
    tab_row_->setVisible(offered);
    if (!offered) turn_to(Page::levels);
}

void SideBar::turn_to(Page page) {
    const auto from = static_cast<std::size_t>(std::exchange(page_, page));
    const auto to = static_cast<std::size_t>(page);
    if (from == to) return;
    if (isVisible()) widths_[from] = width();
    tabs_->button(static_cast<int>(to))->setChecked(true);
    pages_[from]->hide();
    pages_[to]->show();
    layout()->activate();
    if (auto* splitter = qobject_cast<QSplitter*>(parentWidget())) {
        splitter->setSizes({widths_[to], std::max(splitter->width() - widths_[to], widths_[to])});
    }
}

}  // namespace puzzlescope::ui
