// The line under the cards that says how to read their pictures.
#pragma once

#include <QWidget>

namespace puzzlescope::ui {

class RaceKey final : public QWidget {
    Q_OBJECT

public:
    /// What the cards have on them.
    struct Shown {
        bool has_dead_ends = false;
        bool has_trail = false;
        QString best_plan{};  ///< Its cost in words; empty if there is none.
        bool operator==(const Shown&) const = default;
    };

    RaceKey();

    void describe(const Shown& shown);
    [[nodiscard]] QString text() const;

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    enum class Mark : std::uint8_t { live, dead, trail, line };
    struct Entry {
        Mark mark;
        QString words;
        QString few_words;
    };

    [[nodiscard]] std::vector<Entry> entries() const;

    Shown shown_;
};

}  // namespace puzzlescope::ui
