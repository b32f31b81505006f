// Speaking to another program.
#include "core/own/child_process.h"

#include <stdexcept>

#include <QTest>

using namespace puzzlescope;

namespace {

std::vector<std::string> parrot(const std::vector<std::string>& arguments = {}) {
    std::vector<std::string> command{PARROT_COMMAND};
    command.insert(command.end(), arguments.begin(), arguments.end());
    return command;
}

std::string next_line(own::ChildProcess& child) {
    return std::string(child.read_line().value_or("(none)"));
}

}  // namespace

class ChildProcessTest : public QObject {
    Q_OBJECT

private slots:
    void arguments_arrive_as_they_are() {
        const std::vector<std::string> arguments{"two words", "", "a \"quote\"", "C:\\folder\\", "\\\"", "*"};
        own::ChildProcess child(parrot(arguments), {}, [] {});
        for (const std::string& argument : arguments) QCOMPARE(next_line(child), argument);
    }

    /// Far more than a pipe holds is written before any is read.
    void neither_side_blocks_the_other() {
        own::ChildProcess child(parrot(), {}, [] {});
        const auto line = [](int number) { return std::string(1000, 'x') + std::to_string(number); };
        for (int number = 0; number < 500; ++number) child.write(line(number) + '\n');
        for (int number = 0; number < 500; ++number) QCOMPARE(next_line(child), line(number));
    }

    void all_that_it_wrote_comes_before_its_end() {
        std::string errors;
        own::ChildProcess child(
            parrot(), [&](std::string_view text) { errors += text; }, [] {});
        child.write("warn\nlast\nquit\n");
        QCOMPARE(next_line(child), "warn");
        QCOMPARE(next_line(child), "last");
        QCOMPARE(next_line(child), "(none)");
        QCOMPARE(errors, "warn");
        QCOMPARE(child.ending(), "exited with status 3");
        child.write("too late\n");
        QCOMPARE(next_line(child), "(none)");
    }

    void waiting_can_be_given_up() {
        int checks = 0;
        own::ChildProcess child(parrot(), {}, [&] {
            if (++checks == 10) throw std::out_of_range("enough");
        });
        child.write("spin\n");
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, child.read_line());
    }
};

QTEST_APPLESS_MAIN(ChildProcessTest)
#include "child_process_test.moc"
