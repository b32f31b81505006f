#include "core/own/printout.h"

#include <QString>

#include "core/formats/text/plain.h"

namespace puzzlescope::own {

void Printout::add(std::string_view text) {
    const std::lock_guard lock(mutex_);
    if (room_ == 0) return;
    waiting_.append(text.substr(0, room_));
    room_ -= std::min(room_, text.size());
    if (room_ == 0) waiting_ += "\n[the heuristic goes on printing; the rest is left out]\n";
}

std::string Printout::take(bool all) {
    const std::lock_guard lock(mutex_);
    if (all && !waiting_.empty() && waiting_.back() != '\n') waiting_ += '\n';
    const std::size_t size = waiting_.rfind('\n') + 1;
    const QString lines = QString::fromUtf8(waiting_.data(), static_cast<qsizetype>(size));
    waiting_.erase(0, size);
    return formats::plain_text(lines.toStdString());
}

void Printout::clear() {
    const std::lock_guard lock(mutex_);
    waiting_.clear();
    room_ = limit;
}

}  // namespace puzzlescope::own
