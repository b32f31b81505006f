#include "core/model/own/lookahead.h"

namespace puzzlescope::model {
namespace {

using search::no_node;

/// Past this, a round trip is already a negligible part of a batch.
constexpr std::size_t largest_batch = 192;
/// The heuristic may be asked about one position in vain for this many that the search wanted, and a few more at the
/// outset. That bounds what guessing can cost a slow heuristic.
constexpr std::uint64_t wanted_per_guess = 32;
constexpr std::uint64_t first_guesses = 64;

}  // namespace

Lookahead::Lookahead(SearchSpace& space, Evaluator& evaluator, search::Monitor& monitor)
    : space_(space),
      evaluator_(evaluator),
      monitor_(monitor),
      packing_{space.packer()},
      start_(space.start()),
      nodes_(packing_, monitor),
      knowledge_(monitor),
      packed_(packing_.packed_size()),
      frontier_(monitor, settings_),
      unpacked_(start_) {
    real_estimate(start_, {});
}

void Lookahead::aim(Reach reach, const search::Settings& settings) {
    reach_ = reach;
    settings_ = settings;
    weights_ = weights_of(settings);
    frontier_ = HeapFrontier(monitor_, settings);
}

search::RealEstimate Lookahead::real_estimate(const Position& position, const Arrival& arrival) {
    NodeId node = find(position);
    if (node == no_node || !fits(node, arrival)) {
        node = ask(position, arrival);
    } else if (arrival.parent != nullptr && arrival.g < nodes_.g(node) && !knowledge_[node].expanded) {
        enqueue(node, arrival.g);  // It will be expanded sooner than was thought.
    }
    if (!std::exchange(knowledge_[node].wanted, true)) {
        ++wanted_;
        if (search::is_dead_end(knowledge_[node].h)) monitor_.count_evaluations({.dead_ends = 1});
    }
    return estimate_of(node, arrival.g);
}

Lookahead::NodeId Lookahead::find(const Position& position) {
    packing_.pack(position, packed_.data());
    packed_hash_ = nodes_.codec().hash(packed_.data());
    return nodes_.find(packed_.data(), packed_hash_);
}

Lookahead::NodeId Lookahead::add(NodeId parent, Action step, Cost g) {
    knowledge_.push_back({.step = step});
    return nodes_.add(packed_.data(), packed_hash_, parent, g);
}

/// Whether the answer that is kept holds for this way of getting there too.
bool Lookahead::fits(NodeId node, const Arrival& arrival) {
    const Knowledge& known = knowledge_[node];
    if (!known.answered) return false;
    if (arrival.parent == nullptr) return true;
    if ((depends_on_g_ || known.has_own_f) && arrival.g != nodes_.g(node)) return false;
    return !depends_on_parent_ || (arrival.action == known.step && find(*arrival.parent) == nodes_.parent(node));
}

search::RealEstimate Lookahead::estimate_of(NodeId node, Cost g) const {
    const Knowledge& known = knowledge_[node];
    if (known.has_own_f) return {known.h, known.own_f};
    if (settings_.evaluation) return {known.h, settings_.evaluation(g, search::as_cost(known.h))};
    // No weight at all must not turn an infinite h into NaN.
    return {known.h, weights_.g * g + (weights_.h == 0 ? 0 : weights_.h * known.h)};
}

Lookahead::NodeId Lookahead::ask(const Position& position, const Arrival& arrival) {
    asked_.clear();
    questions_.clear();
    positions_used_ = 0;

    // Heuristics take "no parent" to mean "a new level", so a position with no known way to it hangs from the start.
    const bool is_first = nodes_.size() == 0;
    const Position* parent = arrival.parent != nullptr || is_first ? arrival.parent : &start_;
    const Cost g = is_first ? 0 : std::max(arrival.g, 1);
    const NodeId parent_node = parent != nullptr ? find(*parent) : no_node;
    NodeId node = find(position);
    if (node == no_node) {
        node = add(parent_node, arrival.action, g);
    } else {
        nodes_.link(node, parent_node, g);
        knowledge_[node].step = arrival.action;
    }
    add_question(node, position, parent);

    if (reach_ != Reach::none && arrival.parent != nullptr) {
        if (parent_node != no_node) expand(parent_node, *parent, g - 1);
        speculate();
    }
    send();
    return node;
}

void Lookahead::add_question(NodeId node, const Position& position, const Position* parent) {
    asked_.push_back(node);
    questions_.push_back({&position, {parent, knowledge_[node].step, nodes_.g(node)}});
}

void Lookahead::expand(NodeId node, const Position& position, Cost g) {
    if (std::exchange(knowledge_[node].expanded, true)) return;
    space_.for_each_successor(position, [&](Action step, const Position& successor) {
        if (find(successor) == no_node) add_question(add(node, step, g + 1), keep(successor), &position);
    });
}

void Lookahead::speculate() {
    const Cost best_cost = monitor_.best_cost();
    const bool prunes_on_h = settings_.algorithm != search::Algorithm::anytime_greedy;
    const auto may_guess = [&] { return nodes_.size() - wanted_ < first_guesses + wanted_ / wanted_per_guess; };
    while (frontier_.size() > 0 && asked_.size() < largest_batch && may_guess()) {
        const HeapFrontier::Entry entry = frontier_.pop();
        if (knowledge_[entry.node].expanded) continue;
        packing_.unpack(nodes_.state(entry.node), unpacked_);
        if (reach_ == Reach::search) {
            const bool no_better = best_cost < infinite_cost && entry.g + (prunes_on_h ? entry.h.h : 0) >= best_cost;
            if (no_better || space_.is_goal(unpacked_)) continue;
        }
        expand(entry.node, keep(unpacked_), entry.g);
    }
}

/// A fault in a guess is no fault of the search's. If that position is ever wanted, it is asked about again.
void Lookahead::send() {
    const Evaluator::Reply reply = evaluator_.evaluate(questions_);
    monitor_.count_evaluations({.calls = questions_.size(), .seconds = reply.seconds});
    depends_on_g_ = depends_on_g_ || reply.read_g;
    depends_on_parent_ = depends_on_parent_ || reply.read_parent;
    for (std::size_t i = 0; i < asked_.size(); ++i) {
        const Evaluator::Answer& answer = reply.answers.at(i);
        Knowledge& known = knowledge_[asked_[i]];
        known.h = answer.h;
        known.own_f = answer.f.value_or(0);
        known.has_own_f = answer.f.has_value();
        known.answered = answer.fault == nullptr;
        if (known.answered && !known.expanded) enqueue(asked_[i], nodes_.g(asked_[i]));
    }
    if (const auto& fault = reply.answers.front().fault) {
        throw EvaluatorError({fault->file, fault->line, fault->cause, *questions_.front().position});
    }
}

void Lookahead::enqueue(NodeId node, Cost g) {
    const search::RealEstimate estimate = estimate_of(node, g);
    if (reach_ == Reach::everything) {
        frontier_.push({node, g, {.f = static_cast<double>(node)}});
    } else if (reach_ == Reach::search && !search::is_dead_end(estimate.h) && within(settings_.bounds, g, estimate.h)) {
        frontier_.push({node, g, estimate});
    }
}

const Position& Lookahead::keep(const Position& position) {
    if (positions_used_ == positions_.size()) positions_.emplace_back();
    return positions_[positions_used_++] = position;
}

}  // namespace puzzlescope::model
