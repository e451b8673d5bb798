#!/usr/bin/env python3
"""A second opinion on a VIPR proof: recheck_vipr.py PROOF.vipr [MODEL.mps[.gz]]

With a model it also checks that the proof is about that model, by the names of the variables: each constraint is one of
the model's sides, each integer is one there, the objective is the same, and each solution satisfies the whole model.
It exits with 0 when the proof holds, and with 1 and the reason when it does not. It completes `weak` sums, but not
`incomplete` ones.
"""

import math
import sys
from collections import defaultdict
from fractions import Fraction
from typing import NamedTuple

import recheck

SIGN = {"G": 1, "E": 0, "L": -1}
Vector = dict[int, Fraction]


class Constraint(NamedTuple):
    """The terms are at least the side if the sign is 1, at most the side if it is -1, and equal to it if it is 0."""

    sign: int
    side: Fraction
    terms: Vector
    assumptions: frozenset[int] = frozenset()


class Rejected(Exception):
    pass


def require(holds: bool, reason: str) -> None:
    if not holds:
        raise Rejected(reason)


def satisfied(c: Constraint, point: Vector) -> bool:
    miss = recheck.dot(c.terms, point) - c.side
    return miss * c.sign >= 0 if c.sign else miss == 0


def implies(a: Constraint, b: Constraint) -> bool:
    if not a.terms and not satisfied(a, {}):
        return True
    reaches = (a.side - b.side) * b.sign >= 0 if b.sign else a.side == b.side
    return a.terms == b.terms and a.sign in (0, b.sign) and reaches


class Proof:
    """A file whose problem has been read. Its derivations are read as they are checked."""

    def __init__(self, path: str) -> None:
        lines = recheck.open_text(path, "utf-8")
        self.words = (word for line in lines for word in line.partition("%")[0].split() if word != "global")
        self.section("VER")
        self.names = [self.word() for _ in range(int(self.section("VAR")))]
        self.integers = {int(self.word()) for _ in range(int(self.section("INT")))}
        self.direction = {"min": 1, "max": -1}[self.section("OBJ")]
        self.objective: Vector = self.vector()
        count, _ = int(self.section("CON")), self.word()
        self.given = [self.constraint() for _ in range(count)]
        self.claim = self.section("RTP")
        limits = [] if self.claim == "infeas" else [self.word(), self.word()][:: self.direction]
        self.proved, self.reached = [None if "inf" in x else Fraction(x) for x in limits] or [None, None]
        self.solutions = [self.solution() for _ in range(int(self.section("SOL")))]
        self.known: list[Constraint] = []
        self.bounds: dict[tuple[int, int], tuple[Fraction, int]] = {}
        for c in self.given:
            self.learn(c)

    def learn(self, c: Constraint) -> None:
        """Keeps the constraint, and the tightest bound of each variable that rests on no assumption."""
        if len(c.terms) == 1 and not c.assumptions:
            ((j, a),) = c.terms.items()
            for sign in [c.sign * (1 if a > 0 else -1)] if c.sign else [1, -1]:
                bound = (sign * c.side / a, len(self.known))
                self.bounds[j, sign] = max(bound, self.bounds.get((j, sign), bound))
        self.known.append(c)

    def word(self) -> str:
        return next(self.words)

    def section(self, name: str) -> str:
        require(self.word() == name, f"{name} is missing")
        return self.word()

    def vector(self, size: str | None = None) -> Vector:
        if (size := size or self.word()) == "OBJ":
            return self.objective
        pairs = [(int(self.word()), Fraction(self.word())) for _ in range(int(size))]
        require(len(dict(pairs)) == len(pairs) and all(k >= 0 for k, _ in pairs), "a repeated or negative index")
        return {k: value for k, value in pairs if value}

    def solution(self) -> Vector:
        self.word()
        return self.vector()

    def constraint(self) -> Constraint:
        _, sense, side = self.word(), self.word(), self.word()
        return Constraint(SIGN[sense], Fraction(side), self.vector())

    def is_whole(self, terms: Vector) -> bool:
        return all(j in self.integers and a.denominator == 1 for j, a in terms.items())

    def check(self) -> None:
        for point in self.solutions:
            require(all(satisfied(c, point) for c in self.given), "a solution breaks a constraint")
            require(all(point.get(j, 0) % 1 == 0 for j in self.integers), "a solution is not whole")
        best = min((self.direction * recheck.dot(self.objective, p) for p in self.solutions), default=None)
        for _ in range(int(self.section("DER"))):
            self.learn(self.derive(best))
        if self.reached is not None:
            require(best is not None and best <= self.direction * self.reached, "no solution reaches the claim")
        if self.claim == "infeas" or self.proved is not None:
            goal = Constraint(1, Fraction(1), {})
            if self.proved is not None:
                goal = Constraint(self.direction, self.proved, self.objective)
            derived = any(implies(c, goal) and not c.assumptions for c in reversed(self.known))
            require(derived, "the claim is not derived")
            # A cutoff leaves out the best solution, so what follows from it holds only up to that value.
            unbeaten = best is None or (self.proved is not None and self.direction * self.proved <= best)
            require(unbeaten, "a solution beats the bound")

    def derive(self, best: Fraction | None) -> Constraint:
        stated, reason = self.constraint(), self.section("{")
        if reason == "asm":
            found = stated._replace(assumptions=frozenset([len(self.known)]))
        elif reason == "sol":
            if best is None:
                raise Rejected("a cutoff without a solution")
            found = Constraint(-self.direction, self.direction * (best - self.is_whole(self.objective)), self.objective)
        elif reason == "uns":
            found = self.unsplit(stated)
        else:
            require(reason in ("lin", "rnd"), f"no such reason: {reason}")
            size = self.word()
            found = self.combine(self.completed(stated) if size == "weak" else self.vector(size), stated.sign)
            if reason == "rnd":
                require(stated.sign != 0 and self.is_whole(found.terms), "rounding a sum that need not be whole")
                found = found._replace(side=Fraction(stated.sign * math.ceil(stated.sign * found.side)))
        require(implies(found, stated), f"constraint {len(self.known)} does not follow")
        self.section("}")
        return stated._replace(assumptions=found.assumptions)

    def completed(self, stated: Constraint) -> Vector:
        """Adds bounds to a weak sum until it has the stated terms. The result is checked like any other sum."""
        local = {}
        for _ in range(int(self.section("{"))):
            kind, j, index, _ = self.word(), int(self.word()), int(self.word()), self.word()
            local[j, 1 if kind == "L" else -1] = index
        weights = defaultdict(Fraction, self.vector(self.section("}")))
        terms = self.combine(weights, stated.sign).terms
        for j in terms.keys() | stated.terms.keys():
            if lack := stated.terms.get(j, 0) - terms.get(j, 0):
                side = (j, stated.sign * (1 if lack > 0 else -1))
                index = local[side] if side in local else self.bounds[side][1]
                weights[index] += lack / self.known[index].terms[j]
        return {index: weight for index, weight in weights.items() if weight}

    def combine(self, weights: Vector, wanted: int) -> Constraint:
        terms: Vector = defaultdict(Fraction)
        assumptions: frozenset[int] = frozenset()
        side, signs = Fraction(0), set()
        for index, weight in weights.items():
            require(index >= 0, "a negative index")
            c = self.known[index]
            signs.add(c.sign if weight > 0 else -c.sign)
            side, assumptions = side + weight * c.side, assumptions | c.assumptions
            for j, a in c.terms.items():
                terms[j] += weight * a
        signs.discard(0)
        require(len(signs) <= 1, "multipliers of mixed sense")
        terms = {j: a for j, a in terms.items() if a}
        sign = signs.pop() if signs else (wanted if terms else 0)
        require(not terms or sign == wanted, "a sum of the opposite sense")
        return Constraint(sign, side, terms, assumptions)

    def unsplit(self, stated: Constraint) -> Constraint:
        indices = [int(self.word()) for _ in range(4)]
        require(min(indices) >= 0, "a negative index")
        first, one, second, other = (self.known[k] for k in indices)
        below, above = sorted((one, other), key=lambda c: c.sign)
        opposite = (below.sign, above.sign) == (-1, 1) and below.terms == above.terms
        adjacent = below.side.denominator == 1 and above.side == below.side + 1
        require(opposite and adjacent and self.is_whole(below.terms), "the branches leave a gap")
        require(implies(first, stated) and implies(second, stated), "a branch does not give the constraint")
        return stated._replace(assumptions=(first.assumptions - {indices[1]}) | (second.assumptions - {indices[3]}))

    def match(self, model: recheck.Model) -> None:
        original = {name.replace(" ", "_"): name for name in model.variables}
        distinct = len(set(self.names)) == len(self.names)
        require(distinct and set(self.names) <= original.keys(), "other variables than the model's")

        def named(terms: Vector) -> dict[str, Fraction]:
            return {original[self.names[j]]: a for j, a in terms.items()}

        def key(terms: dict[str, Fraction]) -> frozenset[tuple[str, Fraction]]:
            return frozenset((v, a) for v, a in terms.items() if a)

        limited = [(key(model.terms[row]), limits) for row, limits in model.rows.items()]
        limited += [(key({variable: recheck.ONE}), limits) for variable, limits in model.variables.items()]
        sides = {(terms, sign, limits[end]) for terms, limits in limited for end, sign in (("lower", 1), ("upper", -1))}
        for c in self.given:
            own = all((key(named(c.terms)), sign, c.side) in sides for sign in ([c.sign] if c.sign else [1, -1]))
            require(own or (not c.terms and satisfied(c, {})), "a constraint that the model lacks")
        require({original[self.names[j]] for j in self.integers} <= model.integers, "an integer that the model lacks")
        if self.objective:
            same = key(named(self.objective)) == key(model.objective)
            require(same and (self.direction < 0) == model.maximize, "another objective")
        for point in self.solutions:
            reason = recheck.point_fault(model, named(point), bool(self.integers))
            require(reason is None, f"a solution fails: {reason}")


def fault(path: str, model: recheck.Model | None = None) -> str | None:
    """Why the proof fails, or None when it holds."""
    try:
        proof = Proof(path)
        proof.check()
        if model:
            proof.match(model)
    except (Rejected, ValueError, KeyError, IndexError, StopIteration) as error:
        return str(error) or "the file is cut off"
    return None


def main() -> None:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    reason = fault(sys.argv[1], recheck.read_mps(sys.argv[2]) if len(sys.argv) > 2 else None)
    print(reason or "holds")
    sys.exit(1 if reason else 0)


if __name__ == "__main__":
    main()
