// An audit's answers for one level, a line each, with those from before the heuristic's file was saved.
#pragma once

#include <QGridLayout>
#include <QLabel>

#include "core/model/inspect/audit.h"
#include "ui/charts/figure_table.h"

namespace puzzlescope::ui {

/// The questions that an audit answers.
enum class Score : std::uint8_t { admissible, consistent, false_dead_ends, goals, share, dead_ends, waste };

inline constexpr std::array<Score, 7> all_scores{Score::admissible, Score::consistent, Score::false_dead_ends,
                                                 Score::goals,      Score::share,      Score::dead_ends,
                                                 Score::waste};

/// Those that matter most to the heuristic's course first.
std::array<Score, all_scores.size()> scores_in_order(const model::Conventions& conventions);

class ScoreCard final : public QWidget {
    Q_OBJECT

public:
    ScoreCard();

    void arrange(const model::Conventions& conventions);
    /// Either may be null.
    void show_audit(const model::Audit* audit, const model::Audit* before);

    static QString name(Score score);
    static QString question(Score score);
    /// A word or a figure, with a sentence as its tip.
    static FigureTable::Entry answer(Score score, const model::Audit& audit);

private:
    struct Line {
        QLabel* name = nullptr;
        QLabel* value = nullptr;
        QLabel* before = nullptr;
        QLabel* detail = nullptr;
    };

    QGridLayout* grid_;
    std::array<Line, all_scores.size()> lines_;
};

}  // namespace puzzlescope::ui
