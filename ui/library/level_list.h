// The panel of collections and levels, with its search field.
#pragma once

#include <QWidget>

#include "ui/library/level_painter.h"

class QLabel;
class QLineEdit;
class QTableView;

namespace puzzlescope::ui {

class CollectionButtons;

class LevelList : public QWidget {
    Q_OBJECT

public:
    explicit LevelList(ProgressStore& progress);

    [[nodiscard]] LevelRows& rows() { return rows_; }
    /// Marks a level, opens its collection and scrolls to it.
    void show_current(const QString& path, std::size_t level);
    void begin_search();
    void end_search();
    /// As a heading shows it.
    [[nodiscard]] QString tally(const LevelRows::Place& heading) const { return painter_.tally(heading); }
    /// What the marks on a level's row mean.
    [[nodiscard]] QStringList marks(const LevelRows::Place& level) const;
    /// Whether some row in sight is still waiting for its picture.
    [[nodiscard]] bool is_filling_in() const { return cards_.is_busy(); }

signals:
    void chosen(const puzzlescope::ui::LibraryEntry& entry, std::size_t level);
    void unsolved_wanted(const puzzlescope::ui::LibraryEntry& entry, std::size_t first);
    void batch_wanted(const puzzlescope::ui::LibraryEntry& entry, std::optional<std::size_t> set);
    void copy_wanted(const puzzlescope::ui::LibraryEntry& entry, const puzzlescope::model::Collection::Set& levels);
    void removed(const QString& path);
    /// The keyboard should go back to the view.
    void finished();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void set_up_table();
    void fit_rows_to_font();
    void search(const QString& text);
    void show_rows();
    /// Opens what holds the current level, and keeps it in view from now on.
    void follow_current();
    void scroll_soon();
    void scroll_to(int row);
    bool take_key(const QObject* watched, int key);
    void activate(int row);
    void take_best_match();
    void show_menu(QPoint point);
    /// Returns its row, or -1.
    int mark_current();

    LevelRows rows_;
    Census census_;
    LevelCards cards_;
    LevelPainter painter_;
    CollectionButtons* buttons_;
    QLineEdit* search_;
    QLabel* no_match_;
    QTableView* table_;
    QString current_path_;
    std::size_t current_level_ = 0;
    /// What stays in view as rows come and go and the list changes its size. Nothing, once the user moves about in it.
    enum class Followed : std::uint8_t { nothing, current_level, best_match };
    Followed followed_ = Followed::current_level;
    bool wants_best_match_ = false;  ///< Enter came before the search had ended.
};

}  // namespace puzzlescope::ui
