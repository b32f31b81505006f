// Improving a draft of a level by small random changes.
#pragma once

#include <algorithm>

#include "core/puzzles/common/generator/context.h"

namespace puzzlescope::generator {

struct Ambition {
    int score;          ///< Enough to stop at.
    std::int64_t work;  ///< Once this is spent, the best draft so far will do.
    int slack;          ///< How far below its best a climb may wander.
    int patience;       ///< Changes without a new best, after which it starts afresh.
};

/// Record-to-record travel (Dueck, 1993) with restarts. The designer has `fresh()`, `change(draft)` and `rate(draft)`,
/// which spends work and sets the draft's `score`: positive if it is a level at all, as the result always is.
template <class Designer>
auto climb(Designer& designer, Context& context, const Ambition& ambition) {
    decltype(designer.fresh()) best;
    const std::int64_t end = context.spent() + ambition.work;
    const auto is_done = [&] { return best.score >= ambition.score || (best.score > 0 && context.spent() >= end); };
    while (!is_done()) {
        auto current = designer.fresh();
        int record = 0;
        for (int stale = 0; stale < ambition.patience && !is_done(); ++stale) {
            auto changed = current;
            designer.change(changed);
            designer.rate(changed);
            if (changed.score > best.score) best = changed;
            if (changed.score > record) stale = 0;
            record = std::max(record, changed.score);
            if (changed.score >= record - ambition.slack) current = std::move(changed);
        }
    }
    return best;
}

}  // namespace puzzlescope::generator
