#include "ui/theme/words.h"

#include "ui/theme/numbers.h"

namespace puzzlescope::ui {

QString Words::cost(Cost cost, model::Metric metric) {
    if (cost != 1) return tr("%1 %2").arg(whole_text(cost), Words::metric(metric));
    return metric == model::Metric::moves    ? tr("1 move")
           : metric == model::Metric::pushes ? tr("1 push")
                                             : tr("1 slide");
}

QString Words::metric(model::Metric metric) {
    return metric == model::Metric::moves ? tr("moves") : metric == model::Metric::pushes ? tr("pushes") : tr("slides");
}

QString Words::algorithm(search::Algorithm algorithm) {
    switch (algorithm) {
        case search::Algorithm::automatic: return tr("Best solver");
        case search::Algorithm::greedy: return tr("Greedy");
        case search::Algorithm::anytime_wastar: return tr("Anytime WA*");
        default: return qt(info_of(algorithm).title);
    }
}

}  // namespace puzzlescope::ui
