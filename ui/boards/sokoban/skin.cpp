// Sokoban's entry in the list of skins, and its words.
#include "ui/boards/push_controls.h"
#include "ui/boards/skins.h"
#include "ui/boards/sokoban/board.h"
#include "ui/boards/sokoban/draft.h"

namespace puzzlescope::ui {
namespace {

struct SokobanWords {
    Q_DECLARE_TR_FUNCTIONS(SokobanWords)

public:
    static Help help(const model::Puzzle& puzzle) {
        const sokoban::Level& level = static_cast<const sokoban::Puzzle&>(puzzle).level();
        const QString boxes = level.restrictions.empty() ? tr("Push every box onto storage.")
                                                         : tr("Push each box onto storage that shows its mark.");
        return {
            level.finish == sokoban::Finish::anywhere ? boxes : tr("%1 Then stand on storage yourself.").arg(boxes),
            tr("Walk and push with the arrows, or click a box and then where it should go."),
            {tr("Walk into a box to push it. You cannot pull, or push two boxes at once."),
             tr("A box with a mark counts only on storage that shows that mark, though it may cross any other. "
                "A plain box counts on any storage."),
             tr("There may be more storage than boxes. Some levels want you to end on storage too.")},
            {{tr("Arrows, W A S D"), tr("Walk and push")},
             {tr("Click the floor"), tr("Walk there")},
             {tr("Click a box"), tr("See where it can go; then click there, or drag it there")}},
            tr("Every box starts on storage. To win, push at least one, and end with all stored again."),
        };
    }
};

}  // namespace

Skin sokoban_skin() {
    Skin skin =
        make_skin<sokoban::Puzzle, SokobanBoard, PushControls, SokobanDraft>(sokoban::kind().name, SokobanWords::help);
    skin.unit = model::Metric::pushes;
    return skin;
}

}  // namespace puzzlescope::ui
