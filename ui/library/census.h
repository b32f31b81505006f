// How many of a collection's levels are solved. That means building each one, so it is counted bit by bit on a worker.
#pragma once

#include <map>

#include "core/model/level.h"
#include "ui/store/progress_store.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

class Census final : public QObject {
    Q_OBJECT

public:
    struct Tally {
        std::size_t solved = 0;
        std::size_t unassisted = 0;  ///< Of those.
        bool is_complete = false;
    };

    explicit Census(ProgressStore& store);

    /// Of some consecutive levels, as far as they have been counted. Asking is what starts the count.
    Tally tally(const model::CollectionPtr& collection, std::size_t first, std::size_t size);

signals:
    void changed();

private:
    /// Of consecutive levels. A key is cut to 64 bits, as there may be millions.
    struct Marks {
        std::vector<std::uint64_t> keys;
        std::vector<Record::Standing> standings;

        void update(const QString& key, Record::Standing standing);
    };
    struct Count {
        Marks marks{};
        bool has_failed = false;  ///< It would fail again, each time that the list is painted.
    };

    static Marks count_from(const model::Collection& collection, std::size_t first, const Archive& archive,
                            const std::stop_token& stop);
    void go_on();

    ProgressStore& store_;
    std::map<std::weak_ptr<const model::Collection>, Count, std::owner_less<>> counts_;
    Errand counting_;
};

/// The next level from `first` on, and round the end, that has no solution; or else the next that has none of the
/// player's own. For a worker.
std::optional<std::size_t> next_unsolved(const model::Collection& collection, std::size_t first, const Archive& archive,
                                         const std::stop_token& stop);

}  // namespace puzzlescope::ui
