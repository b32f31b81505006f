// What the level list shows of each level but its title. A card is made on a worker when its row is first painted.
#pragma once

#include <deque>

#include <QCache>
#include <QHash>
#include <QImage>

#include "core/model/level.h"
#include "ui/store/progress_store.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

class LevelCards final : public QObject {
    Q_OBJECT

public:
    struct Look {
        int side = 0;  ///< Of the thumbnail.
        qreal pixel_ratio = 1;
        bool dark = false;

        bool operator==(const Look&) const = default;
    };
    struct Card {
        std::weak_ptr<const model::Collection> collection;
        Look look;
        QImage thumbnail{};  ///< Null for a broken level.
        QString key{};
        model::Metric metric = model::Metric::moves;
        std::optional<Cost> par{};
        Record record{};
        bool has_solution_in_file = false;
        bool has_unfinished_game = false;
    };

    explicit LevelCards(ProgressStore& store);

    /// Null until it is ready. One with another look stands in until the right one is.
    const Card* card(const model::CollectionPtr& collection, std::size_t index, const Look& look);
    [[nodiscard]] bool is_busy() const { return making_.busy(); }

signals:
    void ready();

private:
    struct Order {
        model::CollectionPtr collection;
        std::size_t index;
        Look look;

        bool operator==(const Order&) const = default;
    };

    static Card make(const Order& order, const Archive& archive);
    void make_next();

    ProgressStore& store_;
    QCache<std::pair<const model::Collection*, std::size_t>, Card> cards_{400};
    /// Whether each level that has been saved since the window opened has an unfinished game. Newer than any card.
    QHash<QString, bool> unfinished_;
    std::deque<Order> orders_;  ///< The first is being made.
    Errand making_;
};

}  // namespace puzzlescope::ui
