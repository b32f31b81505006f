// Shows that the stand-in for Qt Test notices each kind of failure. Its last line is checked.
#include "tests/portable/stand_in.h"

namespace {

void add_numbers() {
    QTest::addColumn<int>("number");
    for (const int number : {2, 3, 4}) QTest::addRow("%d", number) << number;
}

void is_even() {
    QFETCH(int, number);
    QCOMPARE(number % 2, 0);
}

}  // namespace

int main() {
    return QTest::run_all({
        {"one_row_of_three_fails_data", add_numbers},
        {"one_row_of_three_fails", is_even},
        {"a_false_claim_fails", [] { QVERIFY(std::string("text").empty()); }},
        {"a_missing_exception_fails", [] { QVERIFY_THROWS_EXCEPTION(std::exception, std::string("text").at(0)); }},
    });
}
