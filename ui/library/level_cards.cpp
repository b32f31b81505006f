#include "ui/library/level_cards.h"

#include <algorithm>

#include <QPainter>

#include "ui/boards/skins.h"
#include "ui/store/known_solutions.h"

namespace puzzlescope::ui {
namespace {

bool has_unfinished_game(const formats::Progress& progress) {
    return std::ranges::any_of(progress.games, [&](const formats::SavedGame& game) {
        if (game.played) return *game.played > 0;
        // The first releases did not say, and kept a game that was won like any other.
        return game.timeline.cursor > 0 && progress.solutions.empty();
    });
}

}  // namespace

LevelCards::LevelCards(ProgressStore& store) : store_(store) {
    connect(&store, &ProgressStore::changed, this, [this](const QString& key, const Archive::Reading& reading) {
        const bool is_unfinished = has_unfinished_game(*reading.progress);
        if (unfinished_.value(key, !is_unfinished) == is_unfinished) return;
        unfinished_.insert(key, is_unfinished);
        emit ready();
    });
}

const LevelCards::Card* LevelCards::card(const model::CollectionPtr& collection, std::size_t index, const Look& look) {
    constexpr std::size_t most_orders = 64;  // More than a screen holds. Older ones have been scrolled past.
    Card* card = cards_.object({collection.get(), index});
    if (card != nullptr && card->collection.expired()) card = nullptr;  // Another collection has taken its address.
    if (const Order order{collection, index, look};
        (card == nullptr || card->look != look) && std::ranges::count(orders_, order) == 0) {
        orders_.push_back(order);
        if (orders_.size() > most_orders) orders_.erase(orders_.begin() + 1);
        if (!making_.busy()) make_next();
    }
    if (card == nullptr) return nullptr;
    if (const auto newer = store_.records().find(card->key); newer != store_.records().end())
        card->record = newer->second;
    card->has_unfinished_game = unfinished_.value(card->key, card->has_unfinished_game);
    return card;
}

LevelCards::Card LevelCards::make(const Order& order, const Archive& archive) {
    Card card{order.collection, order.look};
    const model::Level level = order.collection->level(order.index);
    if (!level.puzzle) return card;
    const QRect box(0, 0, order.look.side, order.look.side);
    card.thumbnail = QImage(box.size() * order.look.pixel_ratio, QImage::Format_ARGB32_Premultiplied);
    card.thumbnail.setDevicePixelRatio(order.look.pixel_ratio);
    card.thumbnail.fill(Qt::transparent);
    QPainter painter(&card.thumbnail);
    paint_still(painter, box, *skin_of(level.puzzle->kind()).board(level.puzzle), level.puzzle->start());
    painter.end();
    card.key = formats::content_key(level.puzzle);
    card.metric = level.puzzle->default_metric();
    card.par = level.par;
    card.has_solution_in_file = !solutions_in_file(level).empty();
    const formats::Progress progress = archive.peek(*level.puzzle, card.key);
    card.record = Record::of(*level.puzzle, progress);
    card.has_unfinished_game = has_unfinished_game(progress);
    return card;
}

void LevelCards::make_next() {
    if (orders_.empty()) return;
    const Order order = orders_.front();
    const auto take = [this, order](Card card) {
        cards_.insert({order.collection.get(), order.index}, new Card(std::move(card)));
        orders_.pop_front();
        make_next();
        emit ready();
    };
    making_.start(
        [order, archive = store_.archive()](const std::stop_token& /*stop*/) { return make(order, *archive); }, take,
        [take, order](const QString& cause) {
            report_failure(tr("A level could not be drawn in the list: %1"), cause);
            take({order.collection, order.look});
        });
}

}  // namespace puzzlescope::ui
