// The three fields that choose a search, in every view: algorithm, heuristic and weight. Its owner lays them out.
#pragma once

#include <QComboBox>
#include <QDoubleSpinBox>

#include "core/model/compare/contender.h"

namespace puzzlescope::ui {

class OwnHeuristics;

class SearchPicker final : public QObject {
    Q_OBJECT

public:
    enum class Use : std::uint8_t {
        searching,   ///< Offers the puzzle's solver too, and no heuristic to an uninformed search.
        inspecting,  ///< Only the course algorithms, and always a heuristic to show.
    };

    SearchPicker(Use use, OwnHeuristics& own, QWidget* owner);

    /// This emits no changed().
    void set(const model::Kind& kind, const model::Contender& contender);
    [[nodiscard]] model::Contender contender() const;
    void set_enabled(bool enabled);

    QComboBox* const algorithm;
    QComboBox* const heuristic;
    QDoubleSpinBox* const weight;

signals:
    void changed();

private:
    struct Entry {
        std::string name{};  ///< Empty for the solver's built-in guidance.
        model::OwnHeuristicPtr own{};
    };

    [[nodiscard]] const search::AlgorithmInfo& algorithm_info() const;
    void add_entry(Entry entry, const QString& text, const QString& tip);
    void list_heuristics();
    void choose_nearest();
    void refresh();

    const Use use_;
    OwnHeuristics& own_;
    const model::Kind* kind_ = nullptr;
    std::vector<Entry> entries_;
    /// The last choice, which comes back after an algorithm that had no use for it.
    Entry wanted_;
    bool enabled_ = true;
};

/// A request for this search, with the default limits.
model::SolveRequest request_for(const model::Contender& contender);

}  // namespace puzzlescope::ui
