// The Inspect view's second page: a heuristic held against the exact distance of every reachable state.
#pragma once

#include <QBoxLayout>
#include <QTimer>

#include "ui/charts/density_chart.h"
#include "ui/inspect/fault_panel.h"
#include "ui/solve/workers.h"

namespace puzzlescope::ui {

class AuditPage final : public QWidget {
    Q_OBJECT

public:
    AuditPage();

    /// Drops the last audit, and gets ready for one of this request.
    void open(const model::PuzzlePtr& puzzle, const model::SolveRequest& request);
    void start(const search::Limits& limits);
    /// What has been covered is still judged.
    void stop();

    [[nodiscard]] bool is_running() const { return errand_.busy(); }
    [[nodiscard]] Chart* chart() const { return chart_; }

signals:
    void start_wanted();
    void changed();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    /// One result, large, with a line on what it means.
    struct Finding {
        QLabel* value = nullptr;
        QLabel* detail = nullptr;

        void set(const QString& new_value, const QString& new_detail, const char* role = "") const;
    };

    static Finding add_finding(QBoxLayout* row, const QString& title);
    void clear();
    void show_progress();
    void show_audit(const model::Audit& audit);
    void show_verdicts(const model::Audit& audit);
    void refresh_controls();

    model::PuzzlePtr puzzle_;
    model::SolveRequest request_;
    std::shared_ptr<model::AuditJob> job_;
    Errand errand_;
    QTimer clock_;

    QPushButton* button_;
    QLabel* coverage_;
    Finding admissible_;
    Finding consistent_;
    Finding share_;
    Finding dead_ends_;
    DensityChart* chart_;
    FaultPanel* faults_;
};

}  // namespace puzzlescope::ui
