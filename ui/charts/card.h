// The rounded panel that a table or a board sits in, to match the charts beside it.
#pragma once

#include <QBoxLayout>
#include <QWidget>

namespace puzzlescope::ui {

/// The gap between cards.
inline constexpr int card_gap = 10;

/// Gives a widget the look of a card, and returns its layout.
QVBoxLayout* make_card(QWidget* widget);
/// A new card around this widget, under a title if one is given.
QWidget* card_around(QWidget* content, QWidget* title = nullptr);
/// A title in the weight of a chart's.
QWidget* emphasised(QWidget* label);

/// A layout for cards, with no margins of its own. It fills `owner`, if one is given.
QBoxLayout* card_layout(QBoxLayout::Direction direction, QWidget* owner = nullptr);

}  // namespace puzzlescope::ui
