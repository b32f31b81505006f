#include "ui/picker/options_button.h"

#include <QMenu>
#include <QWidgetAction>

#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

OptionsButton::OptionsButton(LimitFields::Use use)
    : QPushButton(tr("Options")), form_(new QFormLayout(new QWidget)), fields_(new LimitFields(use, *form_)) {
    setAccessibleName(tr("Options"));
    setFocusPolicy(Qt::TabFocus);
    set_role(this, "menu");
    setMenu(new QMenu(this));
    auto* holder = new QWidgetAction(menu());
    holder->setDefaultWidget(form_->parentWidget());
    menu()->addAction(holder);

    // A budget changes what the results mean, so it is never out of sight.
    connect(fields_, &LimitFields::budget_changed, this, [this] {
        const std::uint64_t budget = fields_->limits().max_expanded;
        setText(budget == search::no_budget ? tr("Options")
                                            : tr("Budget %1").arg(compact_text(static_cast<double>(budget))));
    });
}

}  // namespace puzzlescope::ui
