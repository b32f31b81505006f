// The window's program.
#include <cstdio>

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

#include "ui/window/main_window.h"

namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(main)
};

int bad_usage(const QString& message) {
    std::fprintf(stderr, "puzzlescope: %s\n", qUtf8Printable(message));
    return 2;
}

}  // namespace

int main(int argc, char** argv) {
    QCoreApplication::setApplicationName("puzzlescope");
    QCoreApplication::setApplicationVersion(PUZZLESCOPE_VERSION);
    QGuiApplication::setDesktopFileName("puzzlescope");

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Play grid puzzles and watch search solve them."));
    parser.addPositionalArgument("FILE", Text::tr("A file or a folder of levels."), "[FILE]");
    parser.addOption({"level", Text::tr("The level to open, counted from 1."), "N"});
    parser.addHelpOption();
    parser.addVersionOption();

    // Help and the version need no display.
    parser.parse(QStringList(argv, argv + argc));
    if (parser.isSet("help") || parser.isSet("version")) parser.process(QCoreApplication(argc, argv));

    const QApplication application(argc, argv);
    if (!parser.parse(QApplication::arguments())) return bad_usage(parser.errorText());
    const QStringList files = parser.positionalArguments();
    if (files.size() > 1) return bad_usage(Text::tr("name one file or folder at most"));
    std::optional<std::size_t> level;
    if (parser.isSet("level")) {
        if (parser.value("level").toUInt() == 0) return bad_usage(Text::tr("--level takes a number from 1"));
        level = parser.value("level").toUInt() - 1;
    }

    puzzlescope::ui::MainWindow window(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
    if (!files.isEmpty() || level) window.library().open(files.value(0, window.library().shelf().path), level);
    window.show();
    return QApplication::exec();
}
