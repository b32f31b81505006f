// Works round two faults of MinGW's threads, for every program that has both Qt and our readers.
#ifdef __MINGW32__

#include <QtGlobal>

#include <process.h>

// From windows.h, whose macros would reach the other files of this folder's unit.
extern "C" __declspec(dllimport) void* __stdcall GetCurrentProcess();
extern "C" __declspec(dllimport) int __stdcall TerminateProcess(void* process, unsigned status);

namespace puzzlescope::formats {
namespace {

/// MinGW frees a thread's variables before it runs their destructors (GCC bug 83562). Qt keeps one for the regular
/// expressions that it has compiled to machine code, so a thread that had matched one could crash as it ended.
[[maybe_unused]] const bool has_no_regex_compiler = qputenv("QT_ENABLE_REGEXP_JIT", "0");

}  // namespace
}  // namespace puzzlescope::formats

/// The linker puts this in place of exit(). That would kill a thread of Qt's that had all but ended, perhaps while it
/// held a lock of winpthreads, and then unload libstdc++, which would wait for that lock for ever.
extern "C" void __wrap_exit(int status) {
    _cexit();  // Runs our destructors, and flushes the streams.
    TerminateProcess(GetCurrentProcess(), static_cast<unsigned>(status));
}

#endif
