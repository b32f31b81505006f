// `tables`: the large 15-puzzle tables in the user's cache folder.
#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/search_options.h"
#include "app/cli/watch.h"
#include "core/formats/paths.h"
#include "core/model/text/json.h"
#include "core/model/text/numbers.h"
#include "core/puzzles/tiles/large_tables.h"

namespace puzzlescope::cli {
namespace {

namespace large_tables = tiles::large_tables;
using large_tables::Status;

class Tables final : public Command {
public:
    void declare(Options& options) override {
        options.positional("ACTION", "build, status or clear", [this](const std::string& text) {
            if (text != "build" && text != "status" && text != "clear") fail_choice(text, "build, status, clear");
            action_ = text;
        });
        declare_limits(options, limits_);
        options.flag("--json", "Print the status as a JSON object", json_);
    }

    Exit run() override {
        if (action_ == "clear") large_tables::clear();
        const bool stopped = action_ == "build" && !build();
        if (stopped) tell("Stopped before the tables were built.");
        report(large_tables::status());
        return stopped ? Exit::failure : Exit::success;
    }

private:
    bool build() {
        std::stop_source stop;
        std::atomic<double> share = 0;
        bool built = false;
        Watch().during(
            {[&] { stop.request_stop(); },
             [&] { return "Building the tables: " + model::fixed(share * 100, 0) + "%"; }},
            [&] { built = large_tables::build([&](double done) { share = done; }, stop.get_token(), limits_); });
        return built;
    }

    void report(Status status) const {
        const std::string file = formats::native_bytes(formats::path_from_system(large_tables::file()));
        const std::string size = std::to_string(large_tables::disk_megabytes) + " MB";
        if (json_) {
            const std::string_view name = status == Status::ready     ? "ready"
                                          : status == Status::missing ? "missing"
                                                                      : "damaged";
            print_json(model::JsonObject().add("status", name).add("file", file));
        } else if (status == Status::ready) {
            print("The large tables are ready: " + file + ", " + size);
        } else if (status == Status::missing) {
            print("The large tables are not built. `tables build` writes " + size + " to " + file);
        } else {
            print("The large tables are damaged or of another version, and are not used. `tables build` replaces " +
                  file);
        }
    }

    std::string action_;
    search::Limits limits_;
    bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> make_tables() {
    return std::make_unique<Tables>();
}

}  // namespace puzzlescope::cli
