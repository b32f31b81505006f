#include "ui/play/replayer.h"

#include "ui/theme/words.h"

namespace puzzlescope::ui {

const formats::SavedSolution* Replayer::best() const {
    return session_.progress().best(session_.puzzle()->default_metric(), formats::Progress::Among::not_incidental);
}

void Replayer::start(const PlanPtr& plan, bool assisted) {
    emit started();
    session_.replay(plan, assisted);
}

void Replayer::replay(const KnownSolution& solution) {
    start(solution.plan, solution.source != KnownSolution::Source::mine);
}

void Replayer::replay_best() {
    start(std::make_shared<Plan>(best()->plan), best()->assisted);
}

void Replayer::replay_stored() {
    const std::vector<model::StoredSolution>& stored = session_.level().solutions;
    const std::size_t index = next_stored_++ % stored.size();
    start(std::make_shared<Plan>(stored[index].plan), true);
    const QString which = stored.size() == 1
                              ? tr("This is the file's solution.")
                              : tr("This is solution %1 of the file's %2.").arg(index + 1).arg(stored.size());
    emit status(which + ' ' + qt(stored[index].name));
}

void Replayer::replay_checked(const model::StoredSolution& returned) {
    const auto begin = [this, returned] {
        session_.replay_checked(returned);
        emit status(tr("On the timeline: %1.").arg(qt(returned.name)));
    };
    if (!session_.is_loading()) return begin();
    connect(&session_, &Session::loaded, this, begin, Qt::SingleShotConnection);
}

}  // namespace puzzlescope::ui
