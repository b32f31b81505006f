#include "core/search/memory.h"

#include <algorithm>
#include <thread>

#include "core/search/platform.h"

namespace puzzlescope::search {
namespace {

/// Unmapping gigabytes takes longer than a time limit may be overrun by, so a search that was cut short does not wait.
void release_in_background(std::byte* pages, std::size_t bytes) noexcept {
    try {
        std::thread(platform::release_pages, pages, bytes).detach();
    } catch (const std::exception&) {
        platform::release_pages(pages, bytes);
    }
}

}  // namespace

Block::Block(Monitor& monitor, std::size_t bytes, std::size_t used) : Block() {
    monitor_ = &monitor;
    size_ = bytes;
    use(used);
    data_ = platform::allocate_pages(bytes);
}

Block::~Block() {
    constexpr std::size_t slow_to_release = std::size_t{128} << 20;
    if (monitor_ != nullptr) monitor_->refund(used_);
    if (data_ == nullptr) return;
    if (used_ >= slow_to_release && monitor_->cut_short()) {
        release_in_background(data_, size_);
    } else {
        platform::release_pages(data_, size_);
    }
}

void Block::use(std::size_t bytes) {
    if (bytes <= used_) return;
    monitor_->charge(bytes - used_);
    used_ = bytes;
}

void Block::swap(Block& other) noexcept {
    std::swap(monitor_, other.monitor_);
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(used_, other.used_);
}

void Arena::grow() {
    constexpr std::size_t step_bytes = std::size_t{256} << 10;
    constexpr std::uint32_t most_records = std::uint32_t{3} << 30;
    if (size_ >= most_records) throw std::bad_alloc();
    const auto [chunk, offset] = locate(size_);
    const std::size_t records = std::size_t{1} << chunk;
    if (offset == 0) {
        chunks_[chunk] = Block(*monitor_, records * record_bytes_, 0);
        starts_[chunk] = chunks_[chunk].data();
    }
    const std::size_t step = std::clamp<std::size_t>(step_bytes / record_bytes_, 1, records - offset);
    chunks_[chunk].use((offset + step) * record_bytes_);
    capacity_ += static_cast<std::uint32_t>(step);
}

}  // namespace puzzlescope::search
