// Snowman's entry in the list of skins, and its words.
#include "ui/boards/push_controls.h"
#include "ui/boards/skins.h"
#include "ui/boards/snowman/board.h"
#include "ui/boards/snowman/draft.h"

namespace puzzlescope::ui {
namespace {

struct SnowmanWords {
    Q_DECLARE_TR_FUNCTIONS(SnowmanWords)

public:
    static Help help(const model::Puzzle& /*puzzle*/) {
        return {
            tr("Stack the big, medium and small ball on the star, in that order."),
            tr("Walk and push with the arrows, or click a ball and then where it should go."),
            {tr("Walk into a ball to push it. It can roll onto snow, or up onto a bigger ball."),
             tr("Walk into a stack of two to knock the top ball off, onto empty snow. The robot stays where it is."),
             tr("A finished snowman never moves, so build it on the star.")},
            {{tr("Arrows, W A S D"), tr("Walk and push")},
             {tr("Click the snow"), tr("Walk there")},
             {tr("Click a ball"), tr("See where it can go; then click there, or drag it there")}},
        };
    }
};

}  // namespace

Skin snowman_skin() {
    Skin skin =
        make_skin<snowman::Puzzle, SnowmanBoard, PushControls, SnowmanDraft>(snowman::kind().name, SnowmanWords::help);
    skin.unit = model::Metric::pushes;
    return skin;
}

}  // namespace puzzlescope::ui
