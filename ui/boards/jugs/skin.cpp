// The entry for water jugs in the list of skins, and its words.
#include "ui/boards/jugs/board.h"
#include "ui/boards/jugs/controls.h"
#include "ui/boards/jugs/draft.h"
#include "ui/boards/skins.h"

namespace puzzlescope::ui {
namespace {

struct JugsWords {
    Q_DECLARE_TR_FUNCTIONS(JugsWords)

public:
    static Help help(const model::Puzzle& puzzle) {
        const std::optional<int> amount = static_cast<const jugs::Puzzle&>(puzzle).level().goal_in_any;
        return {
            amount ? tr("Measure out exactly %1, in whichever jug.").arg(*amount)
                   : tr("Bring the water to each marked line."),
            tr("Click a tap, a drain, or two jugs in turn. Keys: ← → choose, ↑ fills, ↓ empties, Enter lifts."),
            {tr("You can fill a jug to the top, empty it, or pour it into another."),
             tr("Pouring stops when the one jug is empty or the other is full."),
             amount ? tr("It is enough for one jug to reach its line.")
                    : tr("A jug with no line may end with any amount.")},
            {{tr("Left, Right, Tab, a letter"), tr("Choose a jug")},
             {tr("Up, Down"), tr("Fill it, empty it")},
             {tr("Enter"), tr("Lift it; then Enter again, or a letter, pours it into the chosen jug")},
             {tr("Click a tap or a drain"), tr("Fill or empty its jug")},
             {tr("Click or drag a jug"), tr("Take it to another jug, a tap or a drain")}},
        };
    }
};

}  // namespace

Skin jugs_skin() {
    Skin skin = make_skin<jugs::Puzzle, JugsBoard, JugsControls, JugsDraft>(jugs::kind().name, JugsWords::help);
    skin.pace = 9;  // A jug is lifted, carried, tipped and put back.
    return skin;
}

}  // namespace puzzlescope::ui
