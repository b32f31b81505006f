#include "ui/boards/skins.h"

#include <stdexcept>

namespace puzzlescope::ui {

// Each is defined in its puzzle's folder, in skin.cpp.
Skin snowman_skin();
Skin sokoban_skin();
Skin rush_hour_skin();
Skin tiles_skin();
Skin jugs_skin();
Skin robots_skin();

const Skin& skin_of(const model::Kind& kind) {
    static const std::array skins{snowman_skin(), sokoban_skin(), rush_hour_skin(),
                                  tiles_skin(),   jugs_skin(),    robots_skin()};
    for (const Skin& skin : skins) {
        if (skin.kind == kind.name) return skin;
    }
    throw std::logic_error("the window has no skin for " + std::string(kind.name));
}

}  // namespace puzzlescope::ui
