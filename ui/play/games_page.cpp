#include "ui/play/games_page.h"

#include <algorithm>

#include "ui/common/shortcuts.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

GamesPage::GamesPage()
    : KeptPage(tr("Games"),
               tr("None yet. Your snapshots are kept here, and so is any game that you leave unfinished.")) {
    for_chosen_ << add_button(0, tr("Go There"), tr("Go to this game"), [this] { go_to_chosen(); });
    QPushButton* take =
        add_button(0, tr("Take a Snapshot…"), tr("Take a snapshot of the game"), [this] { emit snapshot_wanted(); });
    take->setToolTip(with_key(take->accessibleName(), Command::take_snapshot));
    for_chosen_ << add_button(1, tr("Delete"), tr("Delete this game"), [this] { delete_chosen(); });
    add_bring_back_button(tr("Bring back the game that was deleted last"));
    connect(&list(), &KeptList::activated, this, &GamesPage::go_to_chosen);
}

void GamesPage::show_games() {
    // The first row goes on being the chosen one as games are set aside. Any other is followed to its new place.
    const auto was_row = static_cast<qsizetype>(list().chosen_row());
    const QString was = was_row > 0 ? keys_.value(was_row) : QString();
    games_ = session().other_games();
    keys_.clear();

    std::vector<KeptList::Row> rows;
    for (const SavedGamePtr& game : games_) {
        const model::Timeline& timeline = game->timeline;
        const auto ahead = static_cast<Cost>(timeline.steps.size() - timeline.cursor);
        const QString note =
            ahead == 0 ? tr("set aside") : tr("%1 to redo").arg(Words::cost(ahead, model::Metric::moves));
        rows.push_back({{tr("Unfinished"), note}, {whole_text(timeline.cursor)}});
        keys_ << game->stamp;
    }
    for (const formats::Snapshot& snapshot : session().progress().snapshots) {
        rows.push_back({{snapshot.name, tr("snapshot")}, {whole_text(snapshot.timeline.cursor)}});
        keys_ << snapshot.name;
    }
    const qsizetype followed = was_row > 0 ? keys_.indexOf(was) : 0;
    list().show_rows({Words::metric(model::Metric::moves)}, std::move(rows),
                     static_cast<std::size_t>(followed >= 0 ? followed : was_row));
    for (QWidget* button : for_chosen_) button->setEnabled(count() > 0);
}

QString GamesPage::unused_name(const QString& wish) const {
    const std::vector<formats::Snapshot>& snapshots = session().progress().snapshots;
    QString name = wish;
    for (int number = 2; std::ranges::count(snapshots, name, &formats::Snapshot::name) > 0; ++number)
        name = tr("%1 (%2)").arg(wish, QString::number(number));
    return name;
}

void GamesPage::take_snapshot() {
    const QString usual = unused_name(tr("After move %1").arg(session().game().cursor()));
    ask_for_name(
        tr("Snapshot"), tr("A name for the game as it stands:"), usual,
        [this, usual, timeline = session().game().timeline()](const QString& name) {
            session().update({.snapshot = formats::Snapshot{unused_name(name.isEmpty() ? usual : name), timeline}});
            emit snapshot_taken();
        });
}

void GamesPage::go_to_chosen() {
    const std::size_t row = list().chosen_row();
    if (row >= games_.size()) return session().go_to_snapshot(row - games_.size());
    session().go_to_game(SavedGamePtr(games_[row]));
}

void GamesPage::delete_chosen() {
    const std::size_t row = list().chosen_row();
    if (row < games_.size()) return remove({.replaces = games_[row]->stamp}, {.game = *games_[row]});
    const formats::Snapshot& gone = session().progress().snapshots.at(row - games_.size());
    remove({.deleted_snapshot = gone.name}, {.snapshot = gone});
}

}  // namespace puzzlescope::ui
