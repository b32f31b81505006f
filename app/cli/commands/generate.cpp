// `generate`: new solvable levels, in the native format.
#include "core/puzzles/generate.h"

#include <set>

#include <QJsonDocument>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/watch.h"
#include "core/formats/native.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::cli {
namespace {

constexpr int most_levels = 10'000;
/// After this many repeats in a row, the recipe is taken to have no more levels to give.
constexpr int most_repeats = 200;

std::string size_help() {
    return "Cells a side, or the number of jugs: " + listed(catalog::styles(), [](const catalog::Style& style) {
               return std::string(style.name) + " " + std::to_string(style.least_size) + "-" +
                      std::to_string(style.most_size) + " (default " + std::to_string(style.default_size) + ")";
           });
}

class Generate final : public Command {
public:
    void declare(Options& options) override {
        const std::string kinds = listed(catalog::styles(), &catalog::Style::name);
        options.positional("KIND", "One of " + kinds, [this, kinds](const std::string& text) {
            if (catalog::find_style(text) == nullptr) fail_choice(text, kinds);
            recipe_.style = text;
        });
        options.add("--seed", "N", "The first level's seed; the rest count up from it (default 1)",
                    [this](const std::string& text) {
                        recipe_.seed = static_cast<std::uint64_t>(whole_number(text, 0, INT64_MAX));
                    });
        options.add("--count", "N", "How many different levels (default 1)", [this](const std::string& text) {
            count_ = static_cast<std::size_t>(whole_number(text, 1, most_levels));
        });
        options.add("--size", "N", size_help(), [this](const std::string& text) { size_ = text; });
        options.add("--difficulty", "N", "From 1 to 5 (default 3)", [this](const std::string& text) {
            recipe_.difficulty =
                static_cast<int>(whole_number(text, catalog::least_difficulty, catalog::most_difficulty));
        });
    }

    Exit run() override {
        const catalog::Style& style = *catalog::find_style(recipe_.style);
        if (size_) recipe_.size = size_for(style, *size_);
        model::LevelList collection;
        collection.title = std::string(style.title) + " from seed " + std::to_string(recipe_.seed);
        const auto progress = [this] { return model::grouped(made_) + " of " + model::grouped(count_) + " levels"; };
        Watch().during({[this] { stop_.request_stop(); }, progress}, [&] { fill(collection.levels); });

        if (made_ > 0) write(stdout, formats::write_native(collection).toStdString());
        if (made_ == count_) return Exit::success;
        tell(stop_.stop_requested()
                 ? "stopped after " + progress()
                 : "made only " + progress() + ", then nothing but repeats; try a greater " + "--size or --difficulty");
        return Exit::failure;
    }

private:
    /// Read last, as its range depends on the kind.
    static int size_for(const catalog::Style& style, const std::string& text) {
        try {
            return static_cast<int>(whole_number(text, style.least_size, style.most_size));
        } catch (const UsageError& error) {
            throw UsageError("--size for " + std::string(style.name) + ": " + error.what());
        }
    }

    void fill(std::vector<model::Level>& levels) {
        std::set<QByteArray> seen;
        catalog::Recipe recipe = recipe_;
        for (int repeats = 0; levels.size() < count_ && repeats < most_repeats; ++recipe.seed) {
            model::Level level = catalog::generate(recipe, stop_.get_token());
            if (!level.puzzle) return;
            const bool is_new =
                seen.insert(QJsonDocument(formats::level_to_json({.puzzle = level.puzzle})).toJson()).second;
            repeats = is_new ? 0 : repeats + 1;
            if (is_new) levels.push_back(std::move(level));
            made_ = levels.size();
        }
    }

    catalog::Recipe recipe_{.style = {}, .seed = 1};
    std::optional<std::string> size_;
    std::size_t count_ = 1;
    std::atomic<std::size_t> made_ = 0;
    std::stop_source stop_;
};

}  // namespace

std::unique_ptr<Command> make_generate() {
    return std::make_unique<Generate>();
}

}  // namespace puzzlescope::cli
