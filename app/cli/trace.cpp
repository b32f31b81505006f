#include "app/cli/trace.h"

#include <QByteArray>

#include "app/cli/console.h"
#include "core/formats/text/plain.h"
#include "core/own/conventions.h"

namespace puzzlescope::cli {
namespace {

std::string values_of(const model::NodeView& node) {
    const auto shown = [](double value, bool is_infinite) {
        return is_infinite ? "inf" : QByteArray::number(value, 'g', 10).toStdString();
    };
    const bool is_dead = search::is_dead_end(node.h);
    return "g=" + shown(node.g, false) + " h=" + shown(node.exact_h(), is_dead) +
           " f=" + shown(node.f, is_dead && node.f != node.g);
}

}  // namespace

Trace::Trace(const model::SolveJob& job, bool verdicts) : job_(job), verdicts_(verdicts) {
    const model::Puzzle& puzzle = *job.puzzle();
    terms_ = own::terms_for(puzzle, job.request().own);
    space_ =
        puzzle.search_space(puzzle.start(), job.request().metric.value_or(puzzle.default_metric()), "zero", monitor_);
}

void Trace::round_began(Cost limit) {
    const search::Algorithm algorithm = job_.request().settings.algorithm;
    if (algorithm == search::Algorithm::idastar) pending_ += "round with f bound " + std::to_string(limit) + '\n';
    if (algorithm == search::Algorithm::beam) pending_ += "round with width " + std::to_string(limit) + '\n';
}

void Trace::visited(const model::NodeView& node, bool is_goal) {
    if (pending_.size() > 1 << 14) flush();
    pending_ += (is_goal ? "goal" : "expand " + std::to_string(++expansions_)) + ": " + values_of(node) + '\n';
    for (const std::string& line : job_.puzzle()->picture(node.state)) pending_ += "    " + line + '\n';
}

void Trace::generated(Action step, const model::NodeView& successor, search::Verdict verdict) {
    pending_ += "  " + terms_.step(space_->step_name(step)) + ": " + values_of(successor);
    if (verdicts_) pending_.append(", ").append(describe(verdict));
    pending_ += '\n';
}

void Trace::flush() {
    write(stderr, formats::plain_text(pending_));
    pending_.clear();
}

}  // namespace puzzlescope::cli
