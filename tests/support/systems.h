// What the tests must know of the system that they run on.
#pragma once

#include <QString>

namespace puzzlescope::test {

#ifdef _WIN32
inline constexpr bool on_windows = true;
#else
inline constexpr bool on_windows = false;
#endif

/// Whether a program of this name is on the path.
bool is_installed(const QByteArray& program);

bool is_running(int process);

/// Gives an environment variable a value for as long as it lives.
class Variable {
public:
    Variable(const char* name, const QString& value);
    Variable(const Variable&) = delete;
    Variable& operator=(const Variable&) = delete;
    ~Variable();

private:
    const char* name_;
    QString earlier_;
};

}  // namespace puzzlescope::test
