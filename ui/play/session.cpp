#include "ui/play/session.h"

#include <algorithm>

#include "ui/theme/numbers.h"

namespace puzzlescope::ui {
namespace {

/// How many actions two timelines have in common at their start.
std::size_t shared_steps(const model::Timeline& one, const model::Timeline& other) {
    const auto action = &model::Timeline::Step::action;
    const auto first_difference = std::ranges::mismatch(one.steps, other.steps, {}, action, action).in1;
    return static_cast<std::size_t>(first_difference - one.steps.begin());
}

}  // namespace

Session::Session(model::Level level, ProgressStore& store)
    : level_(std::move(level)),
      store_(store),
      game_(std::make_shared<model::Game>(puzzle(), puzzle()->least_pushes())),
      keeper_(store, puzzle(), reading_.progress) {
    constexpr int save_milliseconds = 120;
    unsaved_.setSingleShot(true);
    unsaved_.setInterval(save_milliseconds);
    connect(&unsaved_, &QTimer::timeout, this, [this] { store_.is_writing() ? unsaved_.start() : save_now(); });
    connect(&store_, &ProgressStore::flushing, this, [this] {
        if (unsaved_.isActive()) save_now();
    });
    connect(&store_, &ProgressStore::changed, this,
            [this, level_key = formats::content_key(puzzle())](const QString& key, const Archive::Reading& reading) {
                if (key != level_key) return;
                take_reading(reading);
                if (!is_loading_) emit progress_changed();
            });
}

Session::~Session() {
    if (unsaved_.isActive()) save_now();
}

void Session::load() {
    struct Loaded {
        Archive::Reading reading;
        KnownSolutions in_file;
        model::Game game;
    };
    const auto read = [level = level_, game = *game_, archive = store_.archive()](const std::stop_token& /*stop*/) {
        Loaded found{archive->read(level.puzzle), solutions_in_file(level), game};
        const std::vector<formats::SavedGame>& games = found.reading.progress->games;
        if (!games.empty()) found.game.resume(games.front().timeline);
        // A game that was won is not unfinished. It opens at its start, with its moves there to be replayed.
        if (found.game.is_solved()) found.game.seek(0);
        return found;
    };
    const auto finish = [this](const QStringList& notices) {
        is_loading_ = false;
        emit loaded();
        for (const QString& notice : notices) emit trouble(notice);
    };
    const auto take = [this, finish](Loaded found) {
        take_reading(found.reading);
        given_ = std::move(found.in_file);
        *game_ = std::move(found.game);
        const std::vector<formats::SavedGame>& games = found.reading.progress->games;
        if (!games.empty()) keeper_.take_up(games.front(), *game_);
        finish(found.reading.notices);
    };
    working_.start(read, take, [finish](const QString& message) { finish({message}); });
    working_.hurry();
}

void Session::take_reading(const Archive::Reading& reading) {
    if (reading.changes >= reading_.changes) reading_ = reading;
}

bool Session::has_followed(const Plan& plan) const {
    const std::size_t length = game_->cursor();
    if (length > plan.size()) return false;
    const auto taken = std::span(game_->timeline().steps).first(length);
    return std::ranges::equal(taken, std::span(plan).first(length), {}, &model::Timeline::Step::action);
}

std::vector<model::Score> Session::scores_in_file() const {
    std::vector<model::Score> scores;
    for (const KnownSolution& solution : given_) {
        if (solution.source == KnownSolution::Source::file) scores.push_back(solution.score);
    }
    return scores;
}

QString Session::lack_of_room(std::size_t steps) const {
    if (game_->cursor() + steps <= model::limits::plan_steps) return {};
    return tr("A game cannot go past %1 moves.").arg(whole_text(model::limits::plan_steps));
}

void Session::update(formats::ProgressUpdate update) {
    const bool adds_game = update.game.has_value();
    store_.save(puzzle(), std::move(update));
    // The game that was saved last is the one that the level reopens with.
    if (adds_game) save_now();
}

model::Game& Session::edit_quickly() {
    working_.cancel();
    if (std::exchange(is_lent_, false)) game_ = std::make_shared<model::Game>(*game_);
    return *game_;
}

void Session::play(const Plan& actions, bool assisted) {
    if (is_loading_) return;
    if (keeper_.before_move(*game_, actions)) emit game_set_aside();
    edit_quickly().play(actions, assisted);
    keeper_.note_move(*game_);
    save_soon();
}

void Session::undo() {
    if (is_loading_ || !game_->can_undo()) return;
    const std::size_t cursor = game_->cursor();
    if (cursor == 0) return undo_restart();
    edit_quickly().undo();
    keeper_.note_undo(*game_, cursor);
    save_soon();
}

void Session::undo_restart() {
    // Straight after a restart, the same steps come back, and none is lost.
    const auto before = [this](const model::Game& next) {
        return keeper_.before_replacing(*game_, shared_steps(game_->timeline(), next.timeline()));
    };
    // If the game that comes back was set aside, saving it as it stands takes it off that list.
    const auto after = [this] {
        keeper_.note_given_steps(*game_);
        save_now();
    };
    rework({&model::Game::undo, before, after});
}

void Session::take_back_to(std::size_t step) {
    if (is_loading_) return;
    const std::size_t cursor = game_->cursor();
    edit_quickly().seek(step);
    keeper_.note_undo(*game_, cursor);
    save_soon();
}

void Session::redo() {
    if (is_loading_) return;
    edit_quickly().redo();
    keeper_.note_move(*game_);
    save_soon();
}

void Session::seek(std::size_t step) {
    if (is_loading_) return;
    edit_quickly().seek(step);
    keeper_.note_seek(*game_);
    save_soon();
}

void Session::restart() {
    if (is_loading_) return;
    edit_quickly().restart();
    save_soon();
}

void Session::start_afresh() {
    if (is_loading_) return;
    if (keeper_.before_replacing(*game_, 0)) emit game_set_aside();
    model::Game& game = edit_quickly();
    game.restart();
    // A solution stays, as it may be the very plan that is to come.
    if (!game.ends_solved()) game.set_future({}, false);
    save_soon();
    emit replaced(Then::wait);
}

void Session::rework(Rework change) {
    if (is_loading_) return;
    emit reworking();
    const auto edit_copy = [game = game_, edit = std::exchange(change.edit, {})](const std::stop_token& /*stop*/) {
        auto copy = std::make_shared<model::Game>(*game);
        edit(*copy);
        return copy;
    };
    // The keeper is told only now, as the change might have been dropped. If it was not, the game is as it was.
    const auto take = [this, change = std::move(change)](std::shared_ptr<model::Game> game) {
        const bool is_set_aside = change.before(*game);
        game_ = std::move(game);
        is_lent_ = false;
        if (change.after) change.after();
        save_soon();
        emit replaced(change.then);
        if (is_set_aside) emit game_set_aside();
    };
    is_lent_ = true;
    working_.start(edit_copy, take, [this](const QString& message) { emit trouble(message); });
    working_.hurry();
    if (working_.busy()) emit became_busy();
}

Session::Warning Session::keeping(std::size_t steps) {
    return [this, steps](const model::Game& /*next*/) { return keeper_.before_replacing(*game_, steps); };
}

void Session::play_slowly(const Plan& actions, bool assisted) {
    const auto edit = [actions, assisted](model::Game& game) { game.play(actions, assisted); };
    const auto before = [this, actions](const model::Game& /*next*/) { return keeper_.before_move(*game_, actions); };
    rework({edit, before, [this] { keeper_.note_move(*game_); }});
}

void Session::lay_plan(const PlanPtr& plan, Then then) {
    const auto edit = [plan](model::Game& game) { game.set_future(*plan, true); };
    rework({.edit = edit, .before = keeping(game_->cursor()), .then = then});
}

void Session::lay_plan_after(const model::Timeline& earlier, const PlanPtr& plan) {
    const auto edit = [earlier, plan](model::Game& game) {
        game.restart();
        game.resume(earlier);
        game.set_future(*plan, true);
    };
    rework({.edit = edit, .before = keeping(shared_steps(game_->timeline(), earlier)), .then = Then::play});
}

void Session::replay(const PlanPtr& solution, bool assisted) {
    const auto edit = [solution, assisted](model::Game& game) {
        game.restart();
        game.set_future(*solution, assisted);
    };
    rework({.edit = edit, .before = keeping(0), .then = Then::play});
}

void Session::replay_checked(const model::StoredSolution& returned) {
    const auto score = [level = model::Level{.puzzle = puzzle(), .solutions = {returned}}](
                           const std::stop_token& /*stop*/) { return solutions_in_file(level); };
    const auto list = [this](KnownSolutions winning) {
        for (KnownSolution& solution : winning) {
            solution.source = KnownSolution::Source::checked;
            given_.push_back(std::move(solution));
        }
        emit progress_changed();
    };
    scoring_.start(score, list, [this](const QString& message) { emit trouble(message); });
    scoring_.hurry();
    replay(std::make_shared<Plan>(returned.plan), true);
}

void Session::paste(const PlanPtr& plan, bool from_start) {
    const auto edit = [plan, from_start, known = solutions(puzzle()->default_metric())](model::Game& game) {
        if (from_start) game.restart();
        Plan whole = game.history();
        whole.insert(whole.end(), plan->begin(), plan->end());
        const auto is_copied = [&](const KnownSolution& solution) {
            return solution.source != KnownSolution::Source::mine && *solution.plan == whole;
        };
        game.set_future(*plan, std::ranges::any_of(known, is_copied));
    };
    const std::size_t kept = from_start ? 0 : game_->cursor();
    rework({.edit = edit, .before = keeping(kept), .after = [this] { keep_pasted_plan(); }, .then = Then::play});
}

void Session::keep_pasted_plan() {
    if (!game_->ends_solved()) return keeper_.note_given_steps(*game_);
    update({.solution = solution_of(*game_, game_->length())});
}

void Session::go_to_snapshot(std::size_t index) {
    // Undoing at the start takes this back, as it does a restart.
    const auto edit = [progress = reading_.progress, index](model::Game& game) {
        game.restart();
        game.resume(progress->snapshots.at(index).timeline);
    };
    rework({.edit = edit, .before = keeping(0), .after = [this] { keeper_.note_given_steps(*game_); }});
}

void Session::go_to_game(const SavedGamePtr& other) {
    const auto after = [this, other] {
        keeper_.take_up(*other, *game_);
        save_now();
    };
    rework(
        {.edit = [other](model::Game& game) { game.resume(other->timeline); }, .before = keeping(0), .after = after});
}

void Session::save_soon() {
    if (game_->is_solved()) {
        save_now();
    } else if (!unsaved_.isActive()) {
        unsaved_.start();
    }
}

void Session::save_now() {
    unsaved_.stop();
    keeper_.save(*game_);
}

}  // namespace puzzlescope::ui
