// Reads Rush Hour as a table with a vehicle in each row: car,orientation,col,row,length.
#include <QFileInfo>
#include <QRegularExpression>

#include "core/formats/format.h"
#include "core/formats/rushhour/classic.h"
#include "core/formats/rushhour/vehicle_lines.h"
#include "core/formats/text/records.h"
#include "core/formats/trial.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

enum Column : std::uint8_t { car, orientation, col, row, length };
constexpr std::array<std::string_view, 5> column_names{"car", "orientation", "col", "row", "length"};
/// Where each Column is in a line.
using Layout = std::array<std::size_t, column_names.size()>;

constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();

using Fields = std::vector<std::string>;

/// What each Column may be headed, the likeliest first. A heading is its first word, so "col (1-6)" is one and
/// "colour" is not.
constexpr std::array<std::string_view, column_names.size()> column_headings{
    "car cars vehicle name id", "orientation direction", "col column cols columns", "row rows", "length len size"};

std::size_t find_heading(const Fields& fields, std::string_view names) {
    for (const bool is_whole : {true, false}) {
        for (const std::string_view name : split(names, " ")) {
            const auto found = std::ranges::find_if(fields, [&](std::string_view field) {
                return starts_in_any_case(field, name) &&
                       (field.size() == name.size() || (!is_whole && !is_letter(field[name.size()])));
            });
            if (found != fields.end()) return static_cast<std::size_t>(found - fields.begin());
        }
    }
    return nowhere;
}

/// A header may lack one column, and then places it nowhere.
std::optional<Layout> layout_of_header(const Fields& fields) {
    if (fields.size() + 1 < column_names.size()) return std::nullopt;
    Layout layout{};
    for (std::size_t column = 0; column < layout.size(); ++column)
        layout[column] = find_heading(fields, column_headings[column]);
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
    const auto field = [&](Column column) -> const std::string& {
        if (layout[column] < fields.size() && !fields[layout[column]].empty()) return fields[layout[column]];
        throw Fault(line, "the row has no " + std::string(column_names[column]) +
                              "; the columns are car,orientation,col,row,length");
    };
    const auto fail = [&](Column column, const std::string& expected) {
        return Fault(line,
                     std::string(column_names[column]) + " is " + in_quotes(field(column)) + ", but needs " + expected);
    };
    const auto number = [&](Column column) {
        const int value = to_spreadsheet_int(field(column)).value_or(0);
        if (value < 1 || value > model::limits::board_side) throw fail(column, "a number from 1 to the limit of 250");
        return value;
    };
    const std::optional<bool> horizontal = is_horizontal(field(orientation));
    if (!horizontal) throw fail(orientation, "H or V");
    return {field(car), {number(col) - 1, number(row) - 1}, number(length), *horizontal};
}

/// A remark or a title among the rows, which is left to be kept or reported. A damaged row has some figure or field.
bool is_aside(const Record& record) {
    const bool is_one_field = count_among(record.passage.text, ",;\t|") == 0 || record.fields.size() < 2;
    return record.passage.text.starts_with('#') || (is_one_field && record.fields.size() < 4);
}

/// The smallest square from 6x6 that holds them.
int side_needed(const std::vector<rushhour::Vehicle>& vehicles) {
    int side = 6;
    for (const rushhour::Vehicle& each : vehicles) {
        const Cell end = ahead(each.at, each.horizontal ? Direction::right : Direction::down, each.length - 1);
        side = std::max({side, end.x + 1, end.y + 1});
    }
    return side;
}

bool has_one_cell_vehicle(const model::Level& level) {
    const auto& vehicles = dynamic_cast<const rushhour::Puzzle&>(*level.puzzle).level().vehicles;
    return std::ranges::count(vehicles, 1, &rushhour::Vehicle::length) > 0;
}

struct VehicleTable {
    Passage rows;
    Layout layout;
    int side;  ///< 0 where the file's name gives none.
    bool has_header = true;

    void operator()(model::Level& level, const Choices& choices) const {
        if (has_header) return read(level, choices);
        // Programs write these five columns in many orders, so ours is a guess, and has to make a likely board.
        const auto read_alone = [&] {
            read(level, choices);
            return std::vector{level.puzzle};
        };
        if (!passes_trial({read_alone}, choices.levels_in_file) || has_one_cell_vehicle(level)) {
            throw Doubt(0, "the rows make no likely board as car,orientation,col,row,length; put a header above them");
        }
        level.assumptions.push_back(
            {"There is no header, so the columns are assumed to be car, orientation, col, row and length."});
    }

    void read(model::Level& level, const Choices& choices) const {
        VehicleLines vehicles;
        for (Lines lines(rows); !lines.done();) {
            const Record record = take_record(lines);
            if (is_aside(record) || layout_of_header(record.fields)) continue;
            vehicles.add(vehicle_of(record.fields, layout, record.passage.line), record.passage.line);
        }
        if (vehicles.all().empty()) throw model::BadLevel("there are no vehicles below the header");
        const rushhour::Level board = board_of(vehicles.all());
        try {
            vehicles.blaming_lines([&] { send_out_usual_car(level, board, choices); });
        } catch (const Fault& fault) {
            const bool too_small = side > 0 && contains(fault.what(), "off the board");
            throw Fault(
                fault.remark().line,
                fault.remark().text + (passes_transposed(vehicles.all(), choices)
                                           ? "; the vehicles would fit if the headings row and col changed places"
                                       : too_small ? "; the size comes from the file's name"
                                                   : ""));
        }
        const std::string size = std::to_string(board.rows) + "x" + std::to_string(board.rows);
        level.assumptions.push_back({"No size is stated, so the board is assumed to be " + size +
                                     (side > 0 ? ", as in the file's name." : ".")});
        if (!passes_transposed(vehicles.all(), choices)) return;
        if (!passes_trial({[&] { return std::vector{level.puzzle}; }}, choices.levels_in_file)) {
            level.warnings.push_back({0,
                                      "as read, the board is solved already or has no solution; the headings row and "
                                      "col may have changed places"});
        } else if (layout[row] < layout[col]) {
            level.assumptions.push_back(
                {"Though row comes first, it is assumed to count down the board, and col across."});
        }
    }

    [[nodiscard]] rushhour::Level board_of(const std::vector<rushhour::Vehicle>& vehicles) const {
        const int cells = side > 0 ? side : side_needed(vehicles);
        return {cells, cells, false, {}, vehicles};
    }

    /// Some tables have x under "row" and y under "col".
    [[nodiscard]] bool passes_transposed(std::vector<rushhour::Vehicle> vehicles, const Choices& choices) const {
        for (rushhour::Vehicle& each : vehicles) std::swap(each.at.x, each.at.y);
        const auto transposed = [&] {
            model::Level level;
            send_out_usual_car(level, board_of(vehicles), choices);
            return std::vector{level.puzzle};
        };
        return passes_trial({transposed}, choices.levels_in_file);
    }
};

int side_from_name(const QString& path) {
    static const QRegularExpression size("(?<![0-9])([0-9]{1,9})[xX]\\1(?![0-9])");
    return size.match(QFileInfo(path).fileName()).captured(1).toInt();
}

bool recognises_csv(const Source& source) {
    Lines lines({source.text()});
    for (int count = 0; count < 20 && !lines.done();) {
        const Fields fields = take_record(lines).fields;
        if (layout_of_header(fields) || is_bare_vehicle(fields)) return true;
        count += fields.empty() ? 0 : 1;
    }
    return false;
}

/// Each header starts a level. Without one, the columns are in their usual order.
void read_csv_text(Source& source, LazyCollection& collection) {
    const int side = side_from_name(source.file_name());
    std::optional<VehicleTable> table;
    const auto finish = [&] {
        if (table) collection.add("", Lines(table->rows).take(), *table);
    };
    for (Lines lines({source.text()}); !lines.done();) {
        const Record record = take_record(lines);
        source.reached(record.passage.text.data());
        // A spreadsheet's empty row, or Excel's line that names the separator.
        if (record.fields.empty() || record.passage.text.starts_with("sep=")) collection.account_for(record.passage);
        if (const std::optional<Layout> layout = layout_of_header(record.fields)) {
            finish();
            table = {record.passage, *layout, side};
        } else if (!table && is_bare_vehicle(record.fields)) {
            table = {record.passage, {car, orientation, col, row, length}, side, false};
        } else if (table && !is_aside(record)) {
            table->rows = spanning(table->rows, record.passage);
        } else {
            continue;
        }
        collection.account_for(record.passage);
    }
    finish();
}

}  // namespace

const Format rushhour_csv_format{recognises_csv, read_csv_text};

}  // namespace puzzlescope::formats
