#include "core/model/evaluator.h"

namespace puzzlescope::model {

std::string EvaluatorFault::text() const {
    const std::string place = line > 0 ? file + ":" + std::to_string(line) : file;
    return place.empty() ? cause : place + ": " + cause;
}

}  // namespace puzzlescope::model
