"""Python's side of the requests that a check makes, which docs/protocol.md lists."""
from __future__ import annotations

import contextlib
import json
import os
import re
import sys

import puzzlescope_course as course
from puzzlescope_loading import Failure, Solution
from puzzlescope_rules import form_of, parameters
from puzzlescope_searches import Search, in_course_engine, manhattan, way_to
from puzzlescope_serve import Channel, Heuristic, Node, as_number
from puzzlescope_states import Complaint

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any
    from puzzlescope_forms import Level
    from puzzlescope_rules import Form
    from puzzlescope_source import Source
    Reply = dict[str, Any]

OTHER_VERSION = re.compile(r"^module '(time|sys|collections|fractions|numpy|scipy)[.\w]*' has no attribute"
                           r"|^name '(xrange|raw_input|unicode|long|cmp|reduce)' is not defined"
                           r"|has no attribute '(has_key|iteritems|itervalues|iterkeys)'")


def nature_of(error: BaseException) -> str:
    """Not every exception shows a fault: the file may need a module, or a version of Python, that is not here."""
    if isinstance(error, NotImplementedError):
        return "unwritten"
    if isinstance(error, (AttributeError, NameError)) and OTHER_VERSION.search(str(error)):
        return "other-version"
    return "unavailable" if isinstance(error, ImportError) else "complaint" if type(error) is Complaint else "raised"


def value_of(result: Any) -> Reply:
    """A numpy array has no truth."""
    plain = result.tolist() if hasattr(result, "tolist") else result
    number = as_number(plain)
    return {"text": repr(plain)[:200], "number": None if number is None else repr(number), "truth": bool(plain)}


def import_slow_libraries(source: Source) -> None:
    """Ahead of time, or the first call of a function that imports one could be taken for a hang."""
    for name in source.imports():
        if name.partition(".")[0] in ("numpy", "scipy"):
            with contextlib.suppress(ImportError):
                __import__(name)


class Checker:
    """Each request is a method. States stay here, and are known to Puzzlescope by their numbers."""

    def __init__(self, solution: Solution) -> None:
        self.solution, self.source = solution, solution.source()
        self.level: Level
        self.form: Form | None = None
        self.heuristic: Heuristic | None = None
        self.search_under_way: Search | None = None
        self.states: list[Any] = []
        self.keys: dict[object, int] = {}

    def take_level(self, level: Level) -> None:
        self.level, self.form, self.heuristic, self.states, self.keys = level, None, None, [], {}

    def states_form(self) -> Form:
        self.form = self.form or form_of(self.level, self.solution)
        return self.form

    def answer(self, request: str, words: list[str]) -> Reply:
        self.search_under_way = None
        try:
            reply: Reply = getattr(self, "request_" + request)(*words)
            return reply
        except BaseException as error:
            reply = {"error": str(Failure(error, self.solution)), "nature": nature_of(error)}
            if request == "state" and self.form is not None:
                reply["source"] = self.form.latest_source
            search = self.search_under_way
            if search is not None and hasattr(search.unanswered, "parent"):
                reply["path"] = [search.form.read(state)[0] for state in way_to(search.unanswered)]
            return reply

    def ask(self, lines: list[bytes]) -> str:
        self.heuristic = self.heuristic or Heuristic(self.level, self.solution)
        return self.heuristic.answer(lines)

    def keep(self, state: Any) -> int:
        self.states.append(state)
        return len(self.states) - 1

    def reading(self, state: Any) -> Reply:
        position, text = self.states_form().read(state)
        return {"position": position, "text": text[:2000]}

    def request_look(self, name: str) -> Reply:
        definitions = self.source.definitions.get(name, ())
        return {"found": bool(definitions) or callable(self.solution.names.get(name)), "stub": self.source.stub(name),
                "uses": sorted(self.source.uses(name) - {name})}

    def request_course(self) -> Reply:
        state_class = course.real("sokoban", "SokobanState")
        fields = parameters(state_class.__init__) if state_class else ()
        mentioned = [name for name in ("robots", "restrictions") if self.solution.mentions(name)]
        has_states = state_class or course.real("snowman", "SnowmanState") or course.real("rushhour", "Rushhour")
        return {"engine": bool(course.real("search", "SearchEngine") and has_states), "fields": fields or mentioned}

    def request_state(self, *numbers: str) -> Reply:
        state, source = self.states_form().make(" ".join(numbers).encode())
        return {"state": self.keep(state), "source": source}

    def request_read(self, number: str) -> Reply:
        return self.reading(self.states[int(number)])

    def request_call(self, name: str, number: str) -> Reply:
        return value_of(self.states_form().call(name, self.states[int(number)]))

    def request_successors(self, name: str, number: str) -> Reply:
        state = self.states[int(number)]
        before = self.reading(state)
        result = self.states_form().call(name, state)
        if not hasattr(result, "__iter__") or isinstance(result, str):
            raise Complaint(f"it returned {repr(result)[:80]}, which is not a list")
        successors: list[Reply] = []
        for child in result:
            if child is None or isinstance(child, bool):
                raise Complaint(f"its list holds {child}, which is not a state")
            if len(successors) == 1000:
                raise Complaint("its list holds more than 1,000 states")
            successors.append({"state": self.keep(child), **self.reading(child), **self.link(state, before, child)})
        return {"successors": successors, **self.reading(state)}

    def link(self, state: Any, before: Reply, child: Any) -> Reply:
        """A copy of the parent will do."""
        if not hasattr(state, "gval"):
            return {}
        parent = getattr(child, "parent", None)
        has_parent = parent is state or (isinstance(parent, type(state)) and self.reading(parent) == before)
        gval = as_number(getattr(child, "gval", None))
        return {"action": str(getattr(child, "action", None)), "parent": has_parent,
                "cost": None if gval is None else gval - state.gval}

    def request_keys(self, *numbers: str) -> Reply:
        """Equal keys get the same number."""
        replies = []
        for number in numbers:
            key = self.states[int(number)].hashable_state()
            try:
                replies.append({"key": self.keys.setdefault(key, len(self.keys)), "text": repr(key)[:200]})
            except TypeError as error:
                cause = f"it returned {repr(key)[:80]}, which cannot be a dictionary's key ({error})"
                raise Complaint(cause) from None
        return {"keys": replies}

    def request_order(self, name: str, number: str, g: str, h: str, weight: str) -> Reply:
        state, function = self.states[int(number)], self.solution.function(name)
        state.gval, hval = int(g), json.loads(h)
        node_class = course.real("search", "sNode") or course.real("search", "SearchNode")
        node = node_class(state, hval, function) if node_class else Node(state, state.gval, hval)
        return value_of(function(node, json.loads(weight)))

    def request_search(self, name: str, number: str, heuristic: str, seconds: str, weight: str, traced: str) -> Reply:
        """A dash for the search or the heuristic means ours, and for the weight that there is none."""
        function = in_course_engine if name == "-" else self.solution.function(name)
        estimate: Any = manhattan if heuristic == "-" else self.solution.function(heuristic)
        self.search_under_way = search = Search(self.states_form(), estimate, traced == "1")
        given_weight = None if weight == "-" else json.loads(weight)
        return search.run(function, self.states[int(number)], json.loads(seconds), given_weight)

    def request_script(self, *arguments: str) -> Reply:
        """As if it lay in the working folder, which is where it then writes."""
        sys.argv = [self.solution.path, *arguments]
        try:
            self.solution.run("__main__", os.path.join(os.getcwd(), os.path.basename(self.solution.path)))
        except SystemExit:
            pass
        return {}


def main() -> None:
    channel = Channel()
    channel.printed.reconfigure(line_buffering=False)
    facts = channel.facts()
    solution = Solution(os.fsdecode(facts.raw("file")))
    try:
        os.chdir(os.fsdecode(facts.raw("folder")))
        solution.compile() if facts.raw("script") else solution.load()
        checker = Checker(solution)
        import_slow_libraries(checker.source)
    except BaseException as error:
        return channel.say(f"{Failure(error, solution)}\n")
    channel.say("ready\n")

    for line in channel.requests:
        request, *words = line.decode().split()
        if request == "level":
            checker.take_level(channel.facts())
        elif request == "ask":
            channel.say(checker.ask(channel.lines(int(words[0]))))
        else:
            channel.say(json.dumps(checker.answer(request, words)) + "\n")
        if request == "script":
            return  # A file that the script has left open is written out as Python ends.
