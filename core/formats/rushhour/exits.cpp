#include "core/formats/rushhour/exits.h"

#include "core/formats/rushhour/classic.h"
#include "core/formats/rushhour/grid.h"

namespace puzzlescope::formats {
namespace {

struct Gate {
    Direction edge;
    int lane;  ///< Its row, or its column if it is above or below.
    std::size_t line;
};

std::size_t count_cells(const Drawing& drawing, std::string_view letters) {
    std::size_t count = 0;
    for (const DrawnRow& row : drawing.rows) count += count_among(row.cells, letters);
    return count;
}

/// Takes the only K out of the rows.
Gate take_k(Drawing& drawing) {
    std::vector<DrawnRow>& rows = drawing.rows;
    const auto row = std::ranges::find_if(rows, [](const DrawnRow& each) { return contains(each.cells, "K"); });
    const DrawnRow marked = *row;
    const std::size_t at = marked.cells.find('K');
    const DrawnRow& other = row == rows.begin() ? rows.back() : rows.front();
    const bool has_size = drawing.figures.size() > 1;

    const bool is_extra_row =
        has_size ? std::ssize(rows) > drawing.figures[0] : marked.cells.size() <= other.cells.size();
    if (marked.is_lone_exit() && is_extra_row && (row == rows.begin() || row + 1 == rows.end())) {
        const std::size_t column = marked.indent + at * marked.pitch - std::min(other.indent, marked.indent);
        const Gate gate{row == rows.begin() ? Direction::up : Direction::down, static_cast<int>(column / other.pitch),
                        marked.passage.line};
        rows.erase(row);
        return gate;
    }
    const Gate gate{at == 0 ? Direction::left : Direction::right, static_cast<int>(row - rows.begin()),
                    marked.passage.line};
    // The other rows may be padded to the width of the exit's.
    const bool is_padded = has_size && std::ssize(other.cells) == drawing.figures[1] + 1 &&
                           std::ranges::all_of(rows, [&](const DrawnRow& each) {
                               return each.cells.size() == marked.cells.size() && is_among(each.cells[at], "K._-");
                           });
    if ((at != 0 && at + 1 != marked.cells.size()) || (marked.cells.size() <= other.cells.size() && !is_padded)) {
        throw Fault(gate.line, "the exit, K, is inside the grid; it belongs just outside one of its edges");
    }
    for (DrawnRow& each : rows) {
        if (is_padded || &each == &*row) each.cells.erase(at, 1);
    }
    return gate;
}

/// An arrow, or the one gap in the right side of a frame.
std::optional<Gate> marked_gate(const Drawing& drawing) {
    const auto gaps = std::ranges::count_if(drawing.rows, [](const DrawnRow& row) { return !row.is_closed; });
    const bool has_arrow = std::ranges::any_of(drawing.rows, [](const DrawnRow& row) { return row.arrow.has_value(); });
    std::optional<Gate> gate;
    for (std::size_t y = 0; y < drawing.rows.size(); ++y) {
        const DrawnRow& row = drawing.rows[y];
        if (has_arrow ? !row.arrow : !(gaps == 1 && row.is_framed && !row.is_closed)) continue;
        if (gate) throw Fault(row.passage.line, "a second exit is marked, but a board has only one");
        gate = {row.arrow.value_or(Direction::right), static_cast<int>(y), row.passage.line};
    }
    return gate;
}

rushhour::Level board_of(model::Level& level, const Drawing& drawing) {
    BoardRows rows;
    for (const DrawnRow& row : drawing.rows) rows.add(row.cells, row.passage.line);
    rushhour::Level board = vehicles_from_letters(rows);
    const std::vector<int>& figures = drawing.figures;
    if (figures.size() < 2) return board;
    // Two numbers may also be a square's side and a count of its vehicles.
    const auto others = std::ssize(board.vehicles) - 1;
    const auto is_count = [&](int figure) { return figure == others || figure == others + 1; };
    if (figures.size() == 2 && figures[0] == board.rows && figures[0] == board.columns && is_count(figures[1]))
        return board;
    if (std::minmax(figures[0], figures[1]) != std::minmax(board.rows, board.columns)) {
        throw Fault(drawing.passage.line, "the size is given as " + std::to_string(figures[0]) + " rows and " +
                                              std::to_string(figures[1]) + " columns, but the grid has " +
                                              std::to_string(board.rows) + " and " + std::to_string(board.columns));
    }
    if (figures.size() == 3 && !is_count(figures[2])) {
        level.warnings.push_back({drawing.passage.line, "the count of vehicles is " + std::to_string(figures[2]) +
                                                            ", but the grid, which is used, has " +
                                                            std::to_string(others) + " besides the goal car"});
    }
    return board;
}

bool is_in_line(const rushhour::Vehicle& car, Gate gate) {
    return car.horizontal == is_horizontal(gate.edge) && (car.horizontal ? car.at.y : car.at.x) == gate.lane;
}

void send_out_p(model::Level& level, Drawing drawing) {
    const Gate gate = take_k(drawing);
    rushhour::Level board = board_of(level, drawing);
    const auto car = std::ranges::find(board.vehicles, "P", &rushhour::Vehicle::name);
    if (car == board.vehicles.end()) throw model::BadLevel("there is an exit, K, but no goal car, P");
    if (!is_in_line(*car, gate)) throw Fault(gate.line, "the exit, K, is not in line with the goal car, P");
    const auto vehicle = static_cast<std::size_t>(car - board.vehicles.begin());
    send_out(level, std::move(board), vehicle, gate.edge);
}

/// Of the cars in the exit's row, only the nearest can ever reach it.
void send_out_nearest(model::Level& level, rushhour::Level board, Gate gate) {
    std::optional<std::size_t> nearest;
    for (std::size_t index = 0; index < board.vehicles.size(); ++index) {
        const rushhour::Vehicle& car = board.vehicles[index];
        const bool is_nearer = !nearest || (car.at.x - board.vehicles[*nearest].at.x) * sign_of(gate.edge) > 0;
        if (is_in_line(car, gate) && is_nearer) nearest = index;
    }
    if (!nearest) throw Fault(gate.line, "there is no horizontal car in the exit's row to be the goal car");
    const std::string name = board.vehicles[*nearest].name;
    send_out(level, std::move(board), *nearest, gate.edge);
    level.assumptions.push_back(
        {"No goal car is marked, so it is assumed to be " + name + ", the nearest in the exit's row."});
}

}  // namespace

void build_drawing(model::Level& level, Drawing drawing, const Choices& choices) {
    if (const std::optional<Passage> text = drawing.interruption) {
        std::vector<std::string> rows(drawing.rows.size());
        std::ranges::transform(drawing.rows, rows.begin(), &DrawnRow::cells);
        fail_in_grid(rows, {text->line,
                            in_quotes(trim(text->text)) + " is in the middle of a grid, but is not one of its rows"});
    }
    const bool has_p = count_cells(drawing, "P") > 0;
    const bool has_count = drawing.figures.size() == 3;
    const std::size_t exits = count_cells(drawing, "K");
    if (exits == 1 && (has_p || has_count)) return send_out_p(level, std::move(drawing));
    if (has_count && has_p && count_cells(drawing, "X") == 0 && choices.goal_car.empty()) {
        throw model::BadLevel("the goal car, P, needs one exit, K, outside the grid, but there are " +
                              std::to_string(exits));
    }
    if (const std::optional<Gate> gate = marked_gate(drawing))
        return send_out_nearest(level, board_of(level, drawing), *gate);
    send_out_usual_car(level, board_of(level, drawing), choices);
}

}  // namespace puzzlescope::formats
