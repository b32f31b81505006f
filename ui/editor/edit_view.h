// The Edit view: change the current level or start a new one, see at once whether it can be solved, test it and save
// it.
#pragma once

#include <QTimer>

#include "ui/editor/area_selector.h"
#include "ui/editor/draft_history.h"
#include "ui/editor/level_file.h"
#include "ui/library/library_entry.h"
#include "ui/view.h"
#include "ui/workers/errand.h"

class QLineEdit;
class QPushButton;

namespace puzzlescope::ui {

class Banner;
class BoardView;
class DraftKeeper;
class ToolPanel;

class EditView : public View {
    Q_OBJECT

public:
    /// Takes up the keeper's unsaved level, if it has one.
    explicit EditView(DraftKeeper& keeper);

    /// Unsaved work stays, and the other level is only offered.
    void set_level(const LevelContext& context) override;
    [[nodiscard]] bool can(Command command) const override;
    void perform(Command command) override;
    [[nodiscard]] QString help_line() const override;
    bool may_close() override;

signals:
    void saved(const QString& path, std::size_t index);
    void test_wanted(const puzzlescope::ui::LibraryEntry& entry);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* make_header();
    QWidget* make_side();
    void begin(const model::Kind& kind, const model::Level& level);
    void take_up_kept();
    void keep_unsaved();
    void connect_board();
    void show_draft();
    void apply(DraftEdit edit);
    /// Shows what `act` does with the selector: another frame, or also another draft.
    void use_selector(const std::function<void()>& act);

    void begin_stroke(QPointF point);
    void stroke_to(QPointF point);
    void end_stroke(QPointF point);
    void check();
    void show_check(const model::SolveResult& result);

    [[nodiscard]] bool is_unsaved() const;
    /// The draft as a level. Without a result, the banner says why.
    std::optional<model::Level> finished_level();
    bool save(bool ask_where);

    DraftKeeper& keeper_;
    QJsonObject beginning_;  ///< The level that the history starts from, or only its kind.
    DraftHistory history_;
    AreaSelector selector_{history_};
    model::Level original_;  ///< For its comment, and the title and the author as last saved.
    std::optional<LevelFile> file_;
    QString own_key_;  ///< Of the level last tested or saved, which comes back through set_level().
    std::optional<model::Level> waiting_;

    std::shared_ptr<Draft> stroke_;  ///< The draft as the mouse has it, until the button is let go.
    QList<QLineF> stroke_uses_;      ///< Those that have changed something.
    QPointF stroke_start_;
    QPointF stroke_end_;

    QTimer pause_;
    Errand checking_;
    std::optional<Cost> optimum_;

    QLineEdit* title_;
    QLineEdit* author_;
    QPushButton* switch_;
    QPushButton* fresh_ = nullptr;
    QWidget* turns_ = nullptr;  ///< The buttons that rotate and mirror.
    BoardView* board_;
    Banner* banner_;
    ToolPanel* tools_;
};

}  // namespace puzzlescope::ui
