// The Inspect view's second page: a heuristic held against the exact distance of every reachable state.
#pragma once

#include <QComboBox>

#include "ui/charts/density_chart.h"
#include "ui/inspect/audit_table.h"
#include "ui/inspect/findings_panel.h"
#include "ui/inspect/score_card.h"
#include "ui/view.h"
#include "ui/workers/poller.h"

namespace puzzlescope::ui {

class AuditPage final : public QWidget {
    Q_OBJECT

public:
    AuditPage();

    /// Gets ready for an audit of this request, and drops the last unless it covers the whole of the same collection.
    void open(const LevelContext& context, const model::SolveRequest& request);
    /// A whole collection is taken in `order`, unless that is empty.
    void start(const search::Limits& limits, std::vector<std::size_t> order);
    /// The last audit once more, with its figures kept beside the new. It waits until the page is in sight.
    void run_again();
    /// What has been covered is still judged.
    void stop() { run_.stop(); }

    [[nodiscard]] bool is_running() const { return run_.is_running(); }
    [[nodiscard]] Chart* chart() const { return chart_; }
    [[nodiscard]] bool has_report() const { return !is_running() && !run_.results().empty(); }
    /// Writes the results as Markdown, on any thread.
    [[nodiscard]] std::function<std::string()> report() const;

signals:
    void commanded(puzzlescope::ui::Command command);
    void changed();
    void failed(const puzzlescope::model::EvaluatorFault& fault, const puzzlescope::model::PuzzlePtr& puzzle);
    void board_wanted(const puzzlescope::model::PuzzlePtr& puzzle);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void lay_out();
    [[nodiscard]] bool is_whole_collection() const { return scope_->currentIndex() == 1; }
    [[nodiscard]] const model::Audit* audit_before() const;
    void reset();
    void show_blank_results();
    void launch();
    void show_progress();
    void take_result(std::size_t index);
    void show_level(std::size_t index);
    void refresh_controls();

    LevelContext context_;
    model::SolveRequest request_;
    std::vector<std::size_t> order_;
    AuditRun run_;
    AuditResults before_;  ///< Before the heuristic's file was saved.
    bool has_run_ = false;
    bool is_outdated_ = false;  ///< That file was saved while the page was hidden.
    bool has_fault_ = false;
    Poller poller_{[this] { return is_running(); }, [this] { show_progress(); }};

    QPushButton* button_;
    QComboBox* scope_;
    QLabel* coverage_;
    QPushButton* export_;
    ScoreCard* scores_;
    DensityChart* chart_;
    AuditTable* table_;
    FindingsPanel* findings_;
};

}  // namespace puzzlescope::ui
