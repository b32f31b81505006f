// The list of puzzles as the window sees them: for each, its look, its controls, its editor and its words.
#pragma once

#include "ui/boards/controls.h"
#include "ui/boards/draft.h"

namespace puzzlescope::ui {

struct Help {
    QString goal;  ///< One sentence.
    QString keys;  ///< A few words, for the foot of the window.
    QStringList rules;
    std::vector<std::pair<QString, QString>> controls;
    QString needed_push{};  ///< For a game that cannot be won before a push; see Puzzle::least_pushes().
};

/// The puzzle given to each function is of this skin's kind.
struct Skin {
    std::string_view kind;
    Help (*help)(const model::Puzzle& puzzle);
    BoardPtr (*board)(const model::PuzzlePtr& puzzle);
    std::unique_ptr<Controls> (*controls)(const model::PuzzlePtr& puzzle);
    /// From a null puzzle, a small level to start from.
    std::shared_ptr<Draft> (*draft)(const model::PuzzlePtr& puzzle);
    /// How many times longer than a walker's step one action takes to show.
    int pace = 1;
    /// What a player thinks in, and so what a hint shows and the larger steps go by.
    model::Metric unit = model::Metric::moves;
};

const Skin& skin_of(const model::Kind& kind);

/// A skin whose three classes are each made from a shared pointer to the Puzzle.
template <class Puzzle, class PuzzleBoard, class PuzzleControls, class PuzzleDraft>
Skin make_skin(std::string_view kind, Help (*help)(const model::Puzzle&)) {
    using Pointer = const model::PuzzlePtr&;
    return {
        kind,
        help,
        [](Pointer puzzle) -> BoardPtr {
            return std::make_shared<PuzzleBoard>(std::static_pointer_cast<const Puzzle>(puzzle));
        },
        [](Pointer puzzle) -> std::unique_ptr<Controls> {
            return std::make_unique<PuzzleControls>(std::static_pointer_cast<const Puzzle>(puzzle));
        },
        [](Pointer puzzle) -> std::shared_ptr<Draft> {
            return puzzle ? std::make_shared<PuzzleDraft>(static_cast<const Puzzle&>(*puzzle).level())
                          : std::make_shared<PuzzleDraft>();
        },
    };
}

}  // namespace puzzlescope::ui
