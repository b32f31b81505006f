"""Runs before a user's file, on Windows only. Columbia's skeleton imports `resource`, which Python lacks there."""
from __future__ import annotations

import os
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType, SimpleNamespace

UNLIMITED = -1


def peak_memory_kilobytes() -> int:
    if sys.platform != "win32":
        raise OSError("this stand-in is only for Windows")
    import ctypes

    class Counters(ctypes.Structure):
        """PROCESS_MEMORY_COUNTERS"""
        _fields_ = [("size", ctypes.c_uint32), ("page_faults", ctypes.c_uint32),
                    ("peak_bytes", ctypes.c_size_t), ("others", ctypes.c_size_t * 7)]

    this_process, counters = ctypes.c_void_p(-1), Counters()
    ctypes.windll.kernel32.K32GetProcessMemoryInfo(this_process, ctypes.byref(counters), ctypes.sizeof(counters))
    return int(counters.peak_bytes) // 1024


class Usage(SimpleNamespace):
    """The first three fields of what getrusage() gives on Linux, by name or by number."""

    def __getitem__(self, field: int) -> object:
        return list(vars(self).values())[field]


def getrusage(who: int) -> Usage:
    times = os.times()
    return Usage(ru_utime=times.user, ru_stime=times.system, ru_maxrss=peak_memory_kilobytes())


class ResourceStandIn:
    """Comes after Python's own finders, so a real module wins. A limit that is set through it has no effect."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name == "resource" else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        vars(module).update(getrusage=getrusage, RUSAGE_SELF=0, RLIMIT_CPU=0, RLIMIT_STACK=3, RLIMIT_AS=9,
                            getrlimit=lambda which: (UNLIMITED, UNLIMITED), setrlimit=lambda which, limits: None,
                            RLIM_INFINITY=UNLIMITED)


sys.meta_path.append(ResourceStandIn())
# numpy's OpenBLAS sets aside memory for each core, which on Windows counts towards our limit though it is never used.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
