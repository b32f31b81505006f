#include "ui/play/sharing.h"

#include <QBuffer>
#include <QFileDialog>
#include <QSvgGenerator>

#include "core/formats/progress/stored_file.h"
#include "core/model/errors.h"
#include "ui/boards/skins.h"

namespace puzzlescope::ui {
namespace {

Plan try_reading(const model::Puzzle& puzzle, const QString& text) {
    try {
        return puzzle.read_plan(text.toStdString());
    } catch (const model::BadPlan&) {
        return {};
    }
}

}  // namespace

std::optional<Sharing::PastedPlan> Sharing::read_plan(const model::Game& game, const QString& text) {
    const model::Puzzle& puzzle = *game.puzzle();
    Plan plan = try_reading(puzzle, text);
    if (plan.empty()) plan = try_reading(puzzle, text.trimmed().section('\n', 1));
    if (plan.empty()) return std::nullopt;

    const model::Replay onward = model::replay(puzzle, game.position(), plan);
    const model::Replay afresh = model::replay(puzzle, puzzle.start(), plan);
    if (onward.solves || (!afresh.solves && !onward.illegal_step)) return PastedPlan{std::move(plan), false};
    if (!afresh.illegal_step) return PastedPlan{std::move(plan), true};
    const std::size_t step = *afresh.illegal_step;
    return PastedPlan{{},
                      false,
                      tr("The pasted plan does not fit this level: from the start, step %1 (%2) is illegal.")
                          .arg(step + 1)
                          .arg(QString::fromStdString(puzzle.action_name(plan[step])))};
}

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
        QSvgGenerator drawing;
        drawing.setOutputDevice(&buffer);
        drawing.setSize(area.size());
        drawing.setViewBox(area);
        drawing.setTitle(QString::fromUtf8(puzzle->kind().title));
        paint_on(drawing);
    } else {
        QImage image(area.size(), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        paint_on(image);
        image.save(&buffer, "PNG");
    }
    formats::write_atomically(path, buffer.data());
}

QString Sharing::ask_and_export(QWidget* parent, const model::PuzzlePtr& puzzle) {
    QFileDialog dialog(parent, tr("Export the Board"), "board", tr("PNG picture (*.png);;SVG drawing (*.svg)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("png");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter.contains("*.svg") ? "svg" : "png"); });
    if (dialog.exec() != QDialog::Accepted) return {};
    try {
        export_picture(puzzle, puzzle->start(), dialog.selectedFiles().constFirst());
    } catch (const formats::StoreError& error) {
        return QString::fromUtf8(error.what());
    }
    return tr("Exported %1").arg(dialog.selectedFiles().constFirst());
}

}  // namespace puzzlescope::ui
