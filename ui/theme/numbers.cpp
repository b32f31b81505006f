#include "ui/theme/numbers.h"

#include <cmath>

#include <QCoreApplication>
#include <QLocale>

namespace puzzlescope::ui {
namespace {

struct Units {
    Q_DECLARE_TR_FUNCTIONS(Units)
};

/// The C locale leaves its separators out unless asked.
QLocale grouping_locale() {
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale;
}

QString three_digits(double number) {
    return std::abs(number) < 999.5 ? grouping_locale().toString(number, 'g', 3) : whole_text(number);
}

}  // namespace

QString whole_text(double number) {
    if (std::isinf(number)) return QStringLiteral("∞");
    return grouping_locale().toString(std::llround(number));
}

QString count_text(std::uint64_t count) {
    return count < 10'000'000 ? whole_text(count)
                              : Units::tr("%1 M").arg(fixed_text(static_cast<double>(count) / 1e6, 1));
}

QString estimate_text(double estimate) {
    constexpr double largest_written_out = 1e12;
    if (std::isinf(estimate)) return estimate > 0 ? QStringLiteral("∞") : QStringLiteral("−∞");
    if (std::abs(estimate) < 1 || std::abs(estimate) >= largest_written_out)
        return grouping_locale().toString(estimate, 'g', 3);
    return estimate == std::round(estimate) ? whole_text(estimate) : decimal_text(estimate);
}

QString compact_text(double number) {
    if (number < 999.5) return three_digits(number);
    if (number < 999.5e3) return three_digits(number / 1e3) + 'k';
    return number < 999.5e6 ? three_digits(number / 1e6) + 'M' : three_digits(number / 1e9) + 'G';
}

QString duration_text(double seconds) {
    if (seconds < 999.5e-6) return Units::tr("%1 µs").arg(whole_text(seconds * 1e6));
    if (seconds < 999.5e-3) return Units::tr("%1 ms").arg(three_digits(seconds * 1e3));
    return Units::tr("%1 s").arg(three_digits(seconds));
}

QString rough_duration_text(double seconds) {
    if (seconds < 0.001) return Units::tr("under 1 ms");
    if (seconds < 0.9995) return Units::tr("%1 ms").arg(qRound(seconds * 1000));
    return Units::tr("%1 s").arg(grouping_locale().toString(std::round(seconds * 10) / 10, 'g', 8));
}

QString bytes_text(std::size_t bytes) {
    return grouping_locale().formattedDataSize(static_cast<qint64>(bytes), bytes < (1U << 30) ? 0 : 1,
                                               QLocale::DataSizeTraditionalFormat);
}

QString fixed_text(double number, int decimals) {
    return grouping_locale().toString(number, 'f', decimals);
}

QString decimal_text(double number) {
    return grouping_locale().toString(std::round(number * 100) / 100, 'f', QLocale::FloatingPointShortest);
}

QString f_text(const model::NodeView& node) {
    return estimate_text(search::is_dead_end(node.h) && node.f != node.g ? search::infinite_real : node.f);
}

}  // namespace puzzlescope::ui
