// The line under the cards that says how to read their pictures.
#pragma once

#include <QWidget>

namespace puzzlescope::ui {

class RaceKey final : public QWidget {
    Q_OBJECT

public:
    RaceKey();

    /// It explains only what the pictures have. `best_plan` is a cost in words, or empty.
    void describe(bool has_dead_ends, const QString& best_plan);
    [[nodiscard]] QString text() const;

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    enum class Mark : std::uint8_t { live, dead, line };
    struct Entry {
        Mark mark;
        QString words;
        QString few_words;
    };

    [[nodiscard]] std::vector<Entry> entries() const;

    bool has_dead_ends_ = false;
    QString best_plan_;
};

}  // namespace puzzlescope::ui
