// A card's count of expansions, in large figures, with its place once it has finished.
#pragma once

#include <optional>

#include <QWidget>

namespace puzzlescope::ui {

/// It changes in every frame, so unlike a label it never asks for a new layout.
class RaceCounter final : public QWidget {
    Q_OBJECT

public:
    struct Finish {
        int place = 1;
        std::optional<double> work{};  ///< As a multiple of the first's.
        bool is_beaten = false;        ///< Another run's plan is cheaper.
    };

    RaceCounter();

    void show_count(std::optional<std::uint64_t> expanded, std::optional<Finish> finish = {});
    /// All that it says where it has the room: "1,766 expanded, 2nd, 2.7× the work".
    [[nodiscard]] QString text() const;

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QFont figures_font() const;
    /// From the longest to the shortest.
    [[nodiscard]] QStringList badges() const;

    std::optional<std::uint64_t> expanded_;
    std::optional<Finish> finish_;
};

}  // namespace puzzlescope::ui
