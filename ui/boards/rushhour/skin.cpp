// Rush Hour's entry in the list of skins, and its words.
#include "ui/boards/rushhour/board.h"
#include "ui/boards/rushhour/controls.h"
#include "ui/boards/rushhour/draft.h"
#include "ui/boards/skins.h"

namespace puzzlescope::ui {
namespace {

struct RushHourWords {
    Q_DECLARE_TR_FUNCTIONS(RushHourWords)

public:
    static Help help(const model::Puzzle& puzzle) {
        const bool wraps = static_cast<const rushhour::Puzzle&>(puzzle).level().wrap;
        return {
            wraps ? tr("Park the red car with its nose at the chequered line; the edges wrap around.")
                  : tr("Drive the red car up to the chequered line."),
            tr("Drag a vehicle, or choose it with Tab or its letter and use the arrows."),
            {tr("A vehicle moves only forwards and backwards, and never through another."),
             tr("The goal is reached when a red vehicle's nose is on the goal cell, at the chequered line."),
             tr("On a board that wraps, a vehicle that leaves one edge comes in at the opposite one."),
             tr("A move is one cell. A slide is one vehicle going any distance.")},
            {{tr("Tab, Shift+Tab, a letter"), tr("Choose a vehicle")},
             {tr("Arrows"), tr("Move the chosen vehicle; W A S D too, where no vehicle has that letter")},
             {tr("Drag a vehicle"), tr("Slide it, across the edge too")},
             {tr("Click the road"), tr("Send the chosen vehicle there")}},
        };
    }
};

}  // namespace

Skin rush_hour_skin() {
    Skin skin = make_skin<rushhour::Puzzle, RushHourBoard, RushHourControls, RushHourDraft>(rushhour::kind().name,
                                                                                            RushHourWords::help);
    skin.unit = model::Metric::slides;
    return skin;
}

}  // namespace puzzlescope::ui
