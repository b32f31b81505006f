// A heuristic's value for the board in Play, asked of one process that is kept for as long as the level is.
#pragma once

#include <QTimer>

#include "ui/workers/errand.h"

namespace puzzlescope::ui {

class LiveValue final : public QObject {
    Q_OBJECT

public:
    LiveValue();
    ~LiveValue() override { close(); }

    /// About the position after these moves. While one answer is awaited, only the last question that follows is kept.
    void ask(const model::OwnHeuristicPtr& heuristic, const model::PuzzlePtr& puzzle, const Plan& moves);
    /// Ends the process. The next question loads the file afresh.
    void close();
    /// The same, but the last question is not taken again.
    void give_up();
    /// Whether an answer has been awaited for long enough to be noticed.
    [[nodiscard]] bool is_late() const { return errand_.busy() && !promptness_.isActive(); }

signals:
    /// With the value of the puzzle's best admissible heuristic, for scale.
    void answered(double h, const QString& our_name, double our_h);
    void became_late();
    void failed(const puzzlescope::model::EvaluatorFault& fault);

private:
    struct Probe;

    void dispatch();
    void fail(const model::EvaluatorFault& fault);

    model::OwnHeuristicPtr heuristic_;
    model::PuzzlePtr puzzle_;
    std::shared_ptr<Probe> probe_;
    std::optional<Plan> latest_;
    bool is_sent_ = false;  ///< The latest question.
    Errand errand_;
    QTimer promptness_;
    QTimer patience_;
};

}  // namespace puzzlescope::ui
