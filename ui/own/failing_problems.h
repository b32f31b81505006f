// The problems that each of the user's heuristics last left unsolved. A race or an audit starts from those.
#pragma once

#include <map>

#include <QObject>

#include "core/model/evaluator.h"
#include "core/model/level.h"

namespace puzzlescope::ui {

class FailingProblems final : public QObject {
    Q_OBJECT

public:
    /// Our engine fails on other problems than a course's does, so a race never overrules what was found in that.
    enum class Engine : std::uint8_t { ours, courses };

    /// `levels` are places in the collection.
    void note(const model::OwnHeuristicPtr& heuristic, const model::CollectionPtr& collection,
              std::vector<std::size_t> levels, Engine engine);

    /// In the collection's order.
    [[nodiscard]] std::vector<std::size_t> of(const model::OwnHeuristicPtr& heuristic,
                                              const model::CollectionPtr& collection) const;
    /// All of the collection, with those first. Empty if there are none.
    [[nodiscard]] std::vector<std::size_t> order_for(const model::OwnHeuristicPtr& heuristic,
                                                     const model::CollectionPtr& collection) const;

signals:
    void changed();

private:
    struct Record {
        std::weak_ptr<const model::Collection> collection;
        std::vector<std::size_t> levels;
        Engine engine = Engine::ours;
    };

    std::map<model::OwnHeuristicPtr, Record> records_;
};

}  // namespace puzzlescope::ui
