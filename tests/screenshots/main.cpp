// Remakes the manual's pictures from the real window, in the folder given as the argument.
#include <QDir>
#include <QProcess>
#include <QSlider>

#include "tests/support/solutions.h"
#include "tests/ui/support/window.h"
#include "ui/compare/line_up.h"
#include "ui/library/level_list.h"
#include "ui/theme/theme.h"

using namespace puzzlescope;

namespace {

class Studio {
public:
    explicit Studio(const QString& folder) : folder_(folder) {
        folder_.mkpath(".");
        ui::apply_theme(ui::ThemeChoice::light);
    }

    test::Window& window() { return window_; }

    void choose(std::size_t entry, std::size_t level) {
        window_->library().select(ui::LibraryEntry(window_->level_list().rows().entry(entry)), level);
        window_.settle();
    }

    /// Presses Solve, and stops part of the way through the plan.
    void solve(double share) {
        window_.press("Ctrl+Return");
        wait_for("optimal");
        window_.press("Home");
        while (static_cast<double>(window_.game().cursor()) < share * static_cast<double>(window_.game().length()))
            window_.press(".");
    }

    void wait_for(const QString& text) {
        if (!QTest::qWaitFor([&] { return window_.shows(text); }, 60'000))
            qFatal("The window never said: %s", qPrintable(text));
    }

    /// Starts a comparison with these keys, and leaves its race at the start once all of it is recorded.
    const ui::Race& record_race(const QString& keys) {
        if (!keys.isEmpty()) window_.press(keys);
        const auto is_recorded = [this] {
            const auto* line_up = window_->view().findChild<ui::LineUp*>();
            return line_up != nullptr && line_up->timeline()->is_playing() && !line_up->race()->is_recording();
        };
        if (!QTest::qWaitFor(is_recorded, 60'000)) qFatal("The race never started");
        auto& line_up = window_.find<ui::LineUp>();
        line_up.timeline()->perform(ui::Command::to_start);
        return *line_up.race();
    }
    void seek(int tick) { window_.find<QSlider>("Timeline").setValue(tick); }

    /// Joins the frames with ImageMagick. The first is shown longest, and is all that the window's manual shows.
    void save_animation(const QString& name, const std::vector<QPixmap>& frames, int hundredths_each) {
        const QTemporaryDir scratch;
        QStringList arguments{"-loop", "0", "-delay", "150"};
        for (std::size_t index = 0; index < frames.size(); ++index) {
            arguments << scratch.filePath(QString("%1.png").arg(index));
            if (!frames[index].save(arguments.back())) qFatal("Could not save a frame");
            if (index == 0) arguments << "-delay" << QString::number(hundredths_each);
        }
        arguments << "+dither"
                  << "+remap"
                  << "-layers"
                  << "Optimize" << folder_.filePath(name + ".gif");
        if (QProcess::execute("convert", arguments) != 0) qFatal("Could not save %s", qPrintable(name));
    }

    QPixmap look_at(QWidget& widget) {
        QTest::qWait(900);
        return widget.grab();
    }

    void save(const QString& name) { save(name, look_at(*window_)); }
    void save(const QString& name, const QPixmap& picture) {
        if (!picture.save(folder_.filePath(name + ".png"))) qFatal("Could not save %s", qPrintable(name));
    }

private:
    QDir folder_;
    test::Window window_;
};

void picture_every_puzzle(Studio& studio) {
    const QSize tile(320, 280);
    QPixmap sheet(tile.width() * 4, tile.height() * 2);
    sheet.fill(ui::theme().window);
    QPainter painter(&sheet);
    int place = 0;
    for (const std::size_t entry : {0, 1, 2, 7, 3, 4, 5, 6}) {
        studio.choose(entry, entry == 5 || entry == 6 ? 6 : 15);
        studio.solve(entry == 0 ? 1 : 0.6);
        const QRect area(QPoint(place % 4 * tile.width(), place / 4 * tile.height()), tile);
        ui::paint_still(painter, area.adjusted(12, 12, -12, -12), *studio.window().board().board(),
                        studio.window().game().position());
        ++place;
    }
    painter.end();
    studio.save("puzzles", sheet);
}

void picture_race(Studio& studio) {
    constexpr int ticks_per_frame = 8;  // 0.12 s, which is the race's own speed.
    const ui::Race& race = studio.record_race("Ctrl+2 Ctrl+Return");
    const int last_finish = race.clock().tick_of(race.clock().longest());
    studio.seek(last_finish * 4 / 5);
    studio.save("compare");

    std::vector<QPixmap> frames;
    const auto film = [&](int tick) {
        studio.seek(tick);
        frames.push_back(studio.window().find<ui::LineUp>().grab());
    };
    film(last_finish);
    for (int tick = 0; tick < last_finish; tick += ticks_per_frame) film(tick);
    studio.save_animation("race", frames, 12);
}

/// A first attempt is raced, and then mended as an audit would suggest.
void picture_own_heuristic(Studio& studio) {
    test::Window& window = studio.window();
    const auto save = [&](const QByteArray& corner_test) {
        return window.write("a1/solution.py",
                            "def blocked(state, x, y):\n"
                            "    inside = (0 <= x < state.width and\n"
                            "              0 <= y < state.height)\n"
                            "    return not inside or (x, y) in state.obstacles\n\n\n"
                            "def cornered(state, x, y):\n"
                            "    return ((blocked(state, x - 1, y) or\n"
                            "             blocked(state, x + 1, y)) and\n"
                            "            (blocked(state, x, y - 1) or\n"
                            "             blocked(state, x, y + 1)))\n\n\n"
                            "def heur_alternate(state):\n"
                            "    total = 0\n"
                            "    for x, y in state.boxes:\n"
                            "        if (x, y) in state.storage:\n"
                            "            continue\n" +
                                corner_test +
                                "        total += min(abs(x - u) + abs(y - v)\n"
                                "                     for u, v in state.storage)\n"
                                "    return total\n");
    };
    studio.choose(1, 11);
    window->open(save(""));
    window.click("Run this file");
    studio.record_race("F5");
    save(
        "        # A box can never leave a corner.\n        if cornered(state, x, y):\n            return "
        "float(\"inf\")\n");
    QTest::qWait(1000);
    const ui::Race& race = studio.record_race({});
    studio.seek(race.clock().tick_of(race.clock().longest()));
    studio.save("race");
    window.press("Shift+F5");
    studio.wait_for("reachable states");
    studio.save("audit");
}

void picture_check(Studio& studio) {
    test::Window& window = studio.window();
    const test::Edits overlooks_long_vehicles{{"range(self.fleet[name][1])", "range(min(2, self.fleet[name][1]))"}};
    window->open(test::copy_solution("traffic/rushhour.py", window.path("a2"), overlooks_long_vehicles));
    window.click("Run and check it");
    studio.wait_for("7 parts right, 1 wrong");
    studio.save("check");
}

}  // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    Studio studio(QApplication::arguments().value(1, "."));
    test::Window& window = studio.window();
    for (const std::size_t level : {0, 1, 2}) {
        studio.choose(0, level);
        // A pasted copy of a plan that the window has found would not count as the player's.
        const Plan plan = model::solve(window.game().puzzle()).plan.value_or(Plan());
        window->play_view().paste_plan(
            QString::fromStdString(window.game().puzzle()->write_plan(window.game().position(), plan)), {});
        window.settle();
        window.press("End");
    }
    studio.choose(0, 9);
    studio.solve(0.8);
    studio.save("play");
    picture_every_puzzle(studio);

    studio.choose(1, 11);
    picture_race(studio);

    ui::apply_theme(ui::ThemeChoice::dark);
    studio.choose(1, 7);
    window.press("Ctrl+3");
    for (int step = 0; step < 40; ++step) {
        QTest::qWait(30);
        window.press(".");
    }
    studio.save("inspect");
    studio.choose(2, 9);
    window.click("Edit");
    studio.wait_for("Solvable");
    studio.save("edit");

    ui::apply_theme(ui::ThemeChoice::light);
    picture_own_heuristic(studio);
    picture_check(studio);
}
