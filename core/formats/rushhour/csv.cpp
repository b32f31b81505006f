// Reads Rush Hour as a table with a vehicle in each row: car,orientation,col,row,length.
#include <QFileInfo>
#include <QRegularExpression>

#include "core/formats/format.h"
#include "core/formats/rushhour/classic.h"
#include "core/formats/text/lines.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

enum Column : std::uint8_t { car, orientation, col, row, length };
constexpr std::array<std::string_view, 5> column_names{"car", "orientation", "col", "row", "length"};
/// Where each Column is in a line.
using Layout = std::array<std::size_t, column_names.size()>;

constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();

using Fields = std::vector<std::string_view>;

/// Spreadsheets differ in their separators and quotes, and pad rows with empty fields. A blank row has no fields.
Fields fields_of(std::string_view line) {
    Fields fields;
    const std::size_t first = line.find_first_of(",;\t|");
    if (first == std::string_view::npos) return split(line, " ");
    for (std::size_t begin = 0; begin <= line.size() && fields.size() < 64;) {
        const std::size_t end = std::min(line.find(line[first], begin), line.size());
        std::string_view field = trim(line.substr(begin, end - begin));
        if (field.size() > 1 && is_among(field.front(), "\"'") && field.back() == field.front()) {
            field = trim(field.substr(1, field.size() - 2));
        }
        fields.push_back(field);
        begin = end + 1;
    }
    while (!fields.empty() && fields.back().empty()) fields.pop_back();
    return fields;
}

/// A header may lack one column, and then places it nowhere.
std::optional<Layout> layout_of_header(const Fields& fields) {
    Layout layout{};
    for (std::size_t column = 0; column < layout.size(); ++column) {
        const auto found = std::ranges::find_if(
            fields, [&](std::string_view field) { return starts_in_any_case(field, column_names[column]); });
        layout[column] = found == fields.end() ? nowhere : static_cast<std::size_t>(found - fields.begin());
    }
    return std::ranges::count(layout, nowhere) <= 1 ? std::optional(layout) : std::nullopt;
}

std::optional<bool> is_horizontal(std::string_view word) {
    if (equal_in_any_case(word, "h") || equal_in_any_case(word, "horizontal")) return true;
    if (equal_in_any_case(word, "v") || equal_in_any_case(word, "vertical")) return false;
    return std::nullopt;
}

bool is_bare_vehicle(const Fields& fields) {
    return fields.size() == column_names.size() && is_horizontal(fields[orientation]).has_value() &&
           to_int(fields[col]);
}

rushhour::Vehicle vehicle_of(const Fields& fields, const Layout& layout, std::size_t line) {
    const auto field = [&](Column column) {
        if (layout[column] < fields.size() && !fields[layout[column]].empty()) return fields[layout[column]];
        throw Fault(line, "the row has no " + std::string(column_names[column]) +
                              "; the columns are car,orientation,col,row,length");
    };
    const auto fail = [&](Column column, const std::string& expected) {
        return Fault(line, std::string(column_names[column]) + " is '" + std::string(field(column).substr(0, 20)) +
                               "', but needs " + expected);
    };
    const auto number = [&](Column column) {
        const int value = to_spreadsheet_int(field(column)).value_or(0);
        if (value < 1 || value > model::limits::board_side) throw fail(column, "a number from 1 to the limit of 128");
        return value;
    };
    const std::optional<bool> horizontal = is_horizontal(field(orientation));
    if (!horizontal) throw fail(orientation, "H or V");
    return {std::string(field(car)), {number(col) - 1, number(row) - 1}, number(length), *horizontal};
}

struct Table {
    Passage rows;
    Layout layout;
    int side;  ///< 0 where the file's name gives none.

    void operator()(model::Level& level) const {
        rushhour::Level board;
        std::vector<std::size_t> vehicle_lines;
        int needed = 6;
        for (Lines lines(rows); !lines.done();) {
            const Passage line = lines.take();
            const Fields fields = fields_of(line.text);
            if (fields.size() < 2 || line.text.starts_with('#')) continue;
            if (board.vehicles.size() == model::limits::vehicles)
                throw Fault(line.line, "the vehicles are past the limit of 256");
            const rushhour::Vehicle& added = board.vehicles.emplace_back(vehicle_of(fields, layout, line.line));
            const Cell end = ahead(added.at, added.horizontal ? Direction::right : Direction::down, added.length - 1);
            needed = std::max({needed, end.x + 1, end.y + 1});
            vehicle_lines.push_back(line.line);
        }
        if (board.vehicles.empty()) throw model::BadLevel("there are no vehicles below the header");
        board.rows = board.columns = side > 0 ? side : needed;
        try {
            level.puzzle = classic_rush_hour(board);
        } catch (const model::BadLevel& fault) {
            const std::string cause = fault.what();
            for (std::size_t index = 0; index < board.vehicles.size(); ++index) {
                if (!cause.starts_with("vehicle '" + board.vehicles[index].name + "'")) continue;
                const bool too_small = side > 0 && contains(cause, "off the board");
                throw Fault(vehicle_lines[index], cause + (too_small ? "; the size comes from the file's name" : ""));
            }
            throw;
        }
    }
};

int side_from_name(const QString& path) {
    static const QRegularExpression size("(?<![0-9])([0-9]{1,9})[xX]\\1(?![0-9])");
    return size.match(QFileInfo(path).fileName()).captured(1).toInt();
}

bool recognises_csv(std::string_view text) {
    Lines lines({text});
    for (int count = 0; count < 20; ++count) {
        const Fields fields = fields_of(lines.take_filled().text);
        if (layout_of_header(fields) || is_bare_vehicle(fields)) return true;
    }
    return false;
}

/// Each header starts a level. Without one, the columns are in their usual order.
void read_csv_text(Source& source, LazyCollection& collection) {
    const int side = side_from_name(source.file_name());
    std::optional<Table> table;
    const auto finish = [&](const char* end) {
        if (!table) return;
        table->rows.text = {table->rows.text.data(), end};
        collection.add("", table->rows.line, *table);
    };
    for (Lines lines({source.text()}); !lines.done();) {
        const Passage line = lines.take();
        source.reached(line.text.data());
        const Fields fields = fields_of(line.text);
        if (const std::optional<Layout> layout = layout_of_header(fields)) {
            finish(line.text.data());
            table = {lines.rest(), *layout, side};
        } else if (!table && is_bare_vehicle(fields)) {
            table = {line, {car, orientation, col, row, length}, side};
        }
    }
    finish(source.text().data() + source.text().size());
}

}  // namespace

const Format rushhour_csv_format{recognises_csv, read_csv_text};

}  // namespace puzzlescope::formats
