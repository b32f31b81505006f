#include "ui/inspect/step_session.h"

#include <QThreadPool>

#include "ui/common/shortcuts.h"

namespace puzzlescope::ui {
namespace {

constexpr double slice_seconds = 0.04;
constexpr int shortest_tick_milliseconds = 50;
/// Many slices long, so that a heuristic that is only slow can still be paused and taken up again.
constexpr int patience_milliseconds = 700;
/// Longer than any heuristic takes to set up on a level of the usual size.
constexpr int slow_set_up_milliseconds = 2000;

}  // namespace

StepSession::StepSession() {
    connect(&clock_, &QTimer::timeout, this, &StepSession::tick);
    patience_.setSingleShot(true);
    patience_.setInterval(patience_milliseconds);
    connect(&patience_, &QTimer::timeout, this,
            [this] { fail(tr("Stopped inside the heuristic; %1 starts again").arg(key_name(Command::to_start))); });
    set_up_watch_.setSingleShot(true);
    set_up_watch_.setInterval(slow_set_up_milliseconds);
    connect(&set_up_watch_, &QTimer::timeout, this, &StepSession::slow_to_set_up);
}

void StepSession::open(const model::PuzzlePtr& puzzle, const model::SolveRequest& request,
                       model::PieceCells piece_cells) {
    close();
    stepper_ = std::make_shared<model::Stepper>(puzzle, request, std::move(piece_cells));
    set_up_watch_.start();
    to_start();
}

/// A search may hold gigabytes, so a worker lets go of it.
void StepSession::close() {
    errand_.cancel();
    set_up_watch_.stop();
    patience_.stop();
    clock_.stop();
    snapshot_.reset();
    to_explain_.reset();
    wanted_visit_.reset();
    aim_ = nullptr;
    pursuing_ = false;
    if (!stepper_) return;
    stepper_->abandon();
    worker_pool().start([stepper = std::move(stepper_)]() mutable { stepper.reset(); });
}

void StepSession::step(int visits) {
    clock_.stop();
    const auto from = static_cast<std::int64_t>(wanted_visit_.value_or(snapshot_ ? snapshot_->frame.visit.number : 0));
    aim_at(static_cast<std::uint64_t>(std::max<std::int64_t>(0, from + visits)));
}

void StepSession::to_start() {
    clock_.stop();
    aim_at(0);
}

void StepSession::to_visit(std::uint64_t visit) {
    clock_.stop();
    seeks_ = true;
    aim([visit](model::Stepper& stepper) { stepper.aim_at_visit(visit); }, visit);
}

void StepSession::to_next_layer() {
    seek(&model::Stepper::aim_at_next_layer);
}

void StepSession::to_next_plan() {
    seek(&model::Stepper::aim_at_next_plan);
}

void StepSession::seek(Aim target) {
    if (!snapshot_) return;
    clock_.stop();
    seeks_ = true;
    aim(std::move(target));
}

void StepSession::run() {
    clock_.start();
    tick();
}

void StepSession::pause() {
    seeks_ = false;
    clock_.stop();
    if (snapshot_ && is_moving())
        aim([](model::Stepper& stepper) { stepper.aim_at_visit(stepper.frame().visit.number); });
    emit changed();
}

void StepSession::stop() {
    // Before the first node there is nothing to lose. After it, a built-in heuristic always returns in the end.
    const bool may_be_stuck = errand_.busy() && (!snapshot_ || stepper_->request().own);
    if (may_be_stuck && !patience_.isActive()) patience_.start();
    pause();
}

void StepSession::set_speed(int visits_per_second) {
    speed_ = visits_per_second;
    clock_.setInterval(std::max(shortest_tick_milliseconds, 1000 / speed_));
}

void StepSession::explain(const model::Position& position) {
    to_explain_ = position;
    dispatch();
}

bool StepSession::is_rewinding() const {
    return wanted_visit_ && snapshot_ && *wanted_visit_ < snapshot_->frame.visit.number;
}

/// A search that cannot keep up just goes as fast as it can.
void StepSession::tick() {
    if (!snapshot_ || is_rewinding()) return;
    aim_at(snapshot_->frame.visit.number + static_cast<std::uint64_t>(std::max(1, speed_ * clock_.interval() / 1000)));
}

void StepSession::aim_at(std::uint64_t visit) {
    seeks_ = false;
    aim([visit](model::Stepper& stepper) { stepper.aim_at_visit(visit); }, visit);
}

void StepSession::aim(Aim aim, std::optional<std::uint64_t> visit) {
    if (!stepper_) return;
    aim_ = std::move(aim);
    wanted_visit_ = visit;
    dispatch();
    emit changed();
}

void StepSession::dispatch() {
    if (errand_.busy() || !stepper_) return;
    const auto failed = [this](const QString& message) { fail(message); };
    if (aim_ || pursuing_) {
        pursuing_ = true;
        errand_.start(
            [stepper = stepper_, aim = std::exchange(aim_, nullptr)](const std::stop_token& /*stop*/) {
                if (aim) aim(*stepper);
                const bool reached = stepper->pursue(slice_seconds);
                const model::Frame& frame = stepper->frame();
                return std::pair(Snapshot{frame, stepper->tree(), stepper->explain(frame.visit.node.state)}, reached);
            },
            [this](std::pair<Snapshot, bool> result) { arrive(std::move(result.first), result.second); }, failed);
    } else if (const std::optional<model::Position> wanted = std::exchange(to_explain_, std::nullopt)) {
        errand_.start(
            [stepper = stepper_, position = *wanted](const std::stop_token&) { return stepper->explain(position); },
            [this, position = *wanted](const model::Explanation& terms) {
                patience_.stop();
                emit explained(position, terms);
                dispatch();
            },
            failed);
    }
}

/// Going far back runs the search again from the start, and the way there is not shown.
void StepSession::arrive(Snapshot snapshot, bool reached) {
    set_up_watch_.stop();
    patience_.stop();
    pursuing_ = !reached;
    if (reached || !is_rewinding()) {
        if (reached && !aim_) wanted_visit_.reset();
        if (snapshot.frame.outcome) clock_.stop();
        const bool is_news = !snapshot_ || snapshot_->frame.visit.number != snapshot.frame.visit.number ||
                             snapshot_->frame.outcome != snapshot.frame.outcome;
        snapshot_ = std::move(snapshot);
        if (is_news) emit moved();
    }
    dispatch();
    emit changed();
}

void StepSession::fail(const QString& message) {
    close();
    emit failed(message);
    emit changed();
}

}  // namespace puzzlescope::ui
