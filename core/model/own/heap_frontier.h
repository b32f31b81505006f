// The best-first frontier for real values, which are too many to have a bucket each.
#pragma once

#include <algorithm>

#include "core/search/estimate.h"
#include "core/search/frontiers.h"

namespace puzzlescope::model {

/// Nodes leave in exactly the order of search::BestFirstFrontier, so a heuristic with whole values expands the same
/// nodes on either.
class HeapFrontier {
public:
    struct Entry {
        search::NodeId node = search::no_node;
        Cost g = 0;
        search::RealEstimate h{};
        std::uint64_t serial = 0;  ///< Given by push().
    };
    static constexpr bool reopens = true;

    HeapFrontier(search::Monitor& monitor, const search::Settings& settings)
        : later_{search::BestFirstFrontier::ties_of(settings.algorithm) == search::BucketQueue::Ties::to_greater_g},
          heap_(monitor),
          count_by_g_(monitor) {}

    [[nodiscard]] std::size_t size() const { return heap_.size(); }

    void push(Entry entry) {
        const auto g = static_cast<std::size_t>(entry.g);
        if (g >= count_by_g_.size()) count_by_g_.resize(g + 1);
        entry.serial = next_serial_++;
        heap_.push_back(entry);
        std::push_heap(heap_.begin(), heap_.end(), later_);
        ++count_by_g_[g];
        least_g_ = std::min(least_g_, entry.g);
    }

    Entry pop() {
        std::pop_heap(heap_.begin(), heap_.end(), later_);
        const Entry entry = heap_.back();
        heap_.pop_back();
        --count_by_g_[static_cast<std::size_t>(entry.g)];
        return entry;
    }

    /// The least g, as no proof rests on a real h.
    [[nodiscard]] Cost least_cost(bool /*with_h*/) const {
        if (heap_.empty()) return infinite_cost;
        while (count_by_g_[static_cast<std::size_t>(least_g_)] == 0) ++least_g_;
        return least_g_;
    }

    [[nodiscard]] std::vector<Entry> head(std::size_t count) const {
        // The next to leave is always the root or a child of one that has left, so only those are looked at.
        std::vector<Entry> entries;
        std::vector<std::size_t> candidates(heap_.empty() ? 0 : 1);
        const auto later = [this](std::size_t a, std::size_t b) { return later_(heap_[a], heap_[b]); };
        while (entries.size() < count && !candidates.empty()) {
            const auto next = std::ranges::max_element(candidates, later);
            const std::size_t place = *next;
            candidates.erase(next);
            entries.push_back(heap_[place]);
            for (const std::size_t child : {2 * place + 1, 2 * place + 2}) {
                if (child < heap_.size()) candidates.push_back(child);
            }
        }
        return entries;
    }

    void clear() {
        heap_.clear();
        count_by_g_.clear();
        least_g_ = infinite_cost;
    }

private:
    struct Later {
        bool prefers_greater_g;

        bool operator()(const Entry& a, const Entry& b) const {
            if (a.h.f != b.h.f) return a.h.f > b.h.f;
            if (a.g != b.g) return (a.g < b.g) == prefers_greater_g;
            return a.h.h != b.h.h ? a.h.h > b.h.h : a.serial < b.serial;
        }
    };

    Later later_;
    search::Vector<Entry> heap_;
    search::Vector<std::uint32_t> count_by_g_;
    mutable Cost least_g_ = infinite_cost;  ///< No entry has less. It is raised only when it is asked for.
    std::uint64_t next_serial_ = 0;
};

}  // namespace puzzlescope::model
