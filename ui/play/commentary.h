// What the Play view says about the game: its counters, and the one thing most worth saying under the board.
#pragma once

#include <QCoreApplication>

#include "ui/boards/board.h"
#include "ui/play/coach.h"
#include "ui/play/session.h"
#include "ui/theme/banner.h"

namespace puzzlescope::ui {

class Commentary {
    Q_DECLARE_TR_FUNCTIONS(Commentary)

public:
    /// What the banner's button does.
    enum class Offer : std::uint8_t { nothing, next_level, go_back, take_hint, rejoin };

    struct Remark {
        Banner::Message message;
        Offer offer = Offer::nothing;
    };

    /// Rich text, made of figures and our own words only.
    static QString counters(const Session& session);
    static Remark remark(const Session& session, const Coach& coach);
    /// For a screen reader, which cannot see the marks on the board. Empty for a remark that is no news.
    static QString spoken(const Remark& remark, const Coach& coach, const Board& board);

private:
    static Remark hint(const Stride& stride, const Coach& coach);
    static QString win(const Session& session, const Coach& coach);
    static Remark no_hint(const Advice& advice);
    static Remark loss(const Session& session, const Coach& coach);
    static QString introduction(const Session& session);
};

}  // namespace puzzlescope::ui
