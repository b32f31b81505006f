// `solve`: searches each chosen level.
#include "app/cli/solving.h"

namespace puzzlescope::cli {
namespace {

class Solve final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        solving_.declare(options);
    }

    Exit run() override {
        solving_.prepare();
        const Exit status = input_.for_each_level([this](const NumberedLevel& level) { return solving_.solve(level); });
        solving_.print_summary();
        return status;
    }

private:
    Input input_;
    Solving solving_;
};

}  // namespace

std::unique_ptr<Command> make_solve() {
    return std::make_unique<Solve>();
}

}  // namespace puzzlescope::cli
