// The level list in the real window: its order, headings, names, marks and search.
#include "ui/library/level_list.h"

#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableView>

#include "core/formats/native.h"
#include "core/formats/read.h"
#include "core/puzzles/generate.h"
#include "tests/ui/support/window.h"

using namespace puzzlescope;

namespace {

/// Won by `pushes` steps to the right.
QByteArray corridor(int pushes) {
    const QByteArray wall(pushes + 4, '#');
    return wall + "\n#@$" + QByteArray(pushes - 1, ' ') + ".#\n" + wall + "\n\n";
}

/// Levels titled "1", "2" and so on.
QByteArray numbered_levels(int count) {
    QByteArray text;
    for (int number = 1; number <= count; ++number)
        text += "; " + QByteArray::number(number) + "\n\n" + corridor(number % 9 + 1);
    return text;
}

/// The rows above our own collections.
QString users_rows(test::Window& window) {
    return window.table("Levels").section("; Snowman;", 0, 0);
}

ui::LevelRows::Place current_place(test::Window& window) {
    return {window->level_list().rows().find(window->library().entry().path).value(), window->library().index()};
}

bool current_is_in_view(test::Window& window) {
    const ui::LevelRows& rows = window->level_list().rows();
    const ui::LevelRows::Place place = current_place(window);
    const auto& table = window.find<QTableView>("Levels");
    const QRect box = table.visualRect(rows.index(rows.row_of(place.entry, *place.level)));
    return box.isValid() && box.top() >= 0 && box.bottom() < table.viewport()->height();
}

void search_for(test::Window& window, const QString& text) {
    window.press("Ctrl+F");
    window.find<QLineEdit>("Search levels").setText(text);
    QTRY_VERIFY(!window->level_list().rows().is_searching());
}

}  // namespace

class LevelListTest : public QObject {
    Q_OBJECT

private slots:
    void the_users_own_come_first_and_keep_their_order() {
        const QTemporaryDir folder;
        const QString data = folder.filePath("data");
        formats::write_atomically(folder.filePath("b.sok"), "Yard\n" + corridor(1));
        formats::write_atomically(folder.filePath("maps/one.sok"), corridor(2));
        formats::write_atomically(folder.filePath("a.sok"), corridor(3));
        const QString expected = "b.sok; Yard; maps; a.sok; Pasted";
        {
            test::Window window(data);
            window.paste(corridor(4));
            for (const char* name : {"b.sok", "maps", "a.sok", "b.sok"}) window.open_file(folder.filePath(name));
            QCOMPARE(users_rows(window), expected);
        }
        test::Window window(data);
        QCOMPARE(users_rows(window), expected);
        window.press("PgDown PgDown PgDown");
        QCOMPARE(window->windowTitle(), "Pasted Sokoban — Puzzlescope");
        window.press("PgDown");
        QCOMPARE(window->windowTitle(), "First Frost — Puzzlescope");
    }

    void pasted_and_generated_levels_have_one_heading_each() {
        test::Window window;
        window.paste(corridor(1));
        window.press("Right Ctrl+N");
        window.find<QComboBox>("Kind").setCurrentText("Jugs");
        window.find<QSpinBox>("Seed").setValue(5);
        window.button("Generate").click();
        window.wait_until_opened();
        window.activate();
        QCOMPARE(users_rows(window), "Pasted; Generated; Jugs no. 5");
        window.paste("Tight Spot\n" + corridor(2));
        window.paste("Collection: Pair\n\n" + numbered_levels(2));
        QCOMPARE(users_rows(window), "Pasted; Pasted Sokoban; Tight Spot; Pair; Pair 1; Pair 2; Generated");
        QTRY_COMPARE(window->level_list().tally(window->level_list().rows().place_of(0)), "1/4");
    }

    /// The first release named its copies by a hash and kept no list of them. The next kept folders apart from files.
    void what_earlier_releases_stored_is_gathered_with_its_progress() {
        const QTemporaryDir data;
        const model::CollectionPtr pasted = formats::read_bytes(corridor(1));
        const model::Level generated = catalog::generate({.style = "jugs", .seed = 5});
        formats::write_atomically(data.filePath("levels/new-0123abcd.json"), formats::write_native(*pasted));
        formats::write_atomically(data.filePath("levels/new-4567abcd.json"),
                                  formats::write_native(*ui::collection_of(generated)));
        formats::write_atomically(
            data.filePath("progress/" + formats::content_key(pasted->level(0).puzzle) + ".json"),
            "{\"format\": \"puzzlescope-progress/1\", \"solutions\": [{\"plan\": \"R\", \"assisted\": false}]}");
        formats::write_atomically(data.filePath("maps/one.sok"), corridor(2));
        const QJsonObject state{{"format", "puzzlescope-state/1"}, {"folders", QJsonArray{data.filePath("maps")}}};
        formats::write_atomically(data.filePath("state.json"), QJsonDocument(state).toJson());

        test::Window window(data.path());
        QCOMPARE(users_rows(window), "maps; Pasted; Generated");
        QTRY_COMPARE(window->level_list().tally(window->level_list().rows().place_of(1)), "1/1");
        window.press("PgUp");
        QCOMPARE(users_rows(window), "maps; Pasted; Generated; Jugs no. 5");
        window.press("PgUp");
        QCOMPARE(users_rows(window), "maps; Pasted; Pasted Sokoban; Generated");
    }

    void the_current_level_is_in_view_after_a_restart_and_a_search() {
        const QTemporaryDir folder;
        {
            test::Window window(folder.filePath("data"));
            for (int file = 0; file < 20; ++file) {
                const QString path = folder.filePath(QString("set%1.sok").arg(file));
                formats::write_atomically(path, corridor(1));
                window.open_file(path);
            }
            window->library().select(window->level_list().rows().entry(1), 25);
            window.settle();
        }
        test::Window window(folder.filePath("data"));
        QCOMPARE(window->library().index(), 25);
        QTRY_VERIFY(current_is_in_view(window));
        search_for(window, "frost");
        window.press("Esc");
        QTRY_VERIFY(current_is_in_view(window));
        search_for(window, "robots 19");
        window.press("Return PgDown");
        QCOMPARE(window->library().index(), 19);
        QTRY_VERIFY(current_is_in_view(window));
    }

    void a_numbered_level_goes_by_its_set() {
        test::Window window;
        window.write("maps/Sasquatch II.sok", numbered_levels(13));
        window.write("maps/Sasquatch.sok", numbered_levels(14));
        window.write("maps/Atlas 2.sok", numbered_levels(12));
        window.open_file(window.path("maps"));
        QCOMPARE(window->windowTitle(), "Atlas 2: 1 — Puzzlescope");
        search_for(window, "sasquatch 12");
        QCOMPARE(window.table("Levels"), "maps; Sasquatch II 12; Sasquatch 12");
        window.press("Return");
        QCOMPARE(window->windowTitle(), "Sasquatch 12 — Puzzlescope");
        QVERIFY(window.shows("Sasquatch 12") && window.shows("maps · Sasquatch · 12 of 14"));

        window.open_file(window.write("Pocket.sok", numbered_levels(2)));
        QVERIFY(users_rows(window).endsWith("Pocket.sok; Pocket 1; Pocket 2"));
        QVERIFY(window.shows("Pocket.sok · 1 of 2"));
    }

    void a_search_with_no_match_says_so() {
        test::Window window;
        search_for(window, "Snowman 31");
        QVERIFY(window.shows("No level matches “Snowman 31”."));
        window.press("Return");
        QVERIFY(window.find<QLineEdit>("Search levels").hasFocus());
        search_for(window, "Snowman 1");
        QCOMPARE(window.table("Levels"), "Snowman; First Frost");
        QVERIFY(!window.shows("No level matches"));
    }

    void a_solution_in_the_file_and_an_unfinished_game_are_marked() {
        test::Window window;
        const auto marks = [&] { return window->level_list().marks(current_place(window)).join(' '); };
        window.open_file(window.write("two.sok", corridor(2) + "Solution\nRR\n\n" + corridor(3)));
        QTRY_COMPARE(marks(), "Its file has a solution.");
        window.press("PgDown Right");
        QTRY_COMPARE(marks(), "You have an unfinished game.");
        window.press("Right Right");
        QTRY_COMPARE(marks(), "You have solved it.");
    }

    void the_picture_of_the_current_collection_is_lit() {
        test::Window window;
        QVERIFY(window.button("Snowman").isChecked());
        window.click("Wrap-around");
        QVERIFY(window.button("Wrap-around").isChecked() && !window.button("Snowman").isChecked());
        window.click("Wrap-around");
        QVERIFY(window.button("Wrap-around").isChecked());
        window.paste(corridor(1));
        QVERIFY(!window.button("Wrap-around").isChecked());

        const auto road = [&](const QString& name) {
            return window.button(name).icon().pixmap(40).toImage().pixel(24, 36);
        };
        QVERIFY(road("Rush Hour") != road("Wrap-around"));
    }

    void rows_follow_the_font() {
        test::Window window;
        const auto& table = window.find<QTableView>("Levels");
        const int usual = table.rowHeight(0);
        QFont large = table.font();
        large.setPointSizeF(large.pointSizeF() * 2);
        window.find<QTableView>("Levels").setFont(large);
        QVERIFY(table.rowHeight(0) > usual * 3 / 2);
    }
};

QTEST_MAIN(LevelListTest)
#include "level_list_test.moc"
