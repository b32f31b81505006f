#include "ui/charts/numbers.h"

#include <cmath>

#include <QCoreApplication>
#include <QLocale>

namespace puzzlescope::ui {
namespace {

QString three_digits(double number) {
    return std::abs(number) < 999.5 ? QLocale().toString(number, 'g', 3) : whole_text(number);
}

}  // namespace

QString whole_text(double number) {
    if (std::isinf(number)) return QStringLiteral("∞");
    // The C locale leaves its separators out unless asked.
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(std::llround(number));
}

QString estimate_text(double estimate) {
    constexpr double largest_written_out = 1e12;
    if (std::isinf(estimate)) return estimate > 0 ? QStringLiteral("∞") : QStringLiteral("−∞");
    if (std::abs(estimate) < 1 || std::abs(estimate) >= largest_written_out)
        return QLocale().toString(estimate, 'g', 3);
    return estimate == std::round(estimate) ? whole_text(estimate) : decimal_text(estimate);
}

QString compact_text(double number) {
    if (number < 999.5) return three_digits(number);
    if (number < 999.5e3) return three_digits(number / 1e3) + 'k';
    return number < 999.5e6 ? three_digits(number / 1e6) + 'M' : three_digits(number / 1e9) + 'G';
}

QString duration_text(double seconds) {
    if (seconds < 999.5e-6) return QCoreApplication::translate("numbers", "%1 µs").arg(whole_text(seconds * 1e6));
    if (seconds < 999.5e-3) return QCoreApplication::translate("numbers", "%1 ms").arg(three_digits(seconds * 1e3));
    return QCoreApplication::translate("numbers", "%1 s").arg(three_digits(seconds));
}

QString decimal_text(double number) {
    return QLocale().toString(std::round(number * 100) / 100, 'f', QLocale::FloatingPointShortest);
}

QString f_text(const model::NodeView& node) {
    return estimate_text(search::is_dead_end(node.h) && node.f != node.g ? search::infinite_real : node.f);
}

}  // namespace puzzlescope::ui
