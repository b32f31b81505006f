#include "app/cli/animate.h"

#include <algorithm>

#include "app/cli/console.h"
#include "app/cli/watch.h"
#include "core/formats/text/plain.h"
#include "core/search/platform.h"

namespace puzzlescope::cli {
namespace {

void pause(double seconds) {
    for (constexpr double slice = 0.02; seconds > 0 && !interrupted(); seconds -= slice) {
        std::this_thread::sleep_for(std::chrono::duration<double>(std::min(seconds, slice)));
    }
}

}  // namespace

void animate(const model::Puzzle& puzzle, const Plan& plan, double seconds, std::FILE* stream) {
    const bool in_place = platform::is_terminal(stream);
    model::Position position = puzzle.start();
    std::string caption = "start";
    std::string erase;
    for (std::size_t step = 0; !interrupted(); ++step) {
        const std::string frame = painted(puzzle.picture(position), stream) + caption + '\n';
        // A line that wrapped would throw off the count of lines to go back.
        write(stream, in_place ? erase.append("\x1b[?7l").append(frame).append("\x1b[?7h") : frame + '\n');
        if (step == plan.size()) return;
        erase = "\x1b[" + std::to_string(std::ranges::count(frame, '\n')) + "A\x1b[J";
        pause(seconds);
        puzzle.apply(position, plan[step]);
        caption = "step " + std::to_string(step + 1) + " of " + std::to_string(plan.size()) + ": " +
                  formats::plain_line(puzzle.action_name(plan[step]));
    }
}

}  // namespace puzzlescope::cli
