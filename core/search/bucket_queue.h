// A priority queue of nodes with one bucket for each pair of g and h.
#pragma once

#include "core/search/memory.h"
#include "core/search/observer.h"
#include "core/search/settings.h"

namespace puzzlescope::search {

struct FrontierEntry {
    NodeId node = no_node;
    Cost g = 0;
    Cost h = 0;
};

/// Only the buckets are ordered, and there are few of them, so any f(g, h) is as cheap as g + h and is worked out once
/// for each pair. Within a bucket the newest node leaves first.
class BucketQueue {
public:
    enum class Ties : std::uint8_t { to_greater_g, to_lesser_g };

    BucketQueue(Monitor& monitor, Evaluation evaluation, Ties ties = Ties::to_greater_g);

    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] std::size_t size() const { return size_; }

    void push(const FrontierEntry& entry) {
        const std::uint32_t index = bucket_for(entry.g, entry.h);
        Bucket& bucket = buckets_[index];
        if (bucket.count == page_nodes) [[unlikely]] {
            add_page(index);
        }
        pages_[bucket.page].nodes[bucket.count++] = entry.node;
        ++size_;
    }

    [[nodiscard]] FrontierEntry top() const {
        const Bucket& bucket = buckets_[heap_.front().bucket];
        return {pages_[bucket.page].nodes[bucket.count - 1], bucket.g, bucket.h};
    }

    /// The entry that is this far, up to a page, behind the top one in its bucket. It has no node if there is none.
    [[nodiscard]] FrontierEntry behind_top(std::uint32_t places) const {
        const Bucket& bucket = buckets_[heap_.front().bucket];
        const Page& page = pages_[bucket.page];
        if (bucket.count > places) return {page.nodes[bucket.count - 1 - places], bucket.g, bucket.h};
        if (page.below == none) return {};
        return {pages_[page.below].nodes[page_nodes + bucket.count - 1 - places], bucket.g, bucket.h};
    }

    FrontierEntry pop() {
        const FrontierEntry entry = top();
        --size_;
        if (--buckets_[heap_.front().bucket].count == 0) drop_page();
        return entry;
    }

    /// The least g + h on the queue, or the least g; infinite when it is empty.
    [[nodiscard]] Cost least_cost(bool with_h) const;
    /// The next entries in the order that they would leave.
    [[nodiscard]] std::vector<FrontierEntry> head(std::size_t count) const;
    void clear();

private:
    static constexpr std::uint32_t page_nodes = 15;
    static constexpr std::uint32_t none = no_node;

    struct Page {
        std::uint32_t below;
        std::array<NodeId, page_nodes> nodes;
    };
    /// A stack of pages. An empty bucket looks like one whose top page is full, so that push() has one rare case.
    struct Bucket {
        Cost g;
        Cost h;
        double f;
        std::uint32_t page = none;
        std::uint32_t count = page_nodes;
    };
    /// A bucket that has nodes, with its place in the order.
    struct Rank {
        double f;
        Cost tie;
        Cost h;
        std::uint32_t bucket;

        /// "Less" is "later", as the standard heap keeps its greatest on top.
        bool operator<(const Rank& other) const {
            if (f != other.f) return f > other.f;
            return tie != other.tie ? tie > other.tie : h > other.h;
        }
    };

    [[nodiscard]] std::size_t slot_of(Cost g, Cost h) const {
        const auto key = static_cast<std::uint64_t>(g) << 32 | static_cast<std::uint32_t>(h);
        std::size_t at = (key * 0x9e3779b97f4a7c15) >> shift_;
        while (directory_[at] != none && (buckets_[directory_[at]].g != g || buckets_[directory_[at]].h != h)) {
            at = (at + 1) & (directory_.size() - 1);
        }
        return at;
    }
    std::uint32_t bucket_for(Cost g, Cost h) {
        const std::uint32_t index = directory_[slot_of(g, h)];
        return index != none ? index : add_bucket(g, h);
    }
    std::uint32_t add_bucket(Cost g, Cost h);
    void rebuild_directory(int bits);
    void add_page(std::uint32_t index);
    void drop_page();

    Evaluation evaluation_;
    Ties ties_;
    Vector<Bucket> buckets_;
    Vector<std::uint32_t> directory_;  ///< Open-addressed, from (g, h) to a bucket.
    int shift_ = 0;
    Vector<Rank> heap_;
    Pool<Page> pages_;
    std::uint32_t free_page_ = none;
    std::size_t size_ = 0;
};

}  // namespace puzzlescope::search
