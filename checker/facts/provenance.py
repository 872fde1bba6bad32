"""What a rule's requirement rests on, found once for each design and not for each column."""

from collections.abc import Hashable, Mapping
from itertools import product

from checker.engine.nodes import Node, names_reached
from checker.engine.outcomes import Outcome
from checker.engine.rulebook import Rulebook
from checker.facts.building import Building
from checker.facts.loads import COUNTS

_LOAD_COUNTS = frozenset(fact.name for fact in COUNTS.values())


class Provenance:
    def __init__(self, building: Building, rulebook: Rulebook, outcomes: Mapping[str, Outcome]) -> None:
        self._building, self._rulebook, self._outcomes = building, rulebook, outcomes
        self._facts: dict[str, list[Node]] = {}
        self._of_design_alone: set[str] = set()
        self._rule_keys: dict[tuple[str, int, int], tuple[str, ...]] = {}
        self._fact_keys: dict[tuple[Node, tuple[str, ...], int], list[str]] = {}
        for rule_id, outcome in outcomes.items():
            tests = [node for route in outcome.rule.routes for node in (route.when, route.require)]
            reached = names_reached(*tests, outcome.rule.manual_when).values()
            formulas = [*tests, *(node.subject.formula for node in reached if node.op == "quantity")]
            facts = [node for node in reached if node.op == "fact"]
            self._facts[rule_id] = [node for node in facts if not node.scope and node.subject.name not in _LOAD_COUNTS]
            related = any(node.op == "relation" for formula in formulas for node in formula.walk())
            if len(facts) == len(self._facts[rule_id]) and not related:
                self._of_design_alone.add(rule_id)

    def likeness(self, rule_id: str, column: int) -> Hashable | None:
        if rule_id not in self._of_design_alone:
            return None
        return (*self._instance(rule_id, column), int(self._outcomes[rule_id].route[column]))

    def keys_read(self, rule_id: str, column: int) -> tuple[str, ...]:
        instance = self._instance(rule_id, column)
        if instance not in self._rule_keys:
            binding, dimensions = self._outcomes[rule_id].sites[instance[2]].binding, self._rulebook.dimensions
            found: dict[str, None] = {}
            for fact in self._facts[rule_id]:
                choices = [[binding[name]] if name in binding else dimensions[name].members for name in fact.varies]
                for members in product(*choices):
                    found |= dict.fromkeys(self._keys_of(fact, members, column, instance[1]))
            self._rule_keys[instance] = tuple(found)
        return self._rule_keys[instance]

    def _instance(self, rule_id: str, column: int) -> tuple[str, int, int]:
        return rule_id, int(self._building.design_of[column]), int(self._outcomes[rule_id].site[column])

    def _keys_of(self, fact: Node, members: tuple[str, ...], column: int, design: int) -> list[str]:
        if (fact, members, design) not in self._fact_keys:
            # Finding a fact's source reads it, which leaves the keys that it used on the design.
            self._building.source(fact.subject.name, dict(zip(fact.varies, members, strict=True)), column)
            self._fact_keys[fact, members, design] = list(self._building.designs[design].used)
        return self._fact_keys[fact, members, design]
