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
#include "ui/theme/wrap_layout.h"
#include "ui/workers/quick_search.h"

namespace puzzlescope::ui {

EditView::EditView(DraftKeeper& keeper)
    : keeper_(keeper),
      title_(new QLineEdit),
      author_(new QLineEdit),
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
        apply({.name = history_.current()->properties().at(index).name, .value = value});
    });
    connect(tools_, &ToolPanel::tool_chosen, this, [this] {
        if (!selector_.area().isEmpty()) use_selector([this] { selector_.clear(); });
    });
    connect_board();
    take_up_kept();
}

void EditView::connect_board() {
    connect(board_, &BoardView::pressed, this, [this](QPointF point) {
        tools_->is_selecting() ? use_selector([&] { selector_.press(point); }) : begin_stroke(point);
    });
    connect(board_, &BoardView::dragged, this, [this](QPointF point) {
        tools_->is_selecting() ? use_selector([&] { selector_.drag_to(point); }) : stroke_to(point);
    });
    connect(board_, &BoardView::released, this, [this](QPointF point) {
        tools_->is_selecting() ? use_selector([&] { selector_.drag_to(point); }) : end_stroke(point);
    });
    connect(board_, &BoardView::right_clicked, this, [this] { perform(Command::undo); });
}

QLayout* EditView::make_header() {
    for (const auto& [field, name] : {std::pair(title_, tr("Title")), std::pair(author_, tr("Author"))}) {
        set_role(field, "search");
        field->setPlaceholderText(name);
        field->setAccessibleName(name);
        connect(field, &QLineEdit::returnPressed, this, qOverload<>(&QWidget::setFocus));
        connect(field, &QLineEdit::textEdited, this, &EditView::keep_unsaved);
    }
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

    // In a narrow window the buttons go below the fields.
    const int letter = fontMetrics().averageCharWidth();
    auto* header = new WrapLayout(WrapLayout::Rows::filled);
    header->setContentsMargins(0, 0, 0, 0);
    header->setSpacing(10);
    header->add(title_, 3, 24 * letter);
    header->add(author_, 2, 16 * letter);
    header->add(fresh_);
    header->add(switch_);
    return header;
}

QWidget* EditView::make_side() {
    const auto add = [this](QLayout* row, QPushButton* button, Command command) {
        connect(button, &QPushButton::clicked, this, [this, command] { perform(command); });
        button->setToolTip(with_key(button->text(), command));
        row->addWidget(button);
    };
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    add(buttons, make_button(tr("Test"), "primary"), Command::test_play);
    add(buttons, make_button(tr("Save")), Command::save);
    turns_ = new QWidget;
    auto* turns = new QHBoxLayout(turns_);
    turns->setContentsMargins(0, 0, 0, 0);
    turns->setSpacing(buttons->spacing());
    add(turns, make_button(tr("Rotate")), Command::rotate);
    add(turns, make_button(tr("Mirror")), Command::mirror);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->addLayout(buttons);
    column->addWidget(turns_);
    column->addWidget(tools_);
    column->addStretch();
    return make_side_panel(content, 42);
}

void EditView::set_level(const LevelContext& context) {
    if (formats::content_key(context.level.puzzle) == own_key_) return;
    model::Level level = context.level;
    if (level.author.empty()) level.author = context.collection->author;
    if (!is_unsaved()) return begin(level.puzzle->kind(), level);
    waiting_ = std::move(level);
    switch_->show();
    emit status(tr("Your unsaved level is still here."));
}

void EditView::begin(const model::Kind& kind, const model::Level& level) {
    history_.reset(skin_of(kind).draft(level.puzzle));
    selector_.clear();
    original_ = level;
    own_key_ = level.puzzle ? formats::content_key(level.puzzle) : QString();
    file_.reset();
    waiting_.reset();
    switch_->hide();
    title_->setText(qt(level.title));
    author_->setText(qt(level.author));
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
        author_->setText(kept["author"].toString(author_->text()));
        own_key_.clear();
        show_draft();
    }
}

void EditView::keep_unsaved() {
    if (!is_unsaved()) return keeper_.drop();
    QJsonArray edits;
    for (const DraftEdit& edit : history_.edits()) edits.append(edit.to_json());
    keeper_.keep({{"beginning", beginning_}, {"edits", edits}, {"title", title_->text()}, {"author", author_->text()}});
}

void EditView::show_draft() {
    stroke_.reset();
    keep_unsaved();
    board_->replace_board(selector_.framed_draft());
    turns_->setVisible(can(Command::rotate));
    tools_->show_draft(*history_.current());
    checking_.cancel();
    optimum_.reset();
    banner_->say({tr("Checking…"), Banner::Tone::help});
    pause_.start();
    emit changed();
}

void EditView::apply(DraftEdit edit) {
    selector_.clear();
    history_.add(std::move(edit));
    show_draft();
}

void EditView::use_selector(const std::function<void()>& act) {
    const DraftHistory::Version draft_before = history_.current();
    const QRect area_before = selector_.area();
    act();
    if (history_.current() != draft_before) return show_draft();
    if (selector_.area() == area_before) return;
    Overlay faults = board_->overlay();
    board_->replace_board(selector_.framed_draft());
    board_->set_overlay(std::move(faults));
}

void EditView::begin_stroke(QPointF point) {
    stroke_ = history_.current()->clone();
    stroke_uses_.clear();
    stroke_start_ = stroke_end_ = point;
    stroke_to(point);
}

void EditView::end_stroke(QPointF point) {
    stroke_to(point);
    if (stroke_ && !stroke_uses_.empty()) history_.add(stroke_, {tools_->tool().name, stroke_uses_});
    show_draft();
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
                            .author = author_->text().toStdString(),
                            .comment = original_.comment,
                            .par = optimum_};
    } catch (const model::BadLevel& fault) {
        banner_->say({tr("Not a level yet: %1.").arg(fault.what()), Banner::Tone::bad});
        return std::nullopt;
    }
}

bool EditView::is_unsaved() const {
    return history_.is_unsaved() || title_->text() != qt(original_.title) || author_->text() != qt(original_.author);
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
    original_.author = level->author;
    own_key_ = formats::content_key(file->saved_puzzle());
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
    if (command == Command::rotate || command == Command::mirror)
        return !history_.is_empty() && !history_.current()->grid_size().isEmpty();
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
        selector_.clear();
        show_draft();
    } else if (command == Command::rotate || command == Command::mirror) {
        apply({.kind = command == Command::rotate ? DraftEdit::Kind::rotate : DraftEdit::Kind::mirror});
    } else if (const std::optional<model::Level> level = finished_level()) {
        own_key_ = formats::content_key(level->puzzle);
        emit test_wanted({tr("Edited level"), collection_of(*level)});
    }
}

QString EditView::help_line() const {
    return tr("Choose a tool, by a click or its number, and use it on the board. %1 undoes, %2 tests, %3 saves.")
        .arg(key_name(Command::undo), key_name(Command::test_play), key_name(Command::save));
}

/// While the Select tool is in hand, its keys come before the window's shortcuts.
bool EditView::event(QEvent* event) {
    const bool is_for_selector = event->type() == QEvent::ShortcutOverride && tools_->is_selecting() &&
                                 AreaSelector::is_own_key(*static_cast<QKeyEvent*>(event));
    if (!is_for_selector) return View::event(event);
    event->accept();
    return true;
}

void EditView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_S || event->matches(QKeySequence::SelectAll)) tools_->choose_select();
    const bool is_for_selector = hasFocus() && tools_->is_selecting() && AreaSelector::is_own_key(*event);
    if (is_for_selector) return use_selector([&] { selector_.take_key(*event); });
    if (event->key() < Qt::Key_1 || event->key() > Qt::Key_9) return View::keyPressEvent(event);
    tools_->choose_tool(static_cast<std::size_t>(event->key() - Qt::Key_1));
}

}  // namespace puzzlescope::ui
