// The Compare view: two to six searches side by side, on one level or over its whole collection.
#pragma once

#include "ui/compare/comparison_session.h"
#include "ui/view.h"

class QBoxLayout;
class QComboBox;
class QPushButton;

namespace puzzlescope::ui {

class Chart;
class CollectionResults;
class Exporter;
class LevelResults;
class LineUp;
class OptionsButton;
class OwnHeuristics;
class ProgressStore;
class Settings;

class CompareView final : public View {
    Q_OBJECT

public:
    /// The limits, and a line-up for each kind of puzzle, are kept in `state`; plans for one level, in `progress`.
    CompareView(OwnHeuristics& own, Settings& state, const ProgressStore& progress);

    /// Lines the heuristic up against the textbook's and our best, under the search that its course marks, and starts.
    /// Runs that the user has set up for its file are kept instead.
    void race(const model::OwnHeuristicPtr& heuristic, bool whole_collection);

    void set_level(const LevelContext& context) override;
    [[nodiscard]] bool can(Command command) const override;
    void perform(Command command) override;
    [[nodiscard]] QString help_line() const override;
    [[nodiscard]] QWidgetList panes() const override;

    [[nodiscard]] const ComparisonSession& session() const { return session_; }

signals:
    void inspection_wanted(const puzzlescope::model::Contender& search, puzzlescope::model::Metric metric,
                           std::uint64_t visit);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* make_toolbar();
    void fill_export_menu();
    [[nodiscard]] bool is_whole_collection() const;
    /// Those in sight that have something to show.
    [[nodiscard]] QList<Chart*> charts() const;

    [[nodiscard]] model::ComparisonRequest request() const;
    void restore_line_up();
    void remember();
    void apply_preset();
    void add_run();
    /// Drops the results, as they no longer match what is set up.
    void reset();
    void show_blank_results();
    void make_room_for_race();
    void start();
    void run_again_for(const QString& path);
    void report_faults();
    void show_progress();
    void finish();
    void refresh_controls();

    OwnHeuristics& own_;
    Settings& state_;
    const ProgressStore& progress_;
    LevelContext context_;
    ComparisonSession session_;
    ComparisonPtr before_;       ///< The same comparison, before a heuristic's file was saved.
    bool is_outdated_ = false;   ///< Such a file was saved while the view was hidden.
    std::size_t rows_read_ = 0;  ///< For faults.
    bool has_fault_ = false;
    bool is_edited_ = false;          ///< The user has changed the runs since a preset or a race set them up.
    std::vector<std::size_t> order_;  ///< Of the collection's levels, as a ComparisonRequest has it.

    QComboBox* preset_;
    QComboBox* scope_;
    QPushButton* add_;
    QPushButton* export_;
    QPushButton* start_;
    OptionsButton* options_;
    LineUp* line_up_;
    LevelResults* level_results_;
    CollectionResults* collection_results_;
    Exporter* exporter_;
    QBoxLayout* layout_;  ///< Of what is below the toolbar.
    QWidget* scrolling_;
};

}  // namespace puzzlescope::ui
