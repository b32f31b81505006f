// The window's program.
#include <cstdio>
#include <span>

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>
#include <QStandardPaths>

#include "core/formats/paths.h"
#include "ui/common/platform.h"
#include "ui/window/main_window.h"

namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(main)
};

constexpr bool is_windows = puzzlescope::ui::this_platform == puzzlescope::ui::Platform::windows;

/// On Windows, a program with a window has no console.
int bad_usage(const QString& message) {
    std::fprintf(stderr, "puzzlescope: %s\n", qUtf8Printable(message));
    if (is_windows) QMessageBox::warning(nullptr, "Puzzlescope", message);
    return 2;
}

/// Qt's own list would spoil a file name that is not UTF-8.
QStringList words_of(int argc, char** argv) {
    QStringList words;
    for (const char* word : std::span(argv, static_cast<std::size_t>(argc)))
        words << puzzlescope::formats::path_from_bytes(word);
    return words;
}

}  // namespace

int main(int argc, char** argv) {
    QCoreApplication::setApplicationName("puzzlescope");
    QCoreApplication::setApplicationVersion(PUZZLESCOPE_VERSION);
    QGuiApplication::setDesktopFileName("puzzlescope");

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Play grid puzzles and watch search solve them."));
    parser.addPositionalArgument(
        "FILE", Text::tr("A solution, or a file or a folder of levels. Of several, the first levels are shown."),
        "[FILE...]");
    parser.addOption({"level", Text::tr("The level to open, counted from 1."), "N"});
    parser.addHelpOption();
    parser.addVersionOption();

    // Help and the version need no display. Nothing else is parsed yet, as "-platformtheme" would hold a "-h".
    for (const QString& word : words_of(argc, argv)) {
        if (word == "--") break;
        if (!QStringList{"-h", "--help", "--help-all", "-v", "--version"}.contains(word)) continue;
        const QCoreApplication without_display(argc, argv);
        parser.process({"puzzlescope", word});
    }

    // This takes Qt's own options out of the arguments.
    const QApplication application(argc, argv);
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    // On Windows, only Qt's list has the letters that lie outside the system's code page.
    if (!parser.parse(is_windows ? QCoreApplication::arguments() : words_of(argc, argv)))
        return bad_usage(parser.errorText());
    const QStringList files = parser.positionalArguments();
    std::optional<std::size_t> level;
    if (parser.isSet("level")) {
        if (parser.value("level").toUInt() == 0) return bad_usage(Text::tr("--level takes a number from 1"));
        level = parser.value("level").toUInt() - 1;
    }

    puzzlescope::ui::MainWindow window(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
    if (!files.isEmpty()) {
        window.open_all(files, level);
    } else if (level) {
        window.library().reopen(*level);
    }
    window.show();
    return QApplication::exec();
}
