// The messages at the top of the window. Each has a cause, and goes when that does, or when it is dismissed.
#pragma once

#include <vector>

#include "ui/theme/banner.h"

namespace puzzlescope::ui {

/// It shows the latest, and takes no room when there is none.
class Notices final : public Banner {
    Q_OBJECT

public:
    enum class Cause : std::uint8_t {
        stored_file,
        failed_save,
        failed_request,
        failed_work,
        file_warning,
        heuristic,
        batch,
        unsaved_level
    };

    Notices() { hide(); }

    /// Takes the place of the cause's earlier message. An empty one only withdraws that.
    void report(Cause cause, const QString& text);
    /// Keeps the cause's earlier message too.
    void report_also(Cause cause, const QString& text);
    void post(Cause cause, Message message);

private:
    std::vector<std::pair<Cause, Message>> messages_;
};

}  // namespace puzzlescope::ui
