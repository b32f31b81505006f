// The hash table that the solvers and the generators share, against the standard one.
#include <map>
#include <random>

#include <QTest>

#include "core/puzzles/common/key_table.h"

using namespace puzzlescope;

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    /// The rounds differ in size, so that the table grows, is cleared, shrinks and grows again.
    void keys_are_numbered_as_they_are_met() {
        std::mt19937_64 random(1);
        search::Monitor monitor;
        KeyTable table(monitor);
        for (const std::uint64_t range : {60'000, 10, 10, 3'000, 60'000}) {
            std::map<std::uint64_t, std::uint32_t> numbers;
            for (std::uint64_t draw = 0; draw < 2 * range; ++draw) {
                const std::uint64_t key = random() % range << draw % 2 * 40;
                QCOMPARE(table.find(key).has_value(), numbers.contains(key));
                const auto [entry, is_new] = numbers.emplace(key, numbers.size());
                QCOMPARE(table.insert(key), std::pair(entry->second, is_new));
            }
            table.clear();
        }
    }

    void a_table_keeps_to_the_memory_limit() {
        search::Monitor monitor({.memory_bytes = 1 << 20});
        KeyTable table(monitor);
        const auto fill = [&] {
            for (std::uint64_t key = 0; key < 1 << 20; ++key) table.insert(key);
        };
        QCOMPARE(monitor.run(fill).ending, search::Ending::memory);
        QCOMPARE(table.find(1000), std::optional(1000U));
    }
};

QTEST_APPLESS_MAIN(TablesTest)
#include "tables_test.moc"
