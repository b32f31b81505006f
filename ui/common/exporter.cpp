#include "ui/common/exporter.h"

#include <sstream>

#include <QBuffer>
#include <QFileDialog>
#include <QMessageBox>
#include <QPainter>

#include "core/formats/progress/stored_file.h"
#include "ui/own/source_document.h"
#include "ui/store/user_folder.h"

namespace puzzlescope::ui {
namespace {

/// Spreadsheets read a CSV file as UTF-8 only when it starts with this.
constexpr const char* byte_order_mark = "\xef\xbb\xbf";

QByteArray report_bytes(const model::Comparison& comparison, model::ReportFormat format) {
    std::ostringstream out;
    if (format == model::ReportFormat::csv) out << byte_order_mark;
    model::Report report(out, format, comparison.request().contenders);
    for (std::size_t row = 0, over = comparison.standings().levels; row < over; ++row) report.add(comparison.row(row));
    report.finish();
    return QByteArray::fromStdString(out.str());
}

QByteArray png_bytes(QList<QImage> pictures) {
    const int height = pictures.front().height();
    QImage sheet(pictures.front().width(), height * static_cast<int>(pictures.size()), pictures.front().format());
    sheet.fill(Qt::transparent);
    QPainter painter(&sheet);
    for (int i = 0; i < pictures.size(); ++i) {
        pictures[i].setDevicePixelRatio(1);
        painter.drawImage(0, i * height, pictures[i]);
    }
    painter.end();
    QBuffer buffer;
    if (!sheet.save(&buffer, "PNG")) throw std::bad_alloc();
    return buffer.data();
}

}  // namespace

void Exporter::export_report(const std::shared_ptr<const model::Comparison>& comparison, model::ReportFormat format) {
    const auto content = [comparison, format] { return report_bytes(*comparison, format); };
    switch (format) {
        case model::ReportFormat::csv: return ask(tr("comparison") + ".csv", tr("CSV"), content);
        case model::ReportFormat::markdown: return ask(tr("comparison") + ".md", tr("Markdown"), content);
        default: return ask(tr("comparison") + ".json", tr("JSON"), content);
    }
}

void Exporter::export_markdown(const QString& name, std::function<std::string()> write) {
    ask(name + ".md", tr("Markdown"), [write = std::move(write)] { return QByteArray::fromStdString(write()); });
}

void Exporter::export_csv(const QString& name, std::function<std::string()> write) {
    ask(name + ".csv", tr("CSV"),
        [write = std::move(write)] { return QByteArray::fromStdString(byte_order_mark + write()); });
}

void Exporter::export_markdown_folder(Documents documents) {
    auto* dialog = new QFileDialog(owner_, tr("Export into a Folder"), UserFolder::path());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, [this, documents = std::move(documents)](const QString& folder) {
        save(folder, [folder, documents] {
            for (const auto& [name, text] : documents) {
                const QString path = QDir(folder).filePath(name + ".md");
                formats::write_atomically(QFileInfo::exists(path) ? unused_path_beside(path) : path,
                                          QByteArray::fromStdString(text));
            }
        });
    });
    dialog->open();
}

void Exporter::export_charts(const QList<Chart*>& charts) {
    if (charts.empty()) return;
    QList<QImage> pictures;
    for (const Chart* chart : charts) pictures << chart->picture();
    const QString name =
        charts.size() > 1 ? tr("charts") : charts.front()->accessibleName().toLower().replace(' ', '-');
    ask(name + ".png", tr("PNG picture"), [pictures] { return png_bytes(pictures); });
}

void Exporter::ask(const QString& name, const QString& kind, std::function<QByteArray()> content) {
    const QString suffix = QFileInfo(name).suffix();
    auto* dialog =
        new QFileDialog(owner_, tr("Export"), UserFolder::path(), QStringLiteral("%1 (*.%2)").arg(kind, suffix));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(name);
    connect(dialog, &QFileDialog::fileSelected, this, [this, content = std::move(content)](const QString& path) {
        save(path, [path, content] { formats::write_atomically(path, content()); });
    });
    dialog->open();
}

void Exporter::save(const QString& path, std::function<void()> write) {
    UserFolder::note_file(path);
    saving_.idle().start(
        [path, write = std::move(write)](const std::stop_token& /*stop*/) {
            write();
            return path;
        },
        [this](const QString& written) { emit saved(tr("Saved %1").arg(QDir::toNativeSeparators(written))); },
        [this](const QString& message) {
            auto* box = new QMessageBox(QMessageBox::Warning, tr("Export"), message, QMessageBox::Ok, owner_);
            box->setTextFormat(Qt::PlainText);
            box->setAttribute(Qt::WA_DeleteOnClose);
            box->open();
        });
}

}  // namespace puzzlescope::ui
