"""Runs a user's file, and finds the line of theirs at which something went wrong."""
from __future__ import annotations

import os
import sys

import puzzlescope_course as course
from puzzlescope_source import Source
from puzzlescope_states import Complaint

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

# Taken before the user's folder is on the path. Python itself may lie under that folder.
LIBRARIES = tuple(os.path.join(folder, "") for folder in sys.path if os.path.basename(folder).lower().startswith(
    ("python", "lib", "site-packages", "dist-packages")))


class Solution:
    """A user's file. Nothing of it runs until run() is called."""

    def __init__(self, path: str) -> None:
        self.path, self.folder = path, os.path.dirname(path)
        self.names: dict[str, Any] = {}
        self.code: Any = None

    def compile(self) -> None:
        with open(self.path, "rb") as file:
            self.code = compile(file.read(), self.path, "exec", dont_inherit=True)
        sys.argv = [self.path]
        sys.path.insert(0, self.folder)
        if os.path.basename(self.folder) == "src":
            sys.path.insert(1, os.path.dirname(self.folder))

    def run(self, name: str, file: str) -> None:
        module = sys.modules[name] = type(sys)(name)
        module.__file__ = file
        self.names = vars(module)
        exec(self.code, self.names)

    def load(self) -> None:
        """As an import would, so its __main__ block does not run."""
        self.compile()
        course.install()
        name = os.path.splitext(os.path.basename(self.path))[0]
        self.run("solution" if name in sys.modules else name, self.path)

    def owns(self, file: str) -> bool:
        """Whether the user wrote this file, as against the course or a library."""
        if file == self.path:
            return True
        is_library = file.startswith(LIBRARIES) or "-packages" in file[len(self.folder):]
        return file.startswith(os.path.join(self.folder, "")) and not is_library and not course.supplies(file)

    def other_files(self) -> list[str]:
        """The user's other modules, as far as they have been imported."""
        files = {getattr(module, "__dict__", {}).get("__file__") or "" for module in list(sys.modules.values())}
        return sorted(file for file in files - {self.path} if file.endswith(".py") and self.owns(file))

    def source(self) -> Source:
        return Source([*self.other_files(), self.path])

    def reads_parent(self, *functions: str) -> bool:
        if not self.mentions("parent") and not self.other_files():
            return False
        return any(map(self.source().reads_parent, functions))

    def function(self, name: str) -> Callable[..., Any]:
        function: Callable[..., Any] | None = self.names.get(name)
        if callable(function):
            return function
        defined = [each for each, value in self.names.items()
                   if getattr(getattr(value, "__code__", None), "co_filename", "") == self.path]
        raise Complaint(f"there is no function {name}; the file has {', '.join(defined) or 'none'}")

    def mentions(self, attribute: str) -> bool:
        def within(code: Any) -> bool:
            inner_codes = [inner for inner in code.co_consts if hasattr(inner, "co_names")]
            return attribute in code.co_names + code.co_consts or any(map(within, inner_codes))

        return within(self.code)


class Failure:
    """Takes the place of a state or a value that could not be had."""

    def __init__(self, error: BaseException, solution: Solution, advice: str = "") -> None:
        file, line = "", 0
        cause = f"{type(error).__name__}: {error}" if str(error) else type(error).__name__
        trace = error.__traceback__
        while trace is not None:  # To the deepest frame that is the user's own.
            if solution.owns(trace.tb_frame.f_code.co_filename):
                file, line = trace.tb_frame.f_code.co_filename, trace.tb_lineno
            trace = trace.tb_next
        if isinstance(error, Complaint):
            (file, line), cause = error.place or (file, line), str(error)
        elif isinstance(error, SyntaxError) and error.filename and error.lineno:
            file, line, cause = error.filename, error.lineno, f"{type(error).__name__}: {error.msg}"
        elif isinstance(error, ModuleNotFoundError):
            name = (error.name or "").partition(".")[0]
            remedy = f"the package python3-{name} has it" if sys.platform == "linux" else f"pip install {name}"
            cause += f"; it is not beside the file, nor installed for {sys.executable}"
            cause += f" ({remedy})" if name in ("numpy", "scipy", "psutil") else ""
        elif isinstance(error, (AttributeError, TypeError)):
            cause += advice
        self.text = f"error {line}\t{file}\t{' '.join(cause.split())}"

    def __str__(self) -> str:
        return self.text
