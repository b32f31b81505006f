// Saving results, and charts as pictures. Files are written whole or not at all, off the GUI thread.
#pragma once

#include "core/model/compare/comparison.h"
#include "core/model/compare/report.h"
#include "ui/charts/chart.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

class Exporter final : public QObject {
    Q_OBJECT

public:
    explicit Exporter(QWidget* owner) : QObject(owner), owner_(owner) {}

    /// Names without a suffix, and their texts.
    using Documents = std::vector<std::pair<QString, std::string>>;

    // Each asks for a file or a folder first.

    /// Of a comparison that is over.
    void export_report(const std::shared_ptr<const model::Comparison>& comparison, model::ReportFormat format);
    /// The text is made on a worker, so `write` must own all that it uses.
    void export_markdown(const QString& name, std::function<std::string()> write);
    void export_csv(const QString& name, std::function<std::string()> write);
    /// A file for each, in a folder. One that is there already is left, and the new one gets another name.
    void export_markdown_folder(Documents documents);
    /// One below the other.
    void export_charts(const QList<Chart*>& charts);

signals:
    void saved(const QString& message);

private:
    void ask(const QString& name, const QString& kind, std::function<QByteArray()> content);
    /// `write` runs on a worker, and `path` is what the user is then told has been saved.
    void save(const QString& path, std::function<void()> write);

    QWidget* owner_;
    ErrandGroup saving_;
};

}  // namespace puzzlescope::ui
