#include "ui/play/plan_clipboard.h"

#include <QApplication>
#include <QClipboard>

#include "core/formats/write.h"
#include "ui/play/pasted_plan.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

void PlanClipboard::set_session(Session& session) {
    pasting_.cancel();
    session_ = &session;
}

void PlanClipboard::copy(const PlanPtr& plan, const QString& message) {
    const auto write = [puzzle = session_->puzzle(), plan](const std::stop_token& /*stop*/) {
        return qt(puzzle->write_plan(puzzle->start(), *plan));
    };
    const auto hand_over = [this, message](const QString& text) {
        QApplication::clipboard()->setText(text);
        emit copied(message);
    };
    copying_.start(write, hand_over, [this](const QString& fault) { emit trouble(fault); });
    copying_.hurry();
}

void PlanClipboard::copy_timeline() {
    const model::Game& game = session_->game();
    copy(std::make_shared<Plan>(game.timeline().plan(game.length())), tr("Copied the moves from the start."));
}

void PlanClipboard::copy_position() {
    const model::Level& level = session_->level();
    QApplication::clipboard()->setText(
        qt(formats::position_text(*level.puzzle, session_->game().position(), level.title)));
    emit copied(tr("Copied the position."));
}

void PlanClipboard::paste(const QString& text, std::function<void()> otherwise) {
    const auto read = [puzzle = session_->puzzle(), position = session_->game().position(),
                       text](const std::stop_token& stop) { return PastedPlan::read(*puzzle, position, text, stop); };
    const auto take = [this, otherwise = std::move(otherwise)](std::optional<PastedPlan> pasted) {
        if (!pasted) return otherwise();
        emit pasting();
        const QString lack_of_room = pasted->from_start ? QString() : session_->lack_of_room(pasted->plan.size());
        if (!pasted->plan.empty()) session_->paste(std::make_shared<Plan>(std::move(pasted->plan)), pasted->from_start);
        emit paste_faulted(lack_of_room.isEmpty() ? pasted->fault : lack_of_room);
    };
    pasting_.start(read, take, [this](const QString& message) { emit paste_faulted(message); });
    pasting_.hurry();
}

}  // namespace puzzlescope::ui
