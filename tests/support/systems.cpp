#include "tests/support/systems.h"

#include <QStandardPaths>

#ifdef _WIN32
#include <windows.h>
#else
#include <csignal>
#endif

namespace puzzlescope::test {

bool is_installed(const QByteArray& program) {
    return !QStandardPaths::findExecutable(program).isEmpty();
}

bool is_running(int process) {
#ifdef _WIN32
    const HANDLE handle = OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(process));
    if (handle == nullptr) return false;
    const bool has_ended = WaitForSingleObject(handle, 0) == WAIT_OBJECT_0;
    CloseHandle(handle);
    return !has_ended;
#else
    return kill(process, 0) == 0;
#endif
}

Variable::Variable(const char* name, const QString& value) : name_(name), earlier_(qEnvironmentVariable(name)) {
    qputenv(name_, value.toLocal8Bit());
}

Variable::~Variable() {
    qputenv(name_, earlier_.toLocal8Bit());
}

}  // namespace puzzlescope::test
