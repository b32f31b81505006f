#include "core/formats/sokoban/finish.h"

#include "core/formats/text/scan.h"
#include "core/model/replay.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {
namespace {

/// The words up to the end of the sentence, in small letters and with a space between them, over any comment marks.
std::string sentence_at(std::string_view text) {
    constexpr std::size_t longest = 200;
    std::string words;
    for (const char letter : text.substr(0, std::min(longest, text.substr(0, longest).find_first_of(".)")))) {
        const char small = to_lower(letter);
        if (small >= 'a' && small <= 'z') {
            words += small;
        } else if (!words.ends_with(' ')) {
            words += ' ';
        }
    }
    return words;
}

bool keeps_keeper_on_goal(std::string_view sentence) {
    const bool names_both = contains(sentence, " box") && contains(sentence, " nor ") && contains(sentence, " keeper");
    const auto has = [&](std::string_view words) { return contains(sentence, words); };
    return names_both && has("goal") && (has(" non") || has(" off ") || has(" outside "));
}

}  // namespace

sokoban::Finish finish_in_comments(std::string_view text) {
    for (const std::string_view word : {"neither", "Neither", "NEITHER"}) {
        for (std::size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
            if (keeps_keeper_on_goal(sentence_at(text.substr(at)))) return sokoban::Finish::on_storage;
        }
    }
    return sokoban::Finish::anywhere;
}

model::Assumption finish_assumption(sokoban::Finish hinted, std::optional<sokoban::Finish> chosen) {
    using sokoban::Finish;
    const Finish finish = chosen.value_or(hinted);
    const std::string guess =
        hinted == Finish::anywhere
            ? "Nothing in the file asks for the keeper on a goal, so it is assumed to be free to end anywhere."
            : "The file's comments want the keeper on a goal too, so it is assumed that it must end on one.";
    const std::string choice = finish == Finish::anywhere ? "The keeper may end anywhere, as chosen."
                                                          : "The keeper must end on a goal, as chosen.";
    std::vector<model::Assumption::Reading> readings{{std::string(name_of(Finish::anywhere)), "Ends anywhere"},
                                                     {std::string(name_of(Finish::on_storage)), "Ends on a goal"}};
    if (hinted == Finish::on_storage) std::ranges::reverse(readings);
    return {chosen ? choice : guess, "finish", std::string(name_of(finish)), std::move(readings), chosen.has_value()};
}

void set_finish(model::Level& level, sokoban::Finish finish) {
    const auto puzzle = std::dynamic_pointer_cast<const sokoban::Puzzle>(level.puzzle);
    if (!puzzle || puzzle->level().finish == finish) return;
    sokoban::Level changed = puzzle->level();
    changed.finish = finish;
    for (std::string& text : puzzle->warnings()) level.warnings.push_back({0, std::move(text)});
    level.puzzle = std::make_shared<sokoban::Puzzle>(std::move(changed));
    level.par.reset();
    const auto fails = [&](const model::StoredSolution& solution) {
        return !model::replay(*level.puzzle, level.puzzle->start(), solution.plan).solves;
    };
    if (std::erase_if(level.solutions, fails) > 0) {
        level.warnings.push_back({0, "a stored solution is left out: it does not end with the player on storage"});
    }
}

}  // namespace puzzlescope::formats
