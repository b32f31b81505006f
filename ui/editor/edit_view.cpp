#include "ui/editor/edit_view.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>

#include "core/formats/native.h"
#include "core/formats/progress/progress.h"
#include "core/model/errors.h"
#include "core/puzzles/catalog.h"
#include "ui/boards/board_view.h"
#include "ui/boards/skins.h"
#include "ui/common/shortcuts.h"
#include "ui/editor/draft_keeper.h"
#include "ui/editor/tool_panel.h"
#include "ui/theme/banner.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/workers/quick_search.h"

namespace puzzlescope::ui {

EditView::EditView(DraftKeeper& keeper)
    : keeper_(keeper),
      title_(new QLineEdit),
      switch_(make_button(tr("Edit the Listed Level"))),
      board_(new BoardView),
      banner_(new Banner),
      tools_(new ToolPanel) {
    constexpr int pause_milliseconds = 200;
    setAccessibleName(tr("Edit"));
    banner_->hold_two_lines();
    auto* stage = new QVBoxLayout;
    stage->setContentsMargins(20, 14, 20, 14);
    stage->setSpacing(10);
    stage->addLayout(make_header());
    stage->addWidget(board_, 1);
    stage->addWidget(banner_);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addLayout(stage, 1);
    row->addWidget(make_side());

    pause_.setSingleShot(true);
    pause_.setInterval(pause_milliseconds);
    connect(&pause_, &QTimer::timeout, this, &EditView::check);
    connect(tools_, &ToolPanel::property_edited, this, [this](std::size_t index, int value) {
        history_.add({.name = history_.current()->properties().at(index).name, .value = value});
        show_draft();
    });
    connect(board_, &BoardView::pressed, this, [this](QPointF point) {
        stroke_ = history_.current()->clone();
        stroke_uses_.clear();
        stroke_start_ = stroke_end_ = point;
        stroke_to(point);
    });
    connect(board_, &BoardView::dragged, this, &EditView::stroke_to);
    connect(board_, &BoardView::released, this, [this](QPointF point) {
        stroke_to(point);
        if (stroke_ && !stroke_uses_.empty()) history_.add(stroke_, {tools_->tool().name, stroke_uses_});
        show_draft();
    });
    connect(board_, &BoardView::right_clicked, this, [this] { perform(Command::undo); });
    connect(title_, &QLineEdit::textEdited, this, &EditView::keep_unsaved);
    take_up_kept();
}

QLayout* EditView::make_header() {
    set_role(title_, "search");
    title_->setPlaceholderText(tr("Title"));
    title_->setAccessibleName(tr("Title"));
    connect(title_, &QLineEdit::returnPressed, this, qOverload<>(&QWidget::setFocus));
    switch_->hide();
    connect(switch_, &QPushButton::clicked, this, [this] {
        if (const std::optional<model::Level> level = waiting_; level && may_close())
            begin(level->puzzle->kind(), *level);
    });
    fresh_ = make_button(tr("New"));
    auto* kinds = new QMenu(fresh_);
    for (const model::Kind* kind : catalog::kinds()) {
        kinds->addAction(qt(kind->title), this, [this, kind] {
            if (may_close()) begin(*kind, {});
        });
    }
    fresh_->setMenu(kinds);
    fresh_->setMinimumWidth(fontMetrics().horizontalAdvance(fresh_->text()) + 56);

    auto* header = new QHBoxLayout;
    header->addWidget(title_, 1);
    header->addWidget(switch_);
    header->addWidget(fresh_);
    return header;
}

QWidget* EditView::make_side() {
    auto* buttons = new QHBoxLayout;
    const auto add = [&](QPushButton* button, Command command) {
        connect(button, &QPushButton::clicked, this, [this, command] { perform(command); });
        buttons->addWidget(button);
    };
    add(make_button(tr("Test"), "primary"), Command::test_play);
    add(make_button(tr("Save")), Command::save);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->addLayout(buttons);
    column->addWidget(tools_);
    column->addStretch();
    return make_side_panel(content, 42);
}

void EditView::set_level(const LevelContext& context) {
    if (formats::content_key(context.level.puzzle) == own_key_) return;
    if (!is_unsaved()) return begin(context.level.puzzle->kind(), context.level);
    waiting_ = context.level;
    switch_->show();
    emit status(tr("Your unsaved level is still here."));
}

void EditView::begin(const model::Kind& kind, const model::Level& level) {
    history_.reset(skin_of(kind).draft(level.puzzle));
    original_ = level;
    own_key_ = level.puzzle ? formats::content_key(level.puzzle) : QString();
    file_.reset();
    waiting_.reset();
    switch_->hide();
    title_->setText(qt(level.title));
    beginning_ =
        level.puzzle
            ? formats::level_to_json(
                  {.puzzle = level.puzzle, .title = level.title, .author = level.author, .comment = level.comment})
            : QJsonObject{{"kind", qt(kind.name)}};
    board_->set_board(history_.current());
    show_draft();
}

void EditView::take_up_kept() {
    const QJsonObject kept = keeper_.kept();
    const QJsonObject beginning = kept["beginning"].toObject();
    for (const model::Kind* kind : catalog::kinds()) {
        if (beginning["kind"] != qt(kind->name)) continue;
        begin(*kind, formats::level_from_json(beginning));
        for (const QJsonValue edit : kept["edits"].toArray()) history_.add(DraftEdit::from_json(edit.toObject()));
        title_->setText(kept["title"].toString());
        own_key_.clear();
        show_draft();
    }
}

void EditView::keep_unsaved() {
    if (!is_unsaved()) return keeper_.drop();
    QJsonArray edits;
    for (const DraftEdit& edit : history_.edits()) edits.append(edit.to_json());
    keeper_.keep({{"beginning", beginning_}, {"edits", edits}, {"title", title_->text()}});
}

void EditView::show_draft() {
    stroke_.reset();
    keep_unsaved();
    board_->replace_board(history_.current());
    tools_->show_draft(*history_.current());
    checking_.cancel();
    optimum_.reset();
    banner_->say({tr("Checking…"), Banner::Tone::help});
    pause_.start();
    emit changed();
}

/// A tool that paints adds to the stroke, in steps short enough to miss no cell. Any other is tried afresh each time.
void EditView::stroke_to(QPointF point) {
    if (!stroke_) return;
    if (tools_->tool().paints) {
        const int steps = qCeil((point - stroke_end_).manhattanLength() * 2);
        for (int step = 0; step <= steps; ++step) {
            const QPointF at = between(point, stroke_end_, step / std::max(1.0, 1.0 * steps));
            if (stroke_->use_tool(tools_->tool_index(), at, at)) stroke_uses_ << QLineF(at, at);
        }
    } else {
        stroke_ = history_.current()->clone();
        stroke_uses_.clear();
        if (stroke_->use_tool(tools_->tool_index(), stroke_start_, point)) stroke_uses_ << QLineF(stroke_start_, point);
    }
    stroke_end_ = point;
    board_->replace_board(stroke_);
}

void EditView::check() {
    constexpr double seconds = 3;
    const std::optional<model::Level> level = finished_level();
    setAccessibleDescription(level
                                 ? skin_of(level->puzzle->kind()).board(level->puzzle)->describe(level->puzzle->start())
                                 : banner_->text());
    board_->setAccessibleDescription(accessibleDescription());
    if (!level) return;
    checking_.start(
        [puzzle = level->puzzle](const std::stop_token& stop) {
            return std::pair(search_briefly(puzzle, {.limits = {.seconds = seconds}}, stop),
                             puzzle->find_deadlock(puzzle->start()));
        },
        [this](const std::pair<model::SolveResult, std::optional<model::Deadlock>>& found) {
            if (found.second) board_->set_overlay({.at_fault = found.second->pieces});
            show_check(found.first);
        },
        [this](const QString& cause) {
            banner_->say({tr("The check of this level failed: %1").arg(cause), Banner::Tone::bad});
        });
}

void EditView::show_check(const model::SolveResult& result) {
    const Cost cost = result.statistics.best_cost;
    if (result.optimal()) optimum_ = cost;
    if (result.status == search::Status::unsolvable)
        return banner_->say({tr("This level has no solution."), Banner::Tone::bad});
    if (!result.plan)
        return banner_->say({tr("No plan was found in a quick search. It may still be solvable."), Banner::Tone::help});
    if (result.plan->empty()) return banner_->say({tr("This level starts out solved."), Banner::Tone::help});
    const QString text = result.optimal() ? tr("Solvable in %1.") : tr("Solvable in %1 or fewer.");
    banner_->say({text.arg(Words::cost(cost, result.metric)), Banner::Tone::good});
}

std::optional<model::Level> EditView::finished_level() {
    try {
        return model::Level{.puzzle = history_.current()->build(),
                            .title = title_->text().toStdString(),
                            .author = original_.author,
                            .comment = original_.comment,
                            .par = optimum_};
    } catch (const model::BadLevel& fault) {
        banner_->say({tr("Not a level yet: %1.").arg(fault.what()), Banner::Tone::bad});
        return std::nullopt;
    }
}

bool EditView::is_unsaved() const {
    return history_.is_unsaved() || title_->text() != qt(original_.title);
}

bool EditView::save(bool ask_where) {
    const std::optional<model::Level> level = finished_level();
    if (!level) {
        emit status(tr("It cannot be saved until it is a level."));
        return false;
    }
    std::optional<LevelFile> file = ask_where || !file_ ? LevelFile::choose(this, *level) : file_;
    if (!file) return false;
    try {
        file->save(*level);
    } catch (const std::runtime_error& error) {
        banner_->say({QString::fromUtf8(error.what()), Banner::Tone::bad});
        return false;
    }
    file_ = file;
    history_.mark_saved();
    original_.title = level->title;
    own_key_ = formats::content_key(level->puzzle);
    keep_unsaved();
    pause_.start();  // The check's verdict takes the place of an earlier failure to save.
    emit status(tr("Saved to %1").arg(file->path()));
    emit saved(file->path(), file->index());
    return true;
}

bool EditView::may_close() {
    if (!is_unsaved()) return true;
    const auto answer =
        QMessageBox::question(this, tr("Unsaved Level"), tr("The level in the Edit view has not been saved."),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    if (answer == QMessageBox::Discard) keeper_.drop();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

bool EditView::can(Command command) const {
    if (command == Command::undo) return history_.can_undo();
    if (command == Command::redo) return history_.can_redo();
    return command == Command::new_level || command == Command::save || command == Command::save_as ||
           command == Command::test_play;
}

void EditView::perform(Command command) {
    if (command == Command::new_level) {
        fresh_->showMenu();
    } else if (command == Command::save || command == Command::save_as) {
        save(command == Command::save_as);
    } else if (command == Command::undo || command == Command::redo) {
        command == Command::undo ? history_.undo() : history_.redo();
        show_draft();
    } else if (const std::optional<model::Level> level = finished_level()) {
        own_key_ = formats::content_key(level->puzzle);
        emit test_wanted({tr("Edited level"), collection_of(*level)});
    }
}

QString EditView::help_line() const {
    return tr("Choose a tool (1 to 9) and use it on the board. %1 undoes, %2 tests, %3 saves.")
        .arg(key_name(Command::undo), key_name(Command::test_play), key_name(Command::save));
}

void EditView::keyPressEvent(QKeyEvent* event) {
    if (event->key() < Qt::Key_1 || event->key() > Qt::Key_9) return View::keyPressEvent(event);
    tools_->choose_tool(static_cast<std::size_t>(event->key() - Qt::Key_1));
}

}  // namespace puzzlescope::ui
