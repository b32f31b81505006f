#include "core/formats/sokoban/puzzlescript_game.h"

#include <set>
#include <utility>

#include "core/formats/fault.h"
#include "core/formats/sokoban/legend.h"

namespace puzzlescope::formats {
namespace {

using Objects = std::set<std::string>;

[[noreturn]] void fail_as_other_game(std::size_t line, const std::string& cause) {
    throw Fault(line, "this PuzzleScript game is not plain Sokoban: " + cause);
}

std::vector<Passage> lines_under(const ScriptSections& sections, const std::string& heading) {
    const auto section = sections.find(heading);
    return section == sections.end() ? std::vector<Passage>() : section->second;
}

bool share_an_object(const Objects& a, const Objects& b) {
    return std::ranges::any_of(a, [&](const std::string& object) { return b.contains(object); });
}

/// The objects that each name stands for, whether all of them together or any one.
class ScriptNames {
public:
    ScriptNames(const ScriptSections& sections, bool is_case_sensitive) : is_case_sensitive_(is_case_sensitive) {
        // An object is a line with its names, one with its colours, and perhaps the rows of a picture.
        bool colours_follow = false;
        for (const Passage line : lines_under(sections, "objects")) {
            if (std::exchange(colours_follow, false)) continue;
            const std::vector<std::string_view> names = split(line.text, " \t");
            if (names.size() == 1 && names[0].size() > 1 && consists_of(names[0], ".0123456789")) continue;
            for (const std::string_view name : names) meanings_[key_of(name)] = {key_of(names[0])};
            colours_follow = true;
        }
        for (const Passage line : lines_under(sections, "legend")) take_definition(line);
    }

    [[nodiscard]] Objects operator[](std::string_view name) const {
        const auto meaning = meanings_.find(key_of(name));
        return meaning == meanings_.end() ? Objects() : meaning->second;
    }
    [[nodiscard]] const std::map<std::string, Objects>& all() const { return meanings_; }

private:
    /// A name of one letter may be told from another by its case. Longer ones hardly ever are.
    [[nodiscard]] std::string key_of(std::string_view name) const {
        return is_case_sensitive_ && name.size() == 1 ? std::string(name) : in_small_letters(name);
    }

    /// "@ = Crate and Target". The name may itself be '='.
    void take_definition(Passage line) {
        const std::size_t equals = line.text.find('=', 1);
        if (equals == std::string_view::npos)
            throw Fault(line.line, in_quotes(line.text) + " is not a line of a legend, such as \"P = Player\"");
        Objects objects;
        for (const std::string_view name : split(line.text.substr(equals + 1), " \t")) objects.merge((*this)[name]);
        meanings_[key_of(trim(line.text.substr(0, equals)))] = std::move(objects);
    }

    bool is_case_sensitive_;
    std::map<std::string, Objects> meanings_;
};

/// The name of what is pushed, if the rule is "[ > Player | Crate ] -> [ > Player | > Crate ]" with at most a sound.
std::optional<std::string> pushed_by(std::string_view rule) {
    std::string text = in_small_letters(rule);
    std::erase_if(text, is_space);
    constexpr std::string_view start = "[>player|";
    const std::size_t end = text.find(']');
    if (!text.starts_with(start) || end == std::string::npos) return std::nullopt;
    const std::string crate = text.substr(start.size(), end - start.size());
    const std::string push = std::string(start) + crate + "]->[>player|>" + crate + ']';
    const bool is_push = text.starts_with(push) && consists_of(text.substr(push.size()), "sfx0123456789");
    return is_push ? std::optional(crate) : std::nullopt;
}

Objects crates_of(const ScriptSections& sections, const ScriptNames& names) {
    Objects crates;
    for (const Passage rule : lines_under(sections, "rules")) {
        Objects pushed = names[pushed_by(rule.text).value_or("")];
        if (pushed.empty()) fail_as_other_game(rule.line, "it has the rule " + in_quotes(rule.text, 60));
        crates.merge(pushed);
    }
    if (crates.empty()) fail_as_other_game(0, "it has no rule for pushing a crate");
    return crates;
}

/// Whatever shares a layer with the player and the crates is in their way.
Objects walls_of(const ScriptSections& sections, const ScriptNames& names, const Objects& movers) {
    for (const Passage line : lines_under(sections, "collisionlayers")) {
        Objects layer;
        for (const std::string_view name : split(line.text, " \t,")) layer.merge(names[name]);
        if (!share_an_object(layer, movers)) continue;
        if (!std::ranges::includes(layer, movers)) break;
        for (const std::string& mover : movers) layer.erase(mover);
        return layer;
    }
    fail_as_other_game(0, "its player and its crates are not in one collision layer");
}

/// Sets what the game wants, and returns its targets.
Objects take_win_conditions(ScriptGame& game, const ScriptSections& sections, const ScriptNames& names,
                            const Objects& crates) {
    Objects targets;
    for (const Passage line : lines_under(sections, "winconditions")) {
        const std::vector<std::string_view> words = split(line.text, " \t");
        const bool is_all_on = words.size() == 4 && equal_in_any_case(words[0], "all");
        const bool is_of_crates = is_all_on && names[words[1]] == crates;
        const bool is_of_targets = is_all_on && names[words[3]] == crates;
        const Objects other = is_of_crates != is_of_targets ? names[words[is_of_crates ? 3 : 1]] : Objects();
        if (other.empty() || (!targets.empty() && other != targets))
            fail_as_other_game(line.line, "it is won by " + in_quotes(line.text, 60));
        targets = other;
        game.wants_every_crate |= is_of_crates;
        game.wants_every_target |= is_of_targets;
    }
    if (targets.empty()) fail_as_other_game(0, "it is not won by crates on targets");
    return targets;
}

}  // namespace

std::string without_script_comments(std::string_view text) {
    std::string bare;
    std::size_t depth = 0;
    for (Lines lines({text}); !lines.done(); bare += '\n') {
        const std::string_view line = lines.take().text;
        // A message is shown as it stands, brackets and all.
        const bool is_message = depth == 0 && starts_in_any_case(trim_start(line), "message");
        for (const char letter : line) {
            depth += letter == '(' && !is_message ? 1 : 0;
            bare += depth > 0 ? ' ' : letter;
            depth -= letter == ')' && depth > 0 ? 1 : 0;
        }
    }
    return bare;
}

ScriptSections script_sections(std::string_view text) {
    static const std::vector<std::string_view> headings =
        split("objects legend sounds collisionlayers rules winconditions levels", " ");
    ScriptSections sections;
    std::vector<Passage>* section = &sections[""];
    for (Lines lines({text}); !lines.done();) {
        Passage line = lines.take();
        line.text = trim(line.text);
        const auto is_it = [&](std::string_view heading) { return equal_in_any_case(line.text, heading); };
        if (std::ranges::any_of(headings, is_it)) {
            section = &sections[in_small_letters(line.text)];
        } else if (!consists_of(line.text, "=")) {
            section->push_back(line);
        }
    }
    return sections;
}

ScriptGame::ScriptGame(const ScriptSections& sections) {
    for (const Passage line : lines_under(sections, "")) is_case_sensitive |= line.text == "case_sensitive";
    const ScriptNames names(sections, is_case_sensitive);
    const Objects players = names["player"];
    const Objects crates = crates_of(sections, names);
    const Objects targets = take_win_conditions(*this, sections, names, crates);
    if (players.empty()) fail_as_other_game(0, "it has no player");
    Objects movers = players;
    movers.insert(crates.begin(), crates.end());
    const Objects walls = walls_of(sections, names, movers);
    if (share_an_object(targets, walls) || share_an_object(targets, movers))
        fail_as_other_game(0, "its targets are in the player's collision layer");

    for (const auto& [name, objects] : names.all()) {
        const std::u32string letter = code_points(name);
        if (letter.size() != 1 || objects.empty()) continue;
        const std::string_view on_floor_or_target = share_an_object(objects, walls)     ? "##"
                                                    : share_an_object(objects, players) ? "@+"
                                                    : share_an_object(objects, crates)  ? "$*"
                                                                                        : " .";
        letters[letter.front()] = on_floor_or_target[share_an_object(objects, targets) ? 1 : 0];
    }
}

std::optional<char> ScriptGame::to_xsb(char32_t letter) const {
    if (!is_case_sensitive && letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
    const auto found = letters.find(letter);
    return found == letters.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace puzzlescope::formats
