#include "core/formats/lazy_collection.h"

#include "core/formats/text/plain.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {

model::Level build_level(std::string title, std::size_t line, const Builder& build) {
    model::Level level{.title = std::move(title)};
    try {
        build(level);
        for (std::string& text : level.puzzle->warnings()) level.warnings.push_back({line, std::move(text)});
    } catch (const Fault& fault) {
        level.fault = {fault.remark().line > 0 ? fault.remark().line : line, fault.what()};
    } catch (const model::BadLevel& fault) {
        level.fault = {line, fault.what()};
    }
    if (level.fault) {
        level.puzzle = nullptr;
        level.solutions.clear();
        level.fault->text = plain_line(level.fault->text);
    }
    level.author = plain_line(level.author);
    level.comment = plain_comment(level.comment);
    for (model::Remark& warning : level.warnings)
        warning = {warning.line > 0 ? warning.line : line, plain_line(warning.text)};
    for (model::StoredSolution& solution : level.solutions) solution.name = plain_line(solution.name);
    return level;
}

void LazyCollection::add(std::string_view level_title, std::size_t line, Builder build) {
    if (entries_.size() == model::limits::levels) fail_too_many_levels(line);
    entries_.push_back({plain_line(level_title), line, std::move(build)});
}

void LazyCollection::amend_last(Builder amend) {
    Builder& build = entries_.back().build;
    build = [first = std::move(build), second = std::move(amend)](model::Level& level) {
        first(level);
        second(level);
    };
}

model::Level LazyCollection::level(std::size_t index) const {
    const Entry& entry = entries_.at(index);
    return build_level(entry.title, entry.line, [&](model::Level& level) {
        entry.build(level);
        settle_tile_goal(level, entry.line, tile_goal_);
    });
}

}  // namespace puzzlescope::formats
