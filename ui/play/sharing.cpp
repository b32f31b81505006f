#include "ui/play/sharing.h"

#include <QBuffer>
#include <QFileDialog>
#ifdef QT_SVG_LIB
#include <QSvgGenerator>
#endif

#include "core/formats/progress/stored_file.h"
#include "ui/boards/skins.h"
#include "ui/store/user_folder.h"

namespace puzzlescope::ui {

void Sharing::export_picture(const model::PuzzlePtr& puzzle, const model::Position& position, const QString& path) {
    constexpr double cell_pixels = 96;
    constexpr double longest_side = 4096;
    const BoardPtr board = skin_of(puzzle->kind()).board(puzzle);
    const QSizeF cells = board->bounds().size();
    const QRect area({},
                     (cells * std::min(cell_pixels, longest_side / std::max(cells.width(), cells.height()))).toSize());
    const auto paint_on = [&](QPaintDevice& device) {
        QPainter painter(&device);
        paint_still(painter, area, *board, position);
    };
    QBuffer buffer;
    if (path.endsWith(".svg", Qt::CaseInsensitive)) {
#ifdef QT_SVG_LIB
        QSvgGenerator drawing;
        drawing.setOutputDevice(&buffer);
        drawing.setSize(area.size());
        drawing.setViewBox(area);
        drawing.setTitle(QString::fromUtf8(puzzle->kind().title));
        paint_on(drawing);
#else
        throw formats::StoreError(
            tr("This build of Puzzlescope cannot write SVG. Export a PNG instead.").toStdString());
#endif
    } else {
        QImage image(area.size(), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        paint_on(image);
        image.save(&buffer, "PNG");
    }
    formats::write_atomically(path, buffer.data());
}

QString Sharing::ask_and_export(QWidget* parent, const model::PuzzlePtr& puzzle) {
    QString filters = tr("PNG picture (*.png)");
#ifdef QT_SVG_LIB
    filters += ";;" + tr("SVG drawing (*.svg)");
#endif
    QFileDialog dialog(parent, tr("Export the Board"), UserFolder::path(tr("board")), filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("png");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter.contains("*.svg") ? "svg" : "png"); });
    if (dialog.exec() != QDialog::Accepted) return {};
    UserFolder::note_file(dialog.selectedFiles().constFirst());
    try {
        export_picture(puzzle, puzzle->start(), dialog.selectedFiles().constFirst());
    } catch (const formats::StoreError& error) {
        return QString::fromUtf8(error.what());
    }
    return tr("Exported %1").arg(dialog.selectedFiles().constFirst());
}

}  // namespace puzzlescope::ui
