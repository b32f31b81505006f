#include "ui/compare/lane.h"

#include <algorithm>
#include <cmath>

namespace puzzlescope::ui {

Lane::Lane(model::Trial trial, std::optional<model::Contender> search, model::PieceCells piece_cells)
    : trial_(std::move(trial)), search_(std::move(search)), piece_cells_(std::move(piece_cells)) {}

void Lane::take(model::Recording::News news) {
    for (model::Sample& sample : news.samples) {
        reach_.g = std::max(reach_.g, sample.g);
        if (sample.h > reach_.h && sample.h < infinite_cost) reach_.h = static_cast<Cost>(std::ceil(sample.h));
        samples_.push_back(std::move(sample));
    }
    news.samples.clear();
    news_ = std::move(news);
}

void Lane::set_scale(NodePiles::Scale scale) {
    if (scale == piles_.scale()) return;
    piles_ = NodePiles(scale);
    for (const model::Sample& sample : std::span(samples_).first(counted_)) piles_.count(sample, 1);
}

void Lane::seek(std::uint64_t clock) {
    expanded_ = std::min(clock, length());
    while (counted_ < samples_.size() && samples_[counted_].number <= expanded_) count(samples_[counted_++], 1);
    while (counted_ > 0 && samples_[counted_ - 1].number > expanded_) count(samples_[--counted_], -1);
}

void Lane::count(const model::Sample& sample, int sign) {
    piles_.count(sample, sign);
    for (const Cell cell : piece_cells_(sample.position)) {
        std::uint64_t& times = heat_[cell];
        times = sign > 0 ? times + sample.weight : times - sample.weight;
        if (times == 0) heat_.erase(cell);
    }
}

/// Each plan is a visit too, to a goal.
std::uint64_t Lane::visit() const {
    if (has_ended()) return length() + trial_.improvements.size();
    const std::uint64_t plans = latest() != nullptr ? latest()->visit - latest()->number : 0;
    return expanded_ + plans;
}

}  // namespace puzzlescope::ui
