// The entry for sliding tiles in the list of skins, and its words.
#include "ui/boards/skins.h"
#include "ui/boards/tiles/board.h"
#include "ui/boards/tiles/controls.h"
#include "ui/boards/tiles/draft.h"

namespace puzzlescope::ui {
namespace {

struct TilesWords {
    Q_DECLARE_TR_FUNCTIONS(TilesWords)

public:
    static Help help(const model::Puzzle& /*puzzle*/) {
        return {
            tr("Slide the tiles until they match the goal."),
            tr("Use the arrows, or click any tile in line with the gap."),
            {tr("A tile beside the gap can slide into it. A tile that is home shows its full colour."),
             tr("Half of all arrangements cannot reach a given goal."),
             tr("A written plan names the way that the gap goes, as the courses do.")},
            {{tr("Arrows, W A S D"), tr("Slide a tile that way; the View menu can make them move the gap instead")},
             {tr("Click a tile"), tr("Slide it towards the gap, with those between")}},
        };
    }
};

}  // namespace

Skin tiles_skin() {
    return make_skin<tiles::Puzzle, TilesBoard, TilesControls, TilesDraft>(tiles::kind().name, TilesWords::help);
}

}  // namespace puzzlescope::ui
