#include "ui/boards/letter_board.h"

#include <QCoreApplication>

#include "core/model/errors.h"

namespace puzzlescope::ui {
namespace {

std::vector<std::string> transposed(const std::vector<std::string>& board) {
    std::vector<std::string> columns(board.front().size());
    for (const std::string& row : board) {
        for (std::size_t x = 0; x < row.size(); ++x) columns[x] += row[x];
    }
    return columns;
}

void set_height(std::vector<std::string>& board, std::size_t height) {
    const std::string last = board.back();
    const bool closed = board.size() > 1 && last.find_first_not_of('#') == std::string::npos;
    if (closed) board.pop_back();
    std::string fresh(last.size(), ' ');
    if (board.back().front() == '#') fresh.front() = '#';
    if (board.back().back() == '#') fresh.back() = '#';
    board.resize(height - (closed ? 1 : 0), fresh);
    if (closed) board.push_back(last);
}

}  // namespace

std::vector<std::string> squared_off(std::vector<std::string> board) {
    std::size_t width = 0;
    for (const std::string& row : board) width = std::max(width, row.size());
    const std::vector<std::string> ragged = board;
    for (std::string& row : board) row.resize(width, '#');
    for (const Cell cell : find_letters(board, "#")) {
        const auto is_written = [&](Cell at) { return at.x < std::ssize(ragged[static_cast<std::size_t>(at.y)]); };
        const bool borders_floor = std::ranges::any_of(directions, [&](Direction side) {
            const Cell beside = ahead(cell, side);
            return contains(board, beside) && is_written(beside) && letter_at(ragged, beside) != '#';
        });
        if (!is_written(cell) && !borders_floor) letter_at(board, cell) = ' ';
    }
    return board;
}

bool contains(const std::vector<std::string>& board, Cell cell) {
    return cell.x >= 0 && cell.y >= 0 && cell.y < std::ssize(board) && cell.x < std::ssize(board.front());
}

std::vector<Property> size_properties(const std::vector<std::string>& board) {
    constexpr int most = model::limits::board_side;
    return {{QCoreApplication::translate("Draft", "Width"), static_cast<int>(board.front().size()), 1, most},
            {QCoreApplication::translate("Draft", "Height"), static_cast<int>(board.size()), 1, most}};
}

void resize_board(std::vector<std::string>& board, std::size_t property, int size) {
    if (property == 0) board = transposed(board);
    set_height(board, static_cast<std::size_t>(size));
    if (property == 0) board = transposed(board);
}

}  // namespace puzzlescope::ui
