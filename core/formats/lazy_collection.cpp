#include "core/formats/lazy_collection.h"

#include "core/formats/sokoban/finish.h"
#include "core/formats/text/plain.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {

model::Level build_level(std::string title, std::size_t line, const Builder& build, const Choices& choices) {
    model::Level level{.title = std::move(title)};
    try {
        build(level, choices);
        if (choices.finish) set_finish(level, *choices.finish);
        for (std::string& text : level.puzzle->warnings()) level.warnings.push_back({line, std::move(text)});
    } catch (const Fault& fault) {
        level.fault = {fault.remark().line > 0 ? fault.remark().line : line, fault.what()};
    } catch (const model::BadLevel& fault) {
        level.fault = {line, fault.what()};
    }
    if (level.fault) {
        level.puzzle = nullptr;
        level.solutions.clear();
        level.assumptions.clear();
        level.fault->text = plain_line(level.fault->text);
    }
    level.author = plain_line(level.author);
    level.comment = plain_comment(level.comment);
    for (model::Remark& warning : level.warnings)
        warning = {warning.line > 0 ? warning.line : line, plain_line(warning.text)};
    for (model::StoredSolution& solution : level.solutions) solution.name = plain_line(solution.name);
    for (model::Assumption& assumption : level.assumptions) {
        assumption.text = plain_line(assumption.text);
        for (model::Assumption::Reading& reading : assumption.readings) reading.reason = plain_line(reading.reason);
    }
    return level;
}

void LazyCollection::add(std::string_view level_title, Passage passage, Builder build) {
    if (entries_.size() == model::limits::levels) fail_too_many_levels(passage.line);
    entries_.push_back({plain_line(level_title), passage.line, std::move(build)});
    choices_.levels_in_file = entries_.size();
    account_for(passage);
}

void LazyCollection::account_for(Passage passage) {
    if (trim_end(passage.text).empty()) return;
    const std::size_t end = passage.line + count_lines(trim_end(passage.text)) + 1;
    if (accounted_.size() < end) accounted_.resize(2 * end);
    for (std::size_t line = passage.line; line < end; ++line) accounted_[line] = true;
}

bool LazyCollection::is_credible() const {
    // Enough to outvote a slip or two, and few enough to cost nothing.
    constexpr std::size_t most_tried = 16;
    constexpr int convincing_lead = 3;
    int lead = 0;
    bool has_sound_level = false;
    for (std::size_t index = 0; index < std::min(size(), most_tried) && lead < convincing_lead; ++index) {
        ++lead;
        try {
            model::Level level;
            entries_[index].build(level, choices_);
            has_sound_level = true;
        } catch (const Doubt&) {
            lead -= 2;
        } catch (const std::runtime_error&) {
            // A fault that the reader is sure of speaks for it.
        }
    }
    return lead > 0 || (lead == 0 && has_sound_level);
}

void LazyCollection::clear() {
    title = author = comment = "";
    warnings.clear();
    entries_.clear();
    accounted_.clear();
    comments_.clear();
}

void LazyCollection::set_title(std::size_t index, std::string_view level_title) {
    entries_.at(index).title = plain_line(level_title);
}

void LazyCollection::add_comment(std::size_t index, std::string_view line) {
    (comments_[index] += '\n').append(line);
}

void LazyCollection::amend(std::size_t index, Builder finish) {
    Builder& build = entries_.at(index).build;
    build = [first = std::move(build), second = std::move(finish)](model::Level& level, const Choices& choices) {
        first(level, choices);
        second(level, choices);
    };
}

model::Level LazyCollection::level(std::size_t index) const {
    const Entry& entry = entries_.at(index);
    model::Level level = build_level(entry.title, entry.line, entry.build, choices_);
    if (const auto kept = comments_.find(index); kept != comments_.end()) {
        level.comment = plain_comment(level.comment + kept->second);
    }
    return level;
}

}  // namespace puzzlescope::formats
