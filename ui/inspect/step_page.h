// The Inspect view's first page: a real search, one expansion at a time.
#pragma once

#include "ui/inspect/node_lists.h"
#include "ui/inspect/node_panel.h"
#include "ui/inspect/step_bar.h"
#include "ui/inspect/tree_view.h"

namespace puzzlescope::ui {

class StepPage final : public QWidget {
    Q_OBJECT

public:
    StepPage();

    /// The search is set up only once the page is in sight.
    void open(const model::PuzzlePtr& puzzle, const model::SolveRequest& request);
    void go_to(std::uint64_t visit);

    [[nodiscard]] const StepSession& session() const { return session_; }
    [[nodiscard]] StepBar* bar() const { return bar_; }

signals:
    void failed(const puzzlescope::model::EvaluatorFault& fault);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* make_tree_card();
    void start();
    void show_snapshot();
    void show_node(const model::NodeView& node, const QString& caption);
    [[nodiscard]] QString caption_of(const model::Frame& frame) const;
    [[nodiscard]] QString tree_title(const StepSession::Snapshot& snapshot) const;

    model::PuzzlePtr puzzle_;
    model::SolveRequest request_;
    model::Terms terms_;
    bool started_ = false;
    StepSession session_;

    NodePanel* node_;
    TreeView* tree_;
    ElidedLabel* tree_title_;
    ElidedLabel* tree_key_;
    NodeLists* lists_;
    StepBar* bar_;
};

}  // namespace puzzlescope::ui
