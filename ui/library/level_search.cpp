#include "ui/library/level_search.h"

#include <algorithm>

#include <QRegularExpression>
#include <QStringList>

namespace puzzlescope::ui {
namespace {

struct LevelQuery {
    explicit LevelQuery(const QString& typed) : text(typed) {
        const QRegularExpression gap("[^\\p{L}\\p{M}\\p{N}]+");
        words = typed.split(gap, Qt::SkipEmptyParts);
        bool is_number = false;
        const std::size_t last = words.value(words.size() - 1).toULongLong(&is_number);
        if (!is_number) return;
        number = last;
        words.removeLast();
    }

    QString text;
    QStringList words;  ///< Without the number.
    std::optional<std::size_t> number;
};

std::optional<std::size_t> number_at_end(const QString& title) {
    qsizetype start = title.size();
    while (start > 0 && title[start - 1].isDigit()) --start;
    if (start == title.size()) return std::nullopt;
    return QStringView(title).mid(start).toULongLong();
}

/// Adds the matches among levels that have the same headings above them.
void find_in_set(const LibraryEntry& entry, const model::Collection::Set& set, const LevelQuery& query,
                 LevelMatches& found, const std::stop_token& stop) {
    const model::Collection::Set counted = entry.levels_around(set.first);
    const QString set_name = QString::fromStdString(counted.title);
    const QString headings = section_title(entry.section()) + '\n' + entry.title() + '\n' + set_name;
    const bool heading_fits = headings.contains(query.text, Qt::CaseInsensitive);
    const bool names_set = set_name.compare(query.words.join(' '), Qt::CaseInsensitive) == 0;
    const bool has_words = !query.words.empty() || query.number;
    QStringList words_left = query.words;
    words_left.removeIf([&](const QString& word) { return headings.contains(word, Qt::CaseInsensitive); });

    for (std::size_t index = set.first; index < set.first + set.size && !stop.stop_requested(); ++index) {
        const QString title = QString::fromStdString(entry.collection->title_of(index));
        const auto is_in_title = [&](const QString& part) { return title.contains(part, Qt::CaseInsensitive); };
        const std::size_t place = index - counted.first + 1;
        const std::size_t own_number = number_at_end(title).value_or(place);
        // A place in a whole folder is meant only if no name comes before it.
        const bool is_place_in_all = query.words.empty() && query.number == index + 1;
        const bool number_fits =
            !query.number || query.number == own_number || query.number == place || is_place_in_all;
        const bool words_fit = has_words && number_fits && std::ranges::all_of(words_left, is_in_title);
        if (!heading_fits && !words_fit && !is_in_title(query.text)) continue;

        found.levels.push_back(index);
        const bool is_named =
            (names_set && query.number == own_number) || title.compare(query.text, Qt::CaseInsensitive) == 0;
        if (is_named && !found.named) found.named = index;
    }
}

}  // namespace

LevelMatches find_levels(const LibraryEntry& entry, const QString& text, const std::stop_token& stop) {
    const LevelQuery query(text);
    const model::Collection& collection = *entry.collection;
    LevelMatches found;
    if (collection.sets.empty()) find_in_set(entry, {{}, 0, collection.size()}, query, found, stop);
    for (const model::Collection::Set& set : collection.sets) find_in_set(entry, set, query, found, stop);
    return found;
}

}  // namespace puzzlescope::ui
