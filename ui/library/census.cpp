#include "ui/library/census.h"

#include <algorithm>
#include <span>

#include <QElapsedTimer>

namespace puzzlescope::ui {
namespace {

std::uint64_t short_key(const QString& key) {
    return key.left(16).toULongLong(nullptr, 16);
}

Record::Standing standing_of(const model::Puzzle& puzzle, const QString& key, const Archive& archive) {
    return Record::of(puzzle, archive.peek(puzzle, key)).standing;
}

}  // namespace

void Census::Marks::update(const QString& key, Record::Standing standing) {
    const std::uint64_t wanted = short_key(key);
    for (std::size_t index = 0; index < keys.size(); ++index) {
        if (keys[index] == wanted) standings[index] = standing;
    }
}

Census::Census(ProgressStore& store) : store_(store) {
    connect(&store, &ProgressStore::record_changed, this, [this](const QString& key, const Record& record) {
        for (auto& [collection, count] : counts_) count.marks.update(key, record.standing);
        emit changed();
    });
}

Census::Tally Census::tally(const model::CollectionPtr& collection, std::size_t first, std::size_t size) {
    const std::vector<Record::Standing>& all = counts_[collection].marks.standings;
    if (all.size() < collection->size() && !counting_.busy()) go_on();
    first = std::min(first, all.size());
    const std::span<const Record::Standing> counted = std::span(all).subspan(first, std::min(size, all.size() - first));
    const auto number = [&](Record::Standing standing) {
        return static_cast<std::size_t>(std::ranges::count(counted, standing));
    };
    const std::size_t unassisted = number(Record::Standing::unassisted);
    return {unassisted + number(Record::Standing::helped), unassisted, counted.size() == size};
}

/// A turn is short, so that the counts can be seen to grow, and a small collection never waits long behind a large one.
Census::Marks Census::count_from(const model::Collection& collection, std::size_t first, const Archive& archive,
                                 const std::stop_token& stop) {
    constexpr int turn_milliseconds = 200;
    QElapsedTimer clock;
    clock.start();
    Marks marks;
    for (std::size_t index = first; index < collection.size(); ++index) {
        const model::PuzzlePtr puzzle = collection.level(index).puzzle;
        const QString key = puzzle ? formats::content_key(puzzle) : QString();
        marks.keys.push_back(short_key(key));
        marks.standings.push_back(puzzle ? standing_of(*puzzle, key, archive) : Record::Standing::unsolved);
        if (clock.hasExpired(turn_milliseconds) || stop.stop_requested()) break;
    }
    return marks;
}

void Census::go_on() {
    std::erase_if(counts_, [](const auto& counted) { return counted.first.expired(); });
    model::CollectionPtr next;
    for (const auto& [counted, count] : counts_) {
        const model::CollectionPtr collection = counted.lock();
        if (!collection || count.has_failed || count.marks.keys.size() == collection->size()) continue;
        if (!next || collection->size() < next->size()) next = collection;
    }
    if (!next) return;
    counting_.start([next, first = counts_[next].marks.keys.size(), archive = store_.archive()](
                        const std::stop_token& stop) { return count_from(*next, first, *archive, stop); },
                    [this, next](Marks more) {
                        for (const auto& [key, record] : store_.records()) more.update(key, record.standing);
                        Marks& marks = counts_[next].marks;
                        marks.keys.insert(marks.keys.end(), more.keys.begin(), more.keys.end());
                        marks.standings.insert(marks.standings.end(), more.standings.begin(), more.standings.end());
                        go_on();
                        emit changed();
                    },
                    [this, next](const QString& cause) {
                        counts_[next].has_failed = true;
                        report_failure(tr("The solved levels of a collection could not be counted: %1"), cause);
                        go_on();
                    });
}

std::optional<std::size_t> next_unsolved(const model::Collection& collection, std::size_t first, const Archive& archive,
                                         const std::stop_token& stop) {
    std::optional<std::size_t> helped;
    for (std::size_t step = 0; step < collection.size() && !stop.stop_requested(); ++step) {
        const std::size_t index = (first + step) % collection.size();
        const model::PuzzlePtr puzzle = collection.level(index).puzzle;
        if (!puzzle) continue;
        const Record::Standing standing = standing_of(*puzzle, formats::content_key(puzzle), archive);
        if (standing == Record::Standing::unsolved) return index;
        if (standing == Record::Standing::helped && !helped) helped = index;
    }
    return helped;
}

}  // namespace puzzlescope::ui
