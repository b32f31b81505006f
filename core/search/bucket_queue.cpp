#include "core/search/bucket_queue.h"

#include <algorithm>

namespace puzzlescope::search {

BucketQueue::BucketQueue(Monitor& monitor, Evaluation evaluation, Ties ties)
    : evaluation_(std::move(evaluation)),
      ties_(ties),
      buckets_(monitor),
      directory_(monitor),
      heap_(monitor),
      pages_(monitor) {
    clear();
}

Cost BucketQueue::least_cost(bool with_h) const {
    Cost least = infinite_cost;
    for (const Rank& rank : heap_) least = std::min(least, add_costs(buckets_[rank.bucket].g, with_h ? rank.h : 0));
    return least;
}

std::vector<FrontierEntry> BucketQueue::head(std::size_t count) const {
    std::vector<FrontierEntry> entries;
    std::vector<Rank> heap(heap_.begin(), heap_.end());
    for (; !heap.empty() && entries.size() < count; heap.pop_back()) {
        std::pop_heap(heap.begin(), heap.end());
        const Bucket& bucket = buckets_[heap.back().bucket];
        std::uint32_t left = bucket.count;
        for (std::uint32_t page = bucket.page; page != none && entries.size() < count; page = pages_[page].below) {
            while (left > 0 && entries.size() < count)
                entries.push_back({pages_[page].nodes[--left], bucket.g, bucket.h});
            left = page_nodes;
        }
    }
    return entries;
}

void BucketQueue::clear() {
    constexpr int first_directory_bits = 6;
    buckets_.clear();
    heap_.clear();
    pages_.clear();
    free_page_ = none;
    size_ = 0;
    rebuild_directory(first_directory_bits);
}

std::uint32_t BucketQueue::add_bucket(Cost g, Cost h) {
    if (buckets_.size() * 4 >= directory_.size()) rebuild_directory(64 - shift_ + 1);
    const auto index = static_cast<std::uint32_t>(buckets_.size());
    buckets_.push_back({g, h, evaluation_(g, h)});
    directory_[slot_of(g, h)] = index;
    return index;
}

void BucketQueue::rebuild_directory(int bits) {
    directory_.assign(std::size_t{1} << bits, none);
    shift_ = 64 - bits;
    for (std::uint32_t i = 0; i < buckets_.size(); ++i) directory_[slot_of(buckets_[i].g, buckets_[i].h)] = i;
}

void BucketQueue::add_page(std::uint32_t index) {
    if (free_page_ == none) free_page_ = pages_.push_back({none, {}});
    Bucket& bucket = buckets_[index];
    if (bucket.page == none) {
        heap_.push_back({bucket.f, ties_ == Ties::to_greater_g ? -bucket.g : bucket.g, bucket.h, index});
        std::push_heap(heap_.begin(), heap_.end());
    }
    const std::uint32_t page = std::exchange(free_page_, pages_[free_page_].below);
    pages_[page].below = std::exchange(bucket.page, page);
    bucket.count = 0;
}

void BucketQueue::drop_page() {
    Bucket& bucket = buckets_[heap_.front().bucket];
    const std::uint32_t page = std::exchange(bucket.page, pages_[bucket.page].below);
    pages_[page].below = std::exchange(free_page_, page);
    bucket.count = page_nodes;
    if (bucket.page != none) return;
    std::pop_heap(heap_.begin(), heap_.end());
    heap_.pop_back();
}

}  // namespace puzzlescope::search
