# Writes to OUTPUT the main() of the test in SOURCE, with a list of its slots.
file(READ ${SOURCE} text)
string(REGEX REPLACE ".*\nprivate slots:" "" text "${text}")
string(REGEX REPLACE "\n(private:|};).*" "" text "${text}")
string(REGEX MATCHALL "\n    void [A-Za-z_0-9]+\\(\\)" slots "${text}")
list(TRANSFORM slots REPLACE "\n    void (.+)\\(\\)" "\n        {\"\\1\", [&] { test.\\1()@ }},")
string(REPLACE ",;" "," slots "${slots}")
string(REPLACE "@" ";" slots "${slots}")
file(WRITE ${OUTPUT} "template <class Test>
std::vector<QTest::Case> QTest::slots_of(Test& test) {
    return {${slots}
    };
}

int main() {
    TestOfThisFile test;
    return QTest::run_all(QTest::slots_of(test));
}
")
