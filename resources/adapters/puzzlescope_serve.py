"""Python's side of the protocol in docs/protocol.md: loads a user's file, and answers with one of its functions."""
from __future__ import annotations

import faulthandler
import gc
import os
import sys
from time import perf_counter

import puzzlescope_course as course
from puzzlescope_forms import FORMS, Level, Solution
from puzzlescope_states import JOURNEY

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, BinaryIO, Callable

# What is printed goes out at once for this many calls, so that it shows even if one of them hangs. After that it goes
# out with each batch, as a system call for each line would cost more than most heuristics do.
UNBUFFERED_CALLS = 1000


class Complaint(Exception):
    """A fault that is the user's, but is noticed here."""

    def __init__(self, cause: str, function: object = None) -> None:
        super().__init__(cause)
        code = getattr(function, "__code__", None)
        self.place = (code.co_filename, code.co_firstlineno) if code else ("", 0)


class Failure:
    """Takes the place of a state or a value that could not be had."""

    def __init__(self, error: BaseException, folder: str, advice: str = "") -> None:
        file, line = "", 0
        cause = f"{type(error).__name__}: {error}" if str(error) else type(error).__name__
        trace = error.__traceback__
        while trace is not None:  # The deepest frame in the user's own files, and not in a library that they called.
            name = trace.tb_frame.f_code.co_filename
            if name.startswith(folder) and "-packages" not in name:
                file, line = name, trace.tb_lineno
            trace = trace.tb_next
        if isinstance(error, Complaint):
            (file, line), cause = error.place, str(error)
        elif isinstance(error, SyntaxError) and error.filename and error.lineno:
            file, line, cause = error.filename, error.lineno, f"{type(error).__name__}: {error.msg}"
        elif isinstance(error, ModuleNotFoundError):
            package = "python3-" + (error.name or "").partition(".")[0]
            known = f" (the package {package} has it)" if package in ("python3-numpy", "python3-scipy") else ""
            cause += f"; it is not beside the file, nor installed for {sys.executable}{known}"
        elif isinstance(error, (AttributeError, TypeError)):
            cause += advice
        self.text = f"error {line}\t{file}\t{' '.join(cause.split())}"

    def __str__(self) -> str:
        return self.text


class Node:
    """What the course's fval_function is given."""

    def __init__(self, state: Any, gval: int, hval: float) -> None:
        self.state, self.gval, self.hval = state, gval, hval


class Server:
    def __init__(self, level: Level) -> None:
        path = os.fsdecode(level.raw("file"))
        self.folder = os.path.dirname(path)
        self.name = level.text("function")
        solution = self.run_file(path)
        self.advice = ""
        if "PuzzleState" in solution.names and self.name != "heuristic":
            self.advice = ("; if the file has left the skeleton's form, add def heuristic(state), which returns the "
                           "estimate from state.tiles, state.width and state.goal")
        self.function = self.find(solution, self.name)
        self.order = self.find(solution, level.text("order")) if level.text("order") else None
        self.weight = float(level.text("weight") or 1)
        self.make = JOURNEY.make = FORMS[level.text("kind")](level, solution)
        self.seconds = 0.0

    def run_file(self, path: str) -> Solution:
        """As an import from the file's own folder would, so its __main__ block does not run."""
        os.chdir(self.folder)
        sys.argv = [path]
        sys.path.insert(0, self.folder)
        if os.path.basename(self.folder) == "src":
            sys.path.insert(1, os.path.dirname(self.folder))
        course.install()
        with open(path, "rb") as file:
            code = compile(file.read(), path, "exec", dont_inherit=True)
        name = os.path.splitext(os.path.basename(path))[0]
        module = type(sys)("solution" if name in sys.modules else name)
        module.__file__ = path
        sys.modules[module.__name__] = module
        exec(code, vars(module))
        return Solution(module, code, self.name)

    @staticmethod
    def find(solution: Solution, name: str) -> Callable[..., Any]:
        function: Callable[..., Any] | None = solution.names.get(name)
        if callable(function):
            return function
        defined = [each for each, value in solution.names.items()
                   if getattr(getattr(value, "__code__", None), "co_filename", "") == solution.code.co_filename]
        raise Complaint(f"there is no function {name}; the file has {', '.join(defined) or 'none'}")

    def each(self, function: Callable[[Any], Any], arguments: list[Any]) -> list[Any]:
        results = []
        for argument in arguments:
            try:
                results.append(argument if type(argument) is Failure else function(argument))
            except BaseException as error:
                results.append(Failure(error, self.folder, self.advice))
        return results

    def timed(self, function: Callable[[Any], Any], arguments: list[Any], source: object) -> list[Any]:
        """Each result is a number that can be written out, or a Failure."""
        began = perf_counter()
        results = self.each(function, arguments)
        self.seconds += perf_counter() - began
        return [result if type(result) is float and result == result or type(result) is int and -1e15 < result < 1e15
                else self.number(result, source) for result in results]

    def number(self, result: Any, source: object) -> float | Failure:
        if type(result) is Failure:
            return result
        try:
            number = float("nan") if isinstance(result, (str, bytes)) else float(result)
        except OverflowError:
            number = float("inf" if result > 0 else "-inf")
        except (TypeError, ValueError):
            number = float("nan")
        if number == number:
            return number
        hint = "; does some way through it end without a return?" if result is None else ""
        cause = f"{getattr(source, '__name__', self.name)} returned {repr(result)[:80]}, which is not a number"
        return Failure(Complaint(cause + (self.advice or hint), source), "")

    def answer(self, lines: list[bytes]) -> str:
        self.seconds = 0.0
        states = self.each(self.make, lines)
        answers = self.timed(self.function, states, self.function)
        if self.order is not None:
            order, weight = self.order, self.weight
            nodes = [h if type(h) is Failure else Node(state, int(line.split(b";")[1]), h)
                     for state, line, h in zip(states, lines, answers)]
            answers = [f if type(f) is Failure else f"{h} {f}"
                       for h, f in zip(answers, self.timed(lambda node: order(node, weight), nodes, order))]
        read = (" g" if JOURNEY.read_g else "") + (" parent" if JOURNEY.read_parent else "")
        return "\n".join(map(str, answers)) + f"\ndone {self.seconds:.9f}{read}\n"


def take_over_streams() -> tuple[BinaryIO, BinaryIO]:
    """Keeps the protocol's streams to ourselves. The user's code reads nothing, and prints to standard error."""
    questions, answers = open(os.dup(0), "rb"), open(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr = open(2, "w", buffering=1, encoding="utf-8", errors="replace", closefd=False)
    return questions, answers


def main() -> None:
    questions, answers = take_over_streams()
    printed: Any = sys.stdout
    faulthandler.enable()
    gc.set_threshold(20_000)  # A batch's states are freed together, so none needs collecting while it is made.
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"

    def say(text: str) -> None:
        if not printed.closed:
            printed.flush()
        answers.write(text.encode(errors="replace"))
        answers.flush()

    say("puzzlescope-heuristic/1\n")
    facts = []
    for fact in questions:
        if fact == b"load\n":
            break
        facts.append(fact.rstrip(b"\n"))
    level = Level(facts)
    try:
        server = Server(level)
    except BaseException as error:
        return say(f"{Failure(error, os.path.dirname(os.fsdecode(level.raw('file'))))}\n")
    say("ready\n")

    calls = 0
    for request in questions:
        lines = [questions.readline() for _ in range(int(request.split()[1]))]
        if calls == 0:
            JOURNEY.start = lines[0].partition(b";")[0]
        if calls < UNBUFFERED_CALLS <= calls + len(lines) and not printed.closed:
            printed.reconfigure(line_buffering=False)
        calls += len(lines)
        say(server.answer(lines))
