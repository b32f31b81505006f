#include "tests/portable/stand_in.h"

#include <deque>
#include <iostream>

namespace QTest {
namespace {

std::vector<std::string> columns;
std::deque<Row> rows;
const Row* current = nullptr;
bool has_failed = false;

}  // namespace

int run_all(const std::vector<Case>& cases) {
    int passed = 0;
    int failed = 0;
    for (const Case& test : cases) {
        if (std::string_view(test.name).ends_with("_data")) {
            test.run();
            continue;
        }
        if (columns.empty()) newRow("");
        for (const Row& row : rows) {
            current = &row;
            has_failed = false;
            try {
                test.run();
            } catch (const std::exception& error) {
                verify(false, "nothing is thrown", error.what(), test.name, 0);
            }
            std::cout << (has_failed ? "FAIL " : "PASS ") << test.name << '(' << row.tag << ")\n" << std::flush;
            ++(has_failed ? failed : passed);
        }
        columns.clear();
        rows.clear();
    }
    std::cout << passed << " passed, " << failed << " failed\n";
    return passed > 0 && failed == 0 ? 0 : 1;
}

void add_column(const char* name) {
    columns.emplace_back(name);
}

Row& newRow(const char* tag) {
    return rows.emplace_back(Row{tag});
}

const std::any& fetch(const char* column) {
    return current->values.at(static_cast<std::size_t>(std::ranges::find(columns, column) - columns.begin()));
}

const char* currentDataTag() {
    return current->tag.c_str();
}

bool currentTestFailed() {
    return has_failed;
}

bool verify(bool holds, const char* claim, const char* note, const char* file, int line) {
    if (!holds) std::cout << file << ':' << line << ": " << claim << " is false. " << note << '\n';
    has_failed |= !holds;
    return holds;
}

}  // namespace QTest
