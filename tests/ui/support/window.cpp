#include "tests/ui/support/window.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QTableView>
#include <QWheelEvent>

#include "core/formats/native.h"
#include "tests/support/systems.h"

namespace puzzlescope::test {
namespace {

std::unique_ptr<ui::MainWindow> make_window(const QString& data_folder) {
    // Without a display, Qt for Windows starts with 12 points. A desktop has 9, as the tests have elsewhere.
    static bool has_desktop_font = !on_windows;
    if (!std::exchange(has_desktop_font, true)) QApplication::setFont(QFont("DejaVu Sans", 9));
    return std::make_unique<ui::MainWindow>(data_folder);
}

}  // namespace

Window::Window(const QString& data_folder) : window_(make_window(data_folder.isEmpty() ? path("data") : data_folder)) {
    window_->setWindowState(Qt::WindowNoState);
    window_->resize(1280, 800);
    window_->show();
    activate();
    wait_until_opened();
}

void Window::activate() {
    window_->activateWindow();
    if (!QTest::qWaitForWindowActive(window_.get(), 60'000)) throw std::runtime_error("the window did not open");
}

QString Window::write(const QString& name, const QByteArray& content) const {
    formats::write_atomically(path(name), content);
    return path(name);
}

void Window::drop_file(const QString& file, QPoint point) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(file)});
#if QT_VERSION >= QT_VERSION_CHECK(6, 12, 0)
    const QPointF place = point;
#else
    const QPoint place = point;
#endif
    QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window_->windowHandle(), &enter);
    QApplication::sendEvent(window_->windowHandle(), &drop);
}

void Window::wait_until_opened() {
    if (!QTest::qWaitFor(
            [&] { return !window_->library().progress() && !window_->library().is_restoring() && !window_->is_busy(); },
            60'000))
        throw std::runtime_error("still opening");
    QCoreApplication::processEvents();
}

void Window::settle() {
    if (window_->is_busy() && !QTest::qWaitFor([&] { return !window_->is_busy(); }, 300'000))
        throw std::runtime_error("still busy");
}

void Window::open_file(const QString& path) {
    window_->library().open(path);
    wait_until_opened();
}

void Window::open(const std::vector<model::PuzzlePtr>& puzzles) {
    model::LevelList collection;
    for (const model::PuzzlePtr& puzzle : puzzles) collection.levels.push_back({.puzzle = puzzle});
    open_file(write("opened.json", formats::write_native(collection)));
}

void Window::press(const QString& keys) {
    for (const QString& name : keys.split(' ', Qt::SkipEmptyParts)) {
        const QKeyCombination key = QKeySequence(name)[0];
        QTest::keyClick(window_->windowHandle(), key.key(), key.keyboardModifiers());
        settle();
    }
}

QAbstractButton& Window::button(const QString& name) {
    QCoreApplication::processEvents();
    for (QAbstractButton* found : window_->findChildren<QAbstractButton*>()) {
        if (found->isVisible() && (found->text() == name || found->accessibleName() == name)) return *found;
    }
    throw std::runtime_error("no such button: " + name.toStdString());
}

void Window::click(QWidget& widget, QPoint point) {
    const QPoint at = widget.mapTo(window_.get(), point.isNull() ? widget.rect().center() : point);
    QTest::mouseClick(window_->windowHandle(), Qt::LeftButton, {}, at);
    settle();
}

ui::BoardView& Window::board() {
    QCoreApplication::processEvents();
    return find<ui::BoardView>();
}

void Window::drag_board(QPointF from, QPointF to) {
    ui::BoardView& view = board();
    const auto place = [&](QPointF point) { return view.mapTo(window_.get(), view.transform().map(point).toPoint()); };
    QTest::mousePress(window_->windowHandle(), Qt::LeftButton, {}, place(from));
    if (from != to) QTest::mouseMove(window_->windowHandle(), place((from + to) / 2));
    QTest::mouseRelease(window_->windowHandle(), Qt::LeftButton, {}, place(to));
    settle();
}

void Window::turn_wheel(QWidget& widget, int angle, QPoint point) {
    const QPoint at = widget.mapTo(window_.get(), point.isNull() ? widget.rect().center() : point);
    // An event that is merely sent to a widget does not go on to its parents.
    for (QWidget* target = window_->childAt(at); target != nullptr; target = target->parentWidget()) {
        QWheelEvent event(target->mapFrom(window_.get(), at), window_->mapToGlobal(at), {}, {0, angle}, {}, {},
                          Qt::NoScrollPhase, false);
        if (QApplication::sendEvent(target, &event) && event.isAccepted()) return;
    }
}

void Window::paste(const QString& text) {
    QApplication::clipboard()->setText(text);
    press("Ctrl+V");
    wait_until_opened();
}

QString Window::save_as(const QString& path, const std::function<void()>& open_dialog) {
    QString folder;
    on_next_dialog([&](QWidget& dialog) {
        folder = static_cast<QFileDialog&>(dialog).directory().absolutePath();
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog&>(dialog).accept();
    });
    open_dialog();
    if (!QTest::qWaitFor([&] { return !folder.isEmpty(); }, 60'000)) throw std::runtime_error("no file dialog opened");
    activate();
    return folder;
}

QString Window::moves() const {
    const model::Puzzle& puzzle = *game().puzzle();
    return QString::fromStdString(puzzle.write_plan(puzzle.start(), game().history()));
}

QString Window::table(const QString& name) const {
    QStringList rows;
    for (const QTableView* view : window_->findChildren<QTableView*>()) {
        for (int row = 0; view->isVisible() && view->accessibleName() == name && row < view->model()->rowCount();
             ++row) {
            QStringList cells;
            for (int column = 0; column < view->horizontalHeader()->count(); ++column)
                cells << view->model()->index(row, column).data().toString();
            rows << cells.join(", ");
        }
    }
    return rows.join("; ");
}

bool Window::shows(const QString& text) const {
    return std::ranges::any_of(window_->findChildren<QLabel*>(),
                               [&](const QLabel* label) { return label->isVisible() && label->text().contains(text); });
}

QByteArray content_of(const QString& path) {
    QFile file(path);
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

void on_next_dialog(std::function<void(QWidget&)> answer) {
    auto* timer = new QTimer(qApp);
    QObject::connect(timer, &QTimer::timeout, timer, [timer, answer = std::move(answer)] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog == nullptr || dialog->property("answered").toBool()) return;
        dialog->setProperty("answered", true);
        timer->stop();
        answer(*dialog);
        timer->deleteLater();
    });
    timer->start(5);
}

}  // namespace puzzlescope::test
