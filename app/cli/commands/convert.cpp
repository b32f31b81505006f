// `convert`: writes the chosen levels in another format.
#include "app/cli/console.h"
#include "app/cli/input.h"
#include "core/formats/native.h"
#include "core/formats/write.h"

namespace puzzlescope::cli {
namespace {

struct Target {
    std::string_view name;
    QByteArray (*write)(const model::Collection&);
};

constexpr std::array<Target, 2> targets{{{"json", formats::write_native}, {"sok", formats::write_sok}}};

/// Some of another collection's levels, still built only one at a time.
class Selection final : public model::Collection {
public:
    explicit Selection(const model::Collection& whole) : Collection(whole), whole_(&whole) {}

    [[nodiscard]] std::size_t size() const override { return numbers.size(); }
    [[nodiscard]] model::Level level(std::size_t index) const override { return whole_->level(numbers[index] - 1); }
    [[nodiscard]] std::string title_of(std::size_t index) const override {
        return whole_->title_of(numbers[index] - 1);
    }

    std::vector<std::size_t> numbers;

private:
    const model::Collection* whole_;
};

class Convert final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        const auto choose = [this](const std::string& text) {
            target_ = std::ranges::find(targets, text, &Target::name);
            if (target_ == targets.end()) fail_choice(text, listed(targets, &Target::name));
        };
        options.add("--to", "FORMAT", listed(targets, &Target::name), choose).required = true;
    }

    Exit run() override {
        Selection selection(input_.collection());
        const Exit status = input_.for_each_level([&](const NumberedLevel& level) {
            selection.numbers.push_back(level.number);
            return Exit::success;
        });
        if (selection.size() == 0) return status;
        try {
            const QByteArray bytes = target_->write(selection);
            write(stdout, std::string_view(bytes.begin(), bytes.end()));
        } catch (const formats::WriteError& error) {
            const std::optional<std::size_t> index = error.level();
            tell("nothing was written: " + (index ? "level " + std::to_string(selection.numbers[*index]) + ": " : "") +
                 error.what());
            return Exit::bad_input;
        }
        if (status != Exit::success) tell("the broken levels are left out, so those after them have lower numbers");
        return status;
    }

private:
    Input input_;
    const Target* target_ = nullptr;
};

}  // namespace

std::unique_ptr<Command> make_convert() {
    return std::make_unique<Convert>();
}

}  // namespace puzzlescope::cli
