// The robots' entry in the list of skins, and their words.
#include "ui/boards/robots/board.h"
#include "ui/boards/robots/controls.h"
#include "ui/boards/robots/draft.h"
#include "ui/boards/skins.h"

namespace puzzlescope::ui {
namespace {

struct RobotsWords {
    Q_DECLARE_TR_FUNCTIONS(RobotsWords)

public:
    static Help help(const model::Puzzle& /*puzzle*/) {
        return {
            tr("Have the robots push every box onto storage."),
            tr("Choose a robot with Tab, its letter or a click, and move it with the arrows."),
            {tr("One robot moves at a time, and each of its steps counts as a move."),
             tr("A robot walks into a box to push it. It cannot pull, or push two boxes at once."),
             tr("Robots block each other and the boxes, so one may have to make way for another.")},
            {{tr("Tab, Shift+Tab, a letter"), tr("Choose a robot")},
             {tr("Arrows"), tr("Walk and push with the chosen robot; W A S D too, where no robot has that letter")},
             {tr("Click a robot"), tr("Choose it; or drag it to where it should walk")},
             {tr("Click the floor"), tr("Send the chosen robot there")},
             {tr("Click a box"), tr("See where a robot can take it; then click there, or drag it there")}},
        };
    }
};

}  // namespace

Skin robots_skin() {
    Skin skin =
        make_skin<robots::Puzzle, RobotsBoard, RobotsControls, RobotsDraft>(robots::kind().name, RobotsWords::help);
    skin.unit = model::Metric::pushes;
    return skin;
}

}  // namespace puzzlescope::ui
