#include "tests/support/fuzz_checks.h"

#include "core/formats/native.h"
#include "core/formats/progress/progress.h"
#include "core/formats/read.h"
#include "core/formats/text/plain.h"
#include "core/formats/write.h"
#include "core/model/errors.h"
#include "core/model/replay.h"

namespace puzzlescope::test {
namespace {

void require(bool holds, const std::string& claim) {
    if (!holds) throw std::logic_error("it does not hold that " + claim);
}

bool is_plain(const std::string& text) {
    return formats::plain_text(text) == text && QByteArrayView(text.data(), std::ssize(text)).isValidUtf8();
}

const std::vector<model::PuzzlePtr>& one_of_each_kind() {
    static const std::vector<model::PuzzlePtr> puzzles = [] {
        const model::CollectionPtr levels = formats::read_bytes(R"json([
            {"kind": "sokoban", "board": ["######", "#@$ .#", "#    #", "######"]},
            {"kind": "robots", "board": ["@$ .", "@   "]},
            {"kind": "snowman", "board": ["?sA  ", "  X  "]},
            {"kind": "tiles", "width": 3, "tiles": [1, 2, 5, 3, 4, 0, 6, 7, 8]},
            {"kind": "jugs", "capacities": [3, 4, 4], "goal": [null, 1, null]},
            {"kind": "rushhour", "rows": 3, "columns": 5, "wrap": true, "goal": {"at": [4, 0], "direction": "E"},
             "vehicles": [{"name": "A", "at": [0, 0], "length": 2, "horizontal": true, "goal": true},
                          {"name": "A \"2\"", "at": [3, 0], "length": 2, "horizontal": false}]}])json");
        std::vector<model::PuzzlePtr> all;
        for (std::size_t index = 0; index < levels->size(); ++index) all.push_back(levels->level(index).puzzle);
        return all;
    }();
    return puzzles;
}

/// Solutions that are millions of steps long are within the limits, but would leave a fuzzer no time for the rest.
bool is_slow(const Plan& plan) {
    return plan.size() > 20'000;
}

void check_level(const model::Level& level) {
    require(level.fault.has_value() == (level.puzzle == nullptr), "a level has a puzzle or a fault");
    require(is_plain(level.title) && is_plain(level.author) && is_plain(level.comment), "a level's text is plain");
    require(!level.fault || is_plain(level.fault->text), "a fault is plain text");
    for (const model::Remark& warning : level.warnings) require(is_plain(warning.text), "a warning is plain text");
    for (const model::Assumption& assumption : level.assumptions)
        require(is_plain(assumption.text), "an assumption is plain text");
    for (const model::StoredSolution& solution : level.solutions) {
        require(is_slow(solution.plan) || model::replay(*level.puzzle, level.puzzle->start(), solution.plan).solves,
                "a stored solution solves");
    }
}

void check_copy(const model::Puzzle& puzzle) {
    const std::string copied = formats::position_text(puzzle, puzzle.start());
    const model::PuzzlePtr pasted = formats::read_bytes(QByteArray::fromStdString(copied))->level(0).puzzle;
    require(pasted->actions(pasted->start()).size() == puzzle.actions(puzzle.start()).size(), "a position reads back");
}

void check_writers(const model::LevelList& levels) {
    const QByteArray native = formats::write_native(levels);
    require(formats::write_native(*formats::read_bytes(native)) == native, "the native format reads back");
    QByteArray sok;
    try {
        sok = formats::write_sok(levels);
    } catch (const formats::WriteError&) {
        return;
    }
    const model::CollectionPtr back = formats::read_bytes(sok);
    require(back->size() == levels.size() && formats::write_sok(*back) == sok, ".sok reads back");
}

}  // namespace

void check_levels(const QByteArray& bytes) {
    model::CollectionPtr collection;
    try {
        collection = formats::read_bytes(bytes);
    } catch (const formats::ReadError& error) {
        return require(is_plain(error.what()), "a refusal is plain text");
    }
    model::LevelList sound;
    static_cast<model::Collection&>(sound) = *collection;
    for (std::size_t index = 0; index < std::min<std::size_t>(collection->size(), 8); ++index) {
        const model::Level level = collection->level(index);
        require(level.title == collection->title_of(index), "a level's title is the listed one");
        check_level(level);
        if (level.puzzle) check_copy(*level.puzzle);
        if (level.puzzle && std::ranges::none_of(level.solutions, is_slow, &model::StoredSolution::plan)) {
            sound.levels.push_back(level);
        }
    }
    if (!sound.levels.empty()) check_writers(sound);
}

void check_reader(const formats::Format& format, const QByteArray& bytes) {
    // The size picks the choices, so that every sample is a seed as it stands.
    formats::ReadOptions options;
    if (bytes.size() % 4 == 0) {
        options.choices = {formats::NamedGoal::second_board, "B", formats::Legend::parse("player=@P,box=$B")};
    } else if (bytes.size() % 4 == 1) {
        options.choices.tile_goal = formats::NamedGoal::snail;
    }
    std::shared_ptr<formats::LazyCollection> collection;
    try {
        collection = formats::read_any_format(bytes, options, std::array{&format});
    } catch (const formats::Fault&) {
        return;
    }
    const std::size_t lines = formats::count_lines(collection->text()) + 1;
    for (const model::Remark& warning : collection->warnings) {
        require(is_plain(warning.text) && warning.line <= lines, "a file's warning is plain, and on one of its lines");
    }
    for (std::size_t index = 0; index < std::min<std::size_t>(collection->size(), 4); ++index) {
        const model::Level level = collection->level(index);
        check_level(level);
        require(!level.fault || level.fault->line <= lines, "a fault is on one of the file's lines");
        require(index == 0 || collection->line_of(index - 1) <= collection->line_of(index) ||
                    &format == &formats::python_format,
                "levels are in the file's order");
    }
}

void check_plan(const QByteArray& bytes) {
    for (const model::PuzzlePtr& puzzle : one_of_each_kind()) {
        Plan plan;
        try {
            plan = puzzle->read_plan(std::string_view(bytes.begin(), bytes.end()));
        } catch (const model::BadPlan& error) {
            require(is_plain(error.what()), "a refusal is plain text");
            continue;
        }
        if (is_slow(plan)) return;
        for (const Action action : plan) require(!puzzle->action_name(action).empty(), "every step has a name");
        plan.resize(model::replay(*puzzle, puzzle->start(), plan).illegal_step.value_or(plan.size()));
        require(puzzle->read_plan(puzzle->write_plan(puzzle->start(), plan)) == plan, "a plan reads back");
    }
}

void check_progress(const QByteArray& bytes) {
    for (const model::PuzzlePtr& puzzle : one_of_each_kind()) {
        formats::Progress progress;
        try {
            progress = formats::progress_from_json(*puzzle, formats::parse_stored(bytes, formats::progress_format));
        } catch (const formats::Damaged&) {
            continue;
        }
        for (const formats::SavedSolution& solution : progress.solutions) {
            require(model::replay(*puzzle, puzzle->start(), solution.plan).solves, "a saved solution solves");
        }
        const QJsonObject written = formats::progress_to_json(*puzzle, progress);
        require(formats::progress_to_json(*puzzle, formats::progress_from_json(*puzzle, written)) == written,
                "progress reads back");
    }
}

}  // namespace puzzlescope::test
