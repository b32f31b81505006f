// The few parts of Qt Test that the library's tests use, so that those same tests run on machines without Qt.
#pragma once

#include <algorithm>
#include <any>
#include <cstdio>
#include <functional>
#include <string>
#include <vector>

class QObject {};

namespace QTest {

/// One row of a test's data.
struct Row {
    template <class Value>
    Row& operator<<(const Value& value) {
        values.emplace_back(value);
        return *this;
    }

    std::string tag;
    std::vector<std::any> values{};
};

struct Case {
    const char* name;
    std::function<void()> run;
};

/// Every slot of a test class, in order. list_slots.cmake writes this where moc would write its own.
template <class Test>
std::vector<Case> slots_of(Test& test);

/// A slot whose name ends in "_data" makes the rows for the one after it. Returns the program's exit status.
int run_all(const std::vector<Case>& cases);

void add_column(const char* name);
template <class Value>
void addColumn(const char* name) {
    add_column(name);
}
Row& newRow(const char* tag);
template <class... Values>
Row& addRow(const char* format, Values... values) {
    std::string tag(100, '\0');
    std::snprintf(tag.data(), tag.size(), format, values..., 0);
    return newRow(tag.c_str());
}

const std::any& fetch(const char* column);
const char* currentDataTag();
bool currentTestFailed();
/// Returns `holds`, and reports a failure if it does not.
bool verify(bool holds, const char* claim, const char* note, const char* file, int line);

template <class Error, class Work>
bool throws(Work work) {
    try {
        work();
    } catch (const Error&) {
        return true;
    }
    return false;
}

}  // namespace QTest

#define slots
#define Q_OBJECT          \
    template <class Test> \
    friend std::vector<QTest::Case> QTest::slots_of(Test&);

#define QVERIFY2(claim, note)                                                                   \
    do {                                                                                        \
        if (!QTest::verify(static_cast<bool>(claim), #claim, note, __FILE__, __LINE__)) return; \
    } while (false)
#define QVERIFY(claim) QVERIFY2(claim, "")
#define QCOMPARE(actual, expected) QVERIFY((actual) == (expected))
#define QVERIFY_THROWS_EXCEPTION(Error, ...) QVERIFY(QTest::throws<Error>([&] { static_cast<void>(__VA_ARGS__); }))
#define QFETCH(Type, name) Type name = std::any_cast<Type>(QTest::fetch(#name))
#define QTEST_APPLESS_MAIN(Test) using TestOfThisFile = Test;
