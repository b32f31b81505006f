// The pane beside the views in which a user's heuristic is chosen, edited, watched, and sent to a check, a race or an
// audit.
#pragma once

#include <QBoxLayout>
#include <QComboBox>

#include "core/model/game.h"
#include "ui/own/fault_card.h"
#include "ui/own/live_value.h"
#include "ui/own/source_panel.h"
#include "ui/workers/poller.h"

namespace puzzlescope::ui {

class HeuristicPane final : public QWidget {
    Q_OBJECT

public:
    enum class Job : std::uint8_t { check, race, race_on_collection, audit };

    explicit HeuristicPane(OwnHeuristics& own);

    /// One of the open files, with its main heuristic chosen.
    void show_file(const QString& path);
    void choose_function(const std::string& name) { functions_->setCurrentText(QString::fromStdString(name)); }
    /// The game in Play, and the collection that its level is in.
    void show_game(const model::Game& game, const model::CollectionPtr& collection);
    /// Loads the file afresh, as after a change of interpreter.
    void restart();
    /// Marks a line of this file, if that is the one in sight. 0 takes the mark away.
    void mark_line(const QString& path, std::size_t line);
    /// Saves the edits first. For a file that may not be run it starts nothing but a check, which asks first.
    void start(Job job);

    [[nodiscard]] const OwnHeuristics::File* file() const;
    [[nodiscard]] SourcePanel& source() const { return *source_; }

signals:
    /// A check has no heuristic.
    void job_wanted(puzzlescope::ui::HeuristicPane::Job job, const puzzlescope::model::OwnHeuristicPtr& heuristic);
    void board_wanted(const puzzlescope::model::PuzzlePtr& puzzle);
    void python_wanted();
    void template_wanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QBoxLayout* make_file_row();
    QWidget* make_consent();
    QWidget* make_controls();

    [[nodiscard]] model::OwnHeuristicPtr heuristic() const;
    void list_files();
    void take_up_file();
    void list_functions();
    void go_to_function();
    [[nodiscard]] QString why_no_value() const;
    void ask_for_value();
    void show_no_value(const QString& words);
    void list_failing_problems();
    void show_value(double h, const QString& our_name, double our_h);
    void show_fault(const model::EvaluatorFault& fault, const model::PuzzlePtr& puzzle, bool is_live);
    void clear_fault();
    void show_printout();
    void clear_printout();
    void save_as();
    void close_file();

    OwnHeuristics& own_;
    model::PuzzlePtr puzzle_;
    model::CollectionPtr collection_;
    std::optional<Plan> moves_;  ///< Of the game in Play, unless that is too long to follow.
    LiveValue live_;
    bool fault_is_live_ = false;  ///< It came from the board in Play, and goes once that has a value.
    Poller printout_poller_{[this] { return isVisible(); }, [this] { show_printout(); },
                            std::chrono::milliseconds(250)};

    QComboBox* files_;
    QPushButton* save_;
    QWidget* consent_ = nullptr;
    QLabel* consent_words_;
    QWidget* controls_ = nullptr;
    QComboBox* functions_;
    QLabel* value_;
    QLabel* scale_;
    QLabel* failing_;
    QPushButton* check_;
    QPushButton* check_first_ = nullptr;  ///< Agrees to run the file, too.
    QPushButton* run_first_ = nullptr;
    QPushButton* race_ = nullptr;
    QPushButton* race_on_collection_;
    SourcePanel* source_;
    FaultCard* fault_;
    QPlainTextEdit* printout_;
};

}  // namespace puzzlescope::ui
