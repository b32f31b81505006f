// Every line is accounted for: whatever is put into a sample, it is used, kept as text or reported.
#include <random>

#include <QDir>
#include <QTest>

#include "core/formats/format.h"
#include "core/formats/unknown_notation.h"
#include "core/formats/write.h"
#include "tests/support/reading.h"

using namespace puzzlescope;

namespace {

/// All that a user can be shown of a file.
struct Outcome {
    bool is_refused = false;
    QStringList boards;  ///< For a broken level, empty.
    QString text;        ///< Titles, notes and solutions.
    QString reports;     ///< Warnings and faults.

    explicit Outcome(const QByteArray& bytes) {
        try {
            describe(*formats::read_bytes(bytes));
        } catch (const formats::ReadError&) {
            is_refused = true;
        }
    }

private:
    void describe(const model::Collection& levels) {
        text += (levels.title + levels.author + levels.comment).c_str();
        for (const model::Remark& warning : levels.warnings) reports += warning.text.c_str();
        for (std::size_t index = 0; index < levels.size(); ++index) {
            const model::Level level = levels.level(index);
            boards << (level.puzzle ? formats::position_text(*level.puzzle, level.puzzle->start()).c_str() : "");
            text += (level.title + level.author + level.comment).c_str();
            for (const model::StoredSolution& solution : level.solutions) text += (solution.name + '.').c_str();
            if (level.fault) reports += level.fault->text.c_str();
            for (const model::Remark& warning : level.warnings) reports += warning.text.c_str();
        }
    }
};

bool is_code(const QString& path) {
    return QStringList{"py", "lsp", "js", "pddl"}.contains(QFileInfo(path).suffix());
}

/// Words, figures, or a jumble of the marks that boards are made of. Each has "Zq" or "97" in it, to be found by.
QByteArray stray_line(std::mt19937& random) {
    const auto some = [&](const QByteArray& letters, unsigned most) {
        QByteArray text;
        for (auto count = random() % most; count > 0; --count)
            text += letters[static_cast<qsizetype>(random() % letters.size())];
        return text;
    };
    switch (random() % 6) {
        case 0: return "Zq " + some("abcdefgh  ", 20);
        case 1: return "97 " + some("0123456789   ,", 20);
        case 2: return "Zq" + some("#@$.*ABXox_-", 8);
        case 3: return "Zq: " + some("0123456789 ", 6);
        case 4: return (random() % 2 == 0 ? "; Zq" : "# Zq") + some("abc 123", 10);
        default: return some("#.o ", 4) + "Zq" + some("#.o ", 4);
    }
}

/// A format that knows one word, and leaves all else to the shared machinery.
const formats::Format toy_format{[](const formats::Source&) { return true; },
                                 [](formats::Source& source, formats::LazyCollection& collection) {
                                     for (formats::Lines lines({source.text()}); !lines.done();) {
                                         const formats::Passage line = lines.take();
                                         if (!line.text.starts_with("jam")) continue;
                                         collection.add("", line, [line](model::Level& level, const formats::Choices&) {
                                             if (line.text != "jam") throw formats::Doubt(0, "not a jam");
                                             level.puzzle = formats::read_bytes("#@$.#")->level(0).puzzle;
                                         });
                                     }
                                 }};

}  // namespace

class AccountingTest : public QObject {
    Q_OBJECT

private slots:
    void a_stray_line_is_kept_or_reported_data() {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file : QDir(test::test_path("formats/samples")).entryInfoList(QDir::Files)) {
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

    void a_stray_line_is_kept_or_reported() {
        QFETCH(QString, path);
        const QByteArrayList lines = test::file_bytes(path).split('\n');
        const Outcome before(lines.join('\n'));
        // To a program, any other line is code, which is known for what it is.
        const bool is_program = is_code(path);
        std::mt19937 random(12);
        for (qsizetype trial = 0; trial < lines.size() * 25; ++trial) {
            QByteArrayList changed = lines;
            const QByteArray& next = lines[trial % lines.size()];
            // Python would refuse a line that is indented unlike its block.
            const QByteArray indent(is_program ? next.size() - next.trimmed().size() : 0, ' ');
            changed.insert(trial % lines.size(), indent + stray_line(random));
            const QByteArray text = changed.join('\n');
            const Outcome after(text);
            if (after.is_refused) continue;
            const bool is_reported = after.reports != before.reports;
            const bool is_kept = after.text.contains("Zq") || after.text.contains("97");
            QVERIFY2(is_reported || is_kept || is_program, text);
            QVERIFY2(is_reported || after.boards == before.boards, text);
            QVERIFY2(after.boards.size() >= before.boards.size(), text);
        }
    }

    void a_repeated_line_is_used_kept_or_reported_data() { a_stray_line_is_kept_or_reported_data(); }

    void a_repeated_line_is_used_kept_or_reported() {
        QFETCH(QString, path);
        if (is_code(path) || path.endsWith(".slc")) return;
        const QByteArrayList lines = test::file_bytes(path).split('\n');
        const Outcome before(lines.join('\n'));
        for (qsizetype at = 0; at < lines.size(); ++at) {
            // These say nothing more for being said twice.
            if (lines[at].isEmpty() || lines[at] == "Comment:" || lines[at].startsWith("ACTION")) continue;
            QByteArrayList changed = lines;
            changed.insert(at, lines[at]);
            const Outcome after(changed.join('\n'));
            QVERIFY2(after.is_refused || after.boards != before.boards || after.text != before.text ||
                         after.reports != before.reports,
                     changed.join('\n'));
        }
    }

    void a_new_format_gets_the_rules_for_nothing() {
        const auto read = [](const QByteArray& text) {
            return formats::read_any_format(text, {}, std::array{&toy_format});
        };
        const model::CollectionPtr levels = read("Author: Us\n\nFirst\njam\n# easy\n\n4 4\njammed\njam\nexit: left\n");
        QCOMPARE(test::summary(*levels), "First: #@$.#\nline 8: not a jam\n#@$.#");
        QCOMPARE(levels->author, "Us");
        QCOMPARE(levels->level(0).comment, "easy");
        QCOMPARE(levels->warnings.size(), 2U);
        QCOMPARE(formats::locate("f", levels->warnings[0]), "f:7: '4 4' is not understood, and is left out");
        QCOMPARE(levels->warnings[1].line, 10U);
        QVERIFY_THROWS_EXCEPTION(formats::UnknownNotation, read("jammed\njamboree"));

        const model::CollectionPtr noisy = read("jam\n" + QByteArray("1 2\n").repeated(500));
        QCOMPARE(noisy->warnings.size(), 11U);
        QCOMPARE(formats::locate("f", noisy->warnings.back()),
                 "f:12: from here on, 490 more lines are not understood, and are left out");
    }
};

QTEST_GUILESS_MAIN(AccountingTest)
#include "accounting_test.moc"
