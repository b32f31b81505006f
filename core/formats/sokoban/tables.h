// The tables among a program's lists. A row is a list of digits or letters, a string, or a line of one long list.
#pragma once

#include "core/formats/sokoban/letter_grid.h"
#include "core/formats/sokoban/list_naming.h"

namespace puzzlescope::formats {

/// A list, as far as it is a table.
struct Table {
    /// In place of an item that is not one letter, such as 10.
    static constexpr char32_t no_letter = 0xfffd;

    LetterGrid grid{};
    std::optional<model::Remark> fault{};  ///< The first.
    bool is_numeric = false;               ///< Its cells are numbers, but perhaps for a slip.
};

/// From just inside its bracket.
Table read_table(const ListTokens& tokens);

struct FoundTable {
    Table table;
    Passage bracket;
    ListTokens inside;  ///< To read it again.
    std::string_view name;
    bool is_data;     ///< It is not an argument to some code.
    bool is_defined;  ///< A form such as Lisp's setq gives it its name.
};

/// A cursor over the tables of a text.
class Tables {
public:
    Tables(std::string_view text, Language language) : tokens_({text}, language), naming_(language) {}

    /// Without a value at the end. Throws Fault past the limit on nesting.
    std::optional<FoundTable> take();

private:
    ListTokens tokens_;
    ListNaming naming_;
};

}  // namespace puzzlescope::formats
