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

    /// While one answer is awaited, only the last of the positions that follow is kept.
    void ask(const model::OwnHeuristicPtr& heuristic, const model::PuzzlePtr& puzzle, const model::Position& position,
             Cost g);
    /// Ends the process. The next question loads the file afresh.
    void close();

signals:
    /// With the value of the puzzle's best admissible heuristic, for scale.
    void answered(double h, const QString& our_name, double our_h);
    void failed(const puzzlescope::model::EvaluatorFault& fault);

private:
    struct Probe;
    struct Question {
        model::Position position;
        Cost g = 0;

        bool operator==(const Question&) const = default;
    };

    void dispatch();
    void fail(const model::EvaluatorFault& fault);

    model::OwnHeuristicPtr heuristic_;
    model::PuzzlePtr puzzle_;
    std::shared_ptr<Probe> probe_;
    std::optional<Question> latest_;
    bool is_sent_ = false;  ///< The latest question.
    Errand errand_;
    QTimer patience_;
};

}  // namespace puzzlescope::ui
