// Numbers and JSON as programs read them. The forms here are a promise.
#include <limits>

#include <QTest>

#include "core/model/text/json.h"
#include "core/model/text/numbers.h"

using namespace puzzlescope::model;

namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

}  // namespace

class TextTest : public QObject {
    Q_OBJECT

private slots:
    void writes_numbers() {
        QCOMPARE(grouped(0) + ' ' + grouped(999) + ' ' + grouped(1000) + ' ' + grouped(1234567),
                 "0 999 1,000 1,234,567");
        QCOMPARE(fixed(2, 3) + ' ' + fixed(0.125, 2) + ' ' + fixed(-2.5, 0) + ' ' + fixed(1.005, 2),
                 "2.000 0.13 -3 1.00");
        QCOMPARE(shortest(0.1) + ' ' + shortest(3) + ' ' + shortest(1e-7), "0.1 3 0.0000001");
        QCOMPARE(h_words(1.0 / 3) + ' ' + h_words(2.00001) + ' ' + h_words(infinity), "0.3333 2.00001 infinity");
    }

    void a_percentage_never_overstates() {
        QCOMPARE(percent_words(0.0013) + ' ' + percent_words(0.999) + ' ' + percent_words(1), "0.1% 99% 100%");
        QCOMPARE(percent_words(0.0000099) + ' ' + percent_words(0) + ' ' + percent_words(0.626), "0.0009% 0% 62%");
        QCOMPARE(percent_words(0.99996, 1), "99.9%");
        for (int whole = 0; whole <= 100; ++whole) QCOMPARE(percent_words(whole / 100.0), std::to_string(whole) + '%');
    }

    /// A double holds a number of 512ths exactly, so whole numbers give the answer.
    void rounds_a_half_away_from_zero() {
        for (std::uint64_t decimals = 1, scale = 10; decimals <= 8; ++decimals, scale *= 10) {
            for (std::uint64_t numerator = 0; numerator < 3000; ++numerator) {
                const std::uint64_t scaled = (numerator * scale + 256) / 512;
                QCOMPARE(fixed(static_cast<double>(numerator) / 512, static_cast<int>(decimals)),
                         std::to_string(scaled / scale) + '.' + std::to_string(scale + scaled % scale).substr(1));
            }
        }
    }

    void reads_a_number_only_if_the_whole_text_is_one() {
        QCOMPARE(parse_number("1.5"), 1.5);
        QCOMPARE(parse_number("-.5"), -0.5);
        QCOMPARE(parse_number("2.e+3"), 2000.0);
        for (const char* text :
             {"", ".", "-", "+1", " 1", "1 ", "1,5", "1e", "1-2", "1.2.3", "0x10", "inf", "nan", "1e999"})
            QVERIFY2(!parse_number(text), text);
    }

    void writes_every_kind_of_value_in_order() {
        JsonObject object;
        object.add("z", "text").add("count", 3).add("yes", true).add("seconds", 0.5).add("h", Exact{0.1});
        object.add("dead", Exact{infinity}).add("none", std::optional<int>()).add("rows", std::vector{1, 2});
        QCOMPARE(object.add("inner", JsonObject()).text(),
                 "{\"z\": \"text\", \"count\": 3, \"yes\": true, \"seconds\": 0.500000, \"h\": 0.1, \"dead\": null, "
                 "\"none\": null, \"rows\": [1, 2], \"inner\": {}}");
    }

    void lays_out_compactly_or_a_line_an_item() {
        QCOMPARE(JsonObject({.spaced = false}).add("a", std::vector{1, 2}).add("b", 3).text(), "{\"a\":[1,2],\"b\":3}");
        QCOMPARE(JsonObject({.depth = 0}).add("a", JsonArray({.depth = 1}).add(1).add(std::vector{2, 3})).text(),
                 "{\n  \"a\": [\n    1,\n    [2, 3]\n  ]\n}");
    }

    void escapes_for_terminals_or_for_editors() {
        const std::string text = "\"\\\n\x1b\x7f\xc2\x9b é";
        QCOMPARE(json_string(text), "\"\\\"\\\\\\u000a\\u001b\\u007f\\u009b é\"");
        QCOMPARE(json_string(text, JsonStyle::Escapes::for_editors), "\"\\\"\\\\\\n\\u001b\x7f\xc2\x9b é\"");
    }
};

QTEST_APPLESS_MAIN(TextTest)
#include "text_test.moc"
