// The games that the player can go back to, beside the board: the unfinished ones, and then the snapshots.
#pragma once

#include "ui/play/kept_page.h"

namespace puzzlescope::ui {

class GamesPage final : public KeptPage {
    Q_OBJECT

public:
    GamesPage();

    void show_games();
    /// Asks for a name, and keeps the game under it.
    void take_snapshot();

signals:
    void snapshot_wanted();
    void snapshot_taken();

private:
    /// The wish, with a number after it if a snapshot has that name already.
    [[nodiscard]] QString unused_name(const QString& wish) const;
    void go_to_chosen();
    void delete_chosen();

    std::vector<SavedGamePtr> games_;
    QStringList keys_;  ///< For each row: a game's stamp, or a snapshot's name.
    QWidgetList for_chosen_;
};

}  // namespace puzzlescope::ui
