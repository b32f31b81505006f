// Containers whose memory counts against a search's limit.
#pragma once

#include <array>
#include <bit>
#include <memory>
#include <type_traits>
#include <utility>

#include "core/search/monitor.h"

namespace puzzlescope::search {

/// Zeroed bytes. The whole block is reserved at once, and charged to the Monitor as it comes into use.
class Block {
public:
    Block() = default;
    Block(Monitor& monitor, std::size_t bytes) : Block(monitor, bytes, bytes) {}
    Block(Monitor& monitor, std::size_t bytes, std::size_t used);
    Block(Block&& other) noexcept { swap(other); }
    Block& operator=(Block&& other) noexcept {
        Block(std::move(other)).swap(*this);
        return *this;
    }
    ~Block();

    [[nodiscard]] std::byte* data() const { return data_; }
    template <class T>
    [[nodiscard]] T* as() const {
        return reinterpret_cast<T*>(data_);
    }
    /// Charges for the first `bytes` of the block.
    void use(std::size_t bytes);

private:
    void swap(Block& other) noexcept;

    Monitor* monitor_ = nullptr;
    std::byte* data_ = nullptr;
    std::size_t size_ = 0;
    std::size_t used_ = 0;
};

/// Counts memory that is owned elsewhere, such as a table that searches share, for as long as it lives.
class Lease {
public:
    Lease(Monitor& monitor, std::size_t bytes) : monitor_(&monitor), bytes_(bytes) { monitor.charge(bytes); }
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;
    ~Lease() { monitor_->refund(bytes_); }

private:
    Monitor* monitor_;
    std::size_t bytes_;
};

/// Zeroed records of one size, numbered from 0. It grows by chunks that double, so a record never moves and growing
/// never pauses the search.
class Arena {
public:
    Arena(Monitor& monitor, std::size_t record_bytes) : monitor_(&monitor), record_bytes_(record_bytes) {}

    [[nodiscard]] std::uint32_t size() const { return size_; }

    [[nodiscard]] std::byte* operator[](std::uint32_t index) const {
        const auto [chunk, offset] = locate(index);
        return starts_[chunk] + offset * record_bytes_;
    }

    /// Adds a record and returns its number.
    std::uint32_t add() {
        if (size_ == capacity_) [[unlikely]] {
            grow();
        }
        return size_++;
    }

    /// Forgets every record and gives the memory back.
    void clear() { *this = Arena(*monitor_, record_bytes_); }

private:
    static constexpr std::size_t first_chunk_records = 256;
    static constexpr std::size_t most_chunks = 33;

    /// Chunk k holds 2^k records.
    static std::pair<std::size_t, std::size_t> locate(std::uint32_t index) {
        const std::size_t shifted = index + first_chunk_records;
        const auto chunk = static_cast<std::size_t>(std::bit_width(shifted)) - 1;
        return {chunk, shifted - (std::size_t{1} << chunk)};
    }
    void grow();

    Monitor* monitor_;
    std::size_t record_bytes_;
    std::uint32_t size_ = 0;
    std::uint32_t capacity_ = 0;
    std::array<std::byte*, most_chunks> starts_{};
    std::array<Block, most_chunks> chunks_;
};

/// An Arena of one plain type, used like a vector.
template <class T>
class Pool {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    explicit Pool(Monitor& monitor) : arena_(monitor, sizeof(T)) {}

    [[nodiscard]] std::uint32_t size() const { return size_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }
    T& operator[](std::uint32_t index) { return *reinterpret_cast<T*>(arena_[index]); }
    const T& operator[](std::uint32_t index) const { return *reinterpret_cast<const T*>(arena_[index]); }

    std::uint32_t push_back(const T& value) {
        if (size_ == arena_.size()) arena_.add();
        (*this)[size_] = value;
        return size_++;
    }
    T pop_back() { return (*this)[--size_]; }
    /// Keeps the memory for reuse.
    void clear() { size_ = 0; }

private:
    Arena arena_;
    std::uint32_t size_ = 0;
};

/// Lets a standard container count against the limit: `Vector<int> distances(size, 0, monitor)`.
template <class T>
struct Allocator {
    using value_type = T;

    Allocator(Monitor& owner) : monitor(&owner) {}
    template <class U>
    Allocator(const Allocator<U>& other) : monitor(other.monitor) {}

    T* allocate(std::size_t count) {
        monitor->charge(bytes(count));
        try {
            return std::allocator<T>().allocate(count);
        } catch (const std::bad_alloc&) {
            monitor->refund(bytes(count));
            throw;
        }
    }
    void deallocate(T* memory, std::size_t count) noexcept {
        std::allocator<T>().deallocate(memory, count);
        monitor->refund(bytes(count));
    }
    bool operator==(const Allocator&) const = default;

    Monitor* monitor;

private:
    // NOLINTNEXTLINE(bugprone-sizeof-expression): containers allocate pointers too
    static std::size_t bytes(std::size_t count) { return count * sizeof(T); }
};

template <class T>
using Vector = std::vector<T, Allocator<T>>;

}  // namespace puzzlescope::search
