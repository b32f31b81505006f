#include "ui/inspect/step_page.h"

#include "core/own/conventions.h"
#include "ui/charts/card.h"
#include "ui/common/run_words.h"
#include "ui/common/shortcuts.h"
#include "ui/theme/numbers.h"
#include "ui/theme/text_size.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

StepPage::StepPage()
    : node_(new NodePanel),
      tree_(new TreeView),
      tree_title_(new ElidedLabel),
      tree_key_(new ElidedLabel("muted")),
      lists_(new NodeLists),
      bar_(new StepBar(session_)) {
    auto* top = new WrapLayout(WrapLayout::Rows::even);
    top->add(node_, 4);
    top->add(make_tree_card(), 5, 40 * fontMetrics().averageCharWidth());
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->addLayout(top, 7);
    layout->addWidget(bar_);
    layout->addWidget(lists_, 3);

    connect(&session_, &StepSession::moved, this, &StepPage::show_snapshot);
    connect(&session_, &StepSession::explained, node_, &NodePanel::set_explanation);
    connect(&session_, &StepSession::slow_to_set_up, this, [this] {
        node_->show_waiting(*request_.from, tr("Still setting up; %1 stops it").arg(key_name(Command::stop)));
    });
    connect(&session_, &StepSession::failed, this,
            [this](const QString& message) { node_->show_waiting(*request_.from, message); });
    connect(bar_, &StepBar::reopening_wanted, this, [this] { open(model::PuzzlePtr(puzzle_), request_); });
    connect(tree_, &TreeView::chosen, this, [this](const model::TreeNode& chosen) {
        lists_->clear_choice();
        show_node(chosen.node, chosen.visited_at == 0
                                   ? tr("On the frontier")
                                   : tr("Node %1, from the tree").arg(whole_text(chosen.visited_at)));
    });
    connect(lists_, &NodeLists::chosen, this, [this](const model::NodeView& node, const QString& caption) {
        tree_->clear_choice();
        show_node(node, caption);
    });
}

QWidget* StepPage::make_tree_card() {
    QBoxLayout* heading = card_layout(QBoxLayout::LeftToRight);
    heading->setSpacing(0);
    heading->addWidget(emphasised(tree_title_), 1);
    const auto add_button = [&](const QString& text, const QString& name, double factor) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setAccessibleName(name);
        button->setToolTip(name);
        button->setFocusPolicy(Qt::TabFocus);
        follow_font(button, [button] { button->setFixedHeight(button->fontMetrics().height() + 10); });
        heading->addWidget(button);
        connect(button, &QToolButton::clicked, tree_, [this, factor] { tree_->zoom_by(factor); });
    };
    add_button(QStringLiteral("−"), tr("Zoom out"), 0.5);
    add_button(QStringLiteral("+"), tr("Zoom in"), 2);
    add_button(tr("Fit"), tr("Show the whole tree"), 0);
    tree_key_->setText(tr("● expanded    ○ waiting    ■ goal    Click a node to see it. Close up, each shows its f."));
    tree_key_->setAlignment(Qt::AlignCenter);

    auto* card = new QWidget;
    QVBoxLayout* layout = make_card(card);
    layout->addLayout(heading);
    layout->addWidget(tree_, 1);
    layout->addWidget(tree_key_);
    return card;
}

void StepPage::open(const model::PuzzlePtr& puzzle, const model::SolveRequest& request) {
    if (std::exchange(puzzle_, puzzle) != puzzle) node_->set_puzzle(puzzle);
    request_ = complete(*puzzle, request);
    terms_ = own::terms_for(*puzzle, request.own);
    started_ = false;
    session_.close();
    node_->show_waiting(*request_.from, tr("Setting up…"));
    tree_->set_tree({}, 0);
    tree_->zoom_by(0);
    lists_->show_frame({});
    if (isVisible()) start();
}

void StepPage::go_to(std::uint64_t visit) {
    start();
    session_.to_visit(visit);
}

void StepPage::start() {
    if (puzzle_ && !std::exchange(started_, true)) session_.open(puzzle_, request_, node_->piece_cells());
}

void StepPage::showEvent(QShowEvent* /*event*/) {
    start();
}

void StepPage::hideEvent(QHideEvent* /*event*/) {
    session_.pause();
}

void StepPage::show_snapshot() {
    const StepSession::Snapshot& snapshot = *session_.snapshot();
    const model::Frame& frame = snapshot.frame;
    node_->show_node(frame.visit.node, caption_of(frame));
    node_->set_explanation(frame.visit.node.state, snapshot.explanation);
    node_->set_heat(frame.heat);
    tree_->set_tree(snapshot.tree, frame.visit.number);
    tree_title_->setText(tree_title(snapshot));
    lists_->show_frame(frame, terms_);
    if (frame.fault) emit failed(*frame.fault);
}

void StepPage::show_node(const model::NodeView& node, const QString& caption) {
    session_.pause();
    node_->show_node(node, caption);
    session_.explain(node.state);
}

QString StepPage::caption_of(const model::Frame& frame) const {
    const search::Statistics& found = frame.statistics;
    if (found.best_cost < infinite_cost && (frame.outcome || frame.visit.is_goal)) {
        const QString cost = Words::cost(found.best_cost, *request_.metric);
        if (found.lower_bound >= found.best_cost) return tr("Solved: %1, optimal").arg(cost);
        return (frame.outcome ? tr("Solved: %1") : tr("A plan: %1")).arg(cost);
    }
    if (frame.fault) return tr("The heuristic failed");
    if (frame.outcome) return tr("Finished: %1").arg(RunWords::status(*frame.outcome));
    if (frame.visit.number == 0) return tr("The start");
    const QString node = tr("Node %1").arg(whole_text(frame.visit.number));
    return found.best_cost < infinite_cost
               ? tr("%1; best plan %2").arg(node, Words::cost(found.best_cost, *request_.metric))
               : node;
}

QString StepPage::tree_title(const StepSession::Snapshot& snapshot) const {
    const model::Visit& visit = snapshot.frame.visit;
    const QString round =
        request_.settings.algorithm == search::Algorithm::beam ? tr("Round %1, width %2") : tr("Round %1, f up to %2");
    const QString title = visit.round_limit > 0 || visit.round > 1
                              ? round.arg(whole_text(visit.round), estimate_text(search::as_real(visit.round_limit)))
                              : tr("Search tree");
    const bool full = snapshot.tree.size() == model::Recorder::most_tree_nodes;
    return full ? tr("%1: the first %2 nodes").arg(title, whole_text(snapshot.tree.size())) : title;
}

}  // namespace puzzlescope::ui
