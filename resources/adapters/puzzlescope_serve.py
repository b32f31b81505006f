"""Python's side of the protocol in docs/protocol.md: loads a user's file, and answers with one of its functions."""
from __future__ import annotations

import faulthandler
import gc
import os
import sys
from time import perf_counter

from puzzlescope_forms import FORMS, Level
from puzzlescope_loading import Failure, Solution
from puzzlescope_states import JOURNEY, Complaint

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

# What is printed goes out at once for this many calls, so that it shows even if one of them hangs. After that it goes
# out with each batch, as a system call for each line would cost more than most heuristics do.
UNBUFFERED_CALLS = 1000


class Node:
    """What the course's fval_function is given."""

    def __init__(self, state: Any, gval: int, hval: float) -> None:
        self.state, self.gval, self.hval = state, gval, hval


def as_number(result: Any) -> float | None:
    try:
        number = float("nan") if isinstance(result, (str, bytes)) else float(result)
    except OverflowError:
        number = float("inf" if result > 0 else "-inf")
    except (TypeError, ValueError):
        return None
    return number if number == number else None


class Heuristic:
    """One of the solution's functions, at work on one level."""

    def __init__(self, level: Level, solution: Solution) -> None:
        self.solution, self.name = solution, level.text("function")
        self.advice = ""
        if "PuzzleState" in solution.names and self.name != "heuristic":
            self.advice = ("; if the file has left the skeleton's form, add def heuristic(state), which returns the "
                           "estimate from state.tiles, state.width and state.goal")
        self.function = solution.function(self.name)
        self.order = solution.function(level.text("order")) if level.text("order") else None
        self.weight = float(level.text("weight") or 1)
        self.make = FORMS[level.text("kind")](level, solution)
        if solution.reads_parent(self.name, level.text("order")):
            self.make = JOURNEY.keeping_states(self.make)
        self.seconds = 0.0

    def each(self, function: Callable[[Any], Any], arguments: list[Any]) -> list[Any]:
        results = []
        for argument in arguments:
            try:
                results.append(argument if type(argument) is Failure else function(argument))
            except BaseException as error:
                results.append(Failure(error, self.solution, self.advice))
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
        number = as_number(result)
        if number is not None:
            return number
        hint = "; does some way through it end without a return?" if result is None else ""
        cause = f"{getattr(source, '__name__', self.name)} returned {repr(result)[:80]}, which is not a number"
        return Failure(Complaint(cause + (self.advice or hint), source), self.solution)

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


class Channel:
    """Keeps the protocol's streams to ourselves. The user's code reads nothing, and prints to standard error."""

    def __init__(self) -> None:
        self.requests, self.answers = open(os.dup(0), "rb"), open(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self.printed: Any = open(2, "w", buffering=1, encoding="utf-8", errors="replace", newline="\n", closefd=False)
        sys.stdout = sys.stderr = self.printed
        faulthandler.enable()
        os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
        self.say("puzzlescope-heuristic/1\n")

    def say(self, text: str) -> None:
        if not self.printed.closed:
            self.printed.flush()
        self.answers.write(text.encode(errors="replace"))
        self.answers.flush()

    def facts(self) -> Level:
        facts = []
        for fact in self.requests:
            if fact == b"load\n":
                break
            facts.append(fact.rstrip(b"\n"))
        return Level(facts)

    def lines(self, count: int) -> list[bytes]:
        return [self.requests.readline() for _ in range(count)]


def main() -> None:
    channel = Channel()
    gc.set_threshold(20_000)  # A batch's states are freed together, so none needs collecting while it is made.
    level = channel.facts()
    solution = Solution(os.fsdecode(level.raw("file")))
    try:
        os.chdir(solution.folder)
        solution.load()
        heuristic = Heuristic(level, solution)
    except BaseException as error:
        return channel.say(f"{Failure(error, solution)}\n")
    channel.say("ready\n")

    calls = 0
    for request in channel.requests:
        lines = channel.lines(int(request.split()[1]))
        if calls < UNBUFFERED_CALLS <= calls + len(lines) and not channel.printed.closed:
            channel.printed.reconfigure(line_buffering=False)
        calls += len(lines)
        channel.say(heuristic.answer(lines))
