#include "ui/charts/card.h"

#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

QVBoxLayout* make_card(QWidget* widget) {
    set_role(widget, "card");
    auto* layout = new QVBoxLayout(widget);
    layout->setContentsMargins(10, 7, 10, 7);
    layout->setSpacing(4);
    return layout;
}

QWidget* card_around(QWidget* content, QWidget* title) {
    auto* card = new QWidget;
    QVBoxLayout* layout = make_card(card);
    if (title != nullptr) layout->addWidget(emphasised(title));
    layout->addWidget(content, 1);
    return card;
}

QWidget* emphasised(QWidget* label) {
    QFont font;
    font.setWeight(QFont::DemiBold);
    label->setFont(font);
    return label;
}

QBoxLayout* card_layout(QBoxLayout::Direction direction, QWidget* owner) {
    auto* layout = new QBoxLayout(direction, owner);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(card_gap);
    return layout;
}

}  // namespace puzzlescope::ui
