"""Which goals z3 proves. It gets the goal as a certificate prints it, and its answer is not checked."""

import re

import measure

# Each operator with its binding power and its name in SMT-LIB. Division by 0 gives 0, as in the goal language.
OPERATORS = {"<->": (1, "="), "->": (2, "=>"), "or": (3, "or"), "and": (4, "and")}
OPERATORS |= {name: (6, name) for name in ("<", "<=", ">", ">=", "=")} | {"!=": (6, "distinct")}
OPERATORS |= {"+": (7, "+"), "-": (7, "-"), "*": (8, "*"), "/": (8, "over"), "^": (10, "^")}
FUNCTIONS = {"abs": "size", "min": "least", "max": "most", "floor": "down", "ceil": "up", "mod": "rest"}
PRELUDE = """
(define-fun over ((a Real) (b Real)) Real (ite (= b 0.0) 0.0 (/ a b)))
(define-fun size ((a Real)) Real (ite (< a 0.0) (- a) a))
(define-fun least ((a Real) (b Real)) Real (ite (< a b) a b))
(define-fun most ((a Real) (b Real)) Real (ite (< a b) b a))
(define-fun down ((a Real)) Real (to_real (to_int a)))
(define-fun up ((a Real)) Real (- (down (- a))))
(define-fun rest ((a Real) (b Real)) Real (- a (* b (down (over a b)))))
(define-fun quotient ((a Int) (b Int)) Int (ite (= b 0) 0 (ite (> b 0) (div a b) (div (- a) (- b)))))
"""
LONGEST_POWER = 200


class Unreadable(Exception):
    """The goal has something that z3 lacks."""


class Reader:
    """Reads by precedence. Each term is a text of the sort Real, and also of the sort Int if it has one."""

    def __init__(self, text: str) -> None:
        self.words: list[str] = re.findall(r"<->|->|[<>!]=|\w+|\S", text)[::-1]
        self.integers = set(re.findall(r"(\w+) in [NZ]\b", text))
        self.variables: set[str] = set()
        self.whole: dict[str, str] = {}
        self.facts: list[str] = []

    def takes(self, word: str) -> bool:
        return self.words[-1:] == [word] and bool(self.words.pop())

    def applied(self, name: str, *parts: str) -> str:
        if all(part in self.whole for part in parts):
            whole = " ".join(self.whole[part] for part in parts)
            if name in ("+", "-", "*"):
                return self.of_integer(f"({name} {whole})")
            if name in ("<", "<=", ">", ">=", "=", "distinct"):
                return f"({name} {whole})"
            if name == "rest":
                return self.of_integer(f"(- {self.whole[parts[0]]} (* {self.whole[parts[1]]} (quotient {whole})))")
            if name == "over":
                self.whole[f"(down (over {' '.join(parts)}))"] = f"(quotient {whole})"
        return f"({name} {' '.join(parts)})"

    def of_integer(self, text: str) -> str:
        real = f"{text}.0" if text.isdigit() else f"(to_real {text})"
        self.whole[real] = text
        return real

    def variable(self, name: str) -> str:
        self.variables.add(name)
        return self.of_integer(f"v_{name}") if name in self.integers else f"v_{name}"

    def operand(self) -> str:
        word = self.words.pop()
        if word in ("-", "not"):
            return self.applied(word, self.expression(9 if word == "-" else 5))
        if word == "(":
            inner = self.expression(0)
            self.words.pop()
            return inner
        if word.isdigit():
            return self.of_integer(word)
        if word in ("pi", "exists") or self.words[-1:] == ["("] and word not in (*FUNCTIONS, "sqrt"):
            raise Unreadable
        if not self.takes("("):
            return self.variable(word)
        parts = [self.expression(0)]
        while self.words.pop() == ",":
            parts.append(self.expression(0))
        if word != "sqrt":
            return self.applied(FUNCTIONS[word], *parts)
        root = self.variable(f"root_{len(self.facts)}")
        self.facts.append(f"(=> (>= {parts[0]} 0.0) (and (>= {root} 0.0) (= (* {root} {root}) {parts[0]})))")
        return root

    def expression(self, least: int) -> str:
        left, middle = self.operand(), None
        while self.words and OPERATORS.get(self.words[-1], (-1, ""))[0] >= least:
            power, name = OPERATORS[self.words.pop()]
            right = self.expression(power if name in ("=>", "^") else power + 1)
            if name == "^":
                exponent = self.whole.get(right, "")
                if not exponent.isdigit() or int(exponent) > LONGEST_POWER:
                    raise Unreadable
                left = self.applied("*", self.of_integer("1"), *[left] * int(exponent))
            elif power == 6 and middle:
                left = f"(and {left} {self.applied(name, middle, right)})"
            else:
                left = self.applied(name, left, right)
            middle = right if power == 6 else None
        return left

    def domain(self) -> None:
        """Reads the ranges after `on`. A goal in one variable does not name it."""
        while self.takes("on") or self.takes(","):
            name = min(self.variables) if self.words[-1] in "[(" else self.words.pop()
            self.takes("in")
            variable, start = self.variable(name), self.words.pop()
            if start in "NZ":
                self.facts += [f"(>= v_{name} 0)"] if start == "N" else []
                continue
            lo, _, hi, end = self.expression(0), self.words.pop(), self.expression(0), self.words.pop()
            bounds = [(lo, "<=" if start == "[" else "<", variable), (variable, "<=" if end == "]" else "<", hi)]
            self.facts += [self.applied(order, a, b) for a, order, b in bounds if "v_inf" not in a + b]
            self.variables.discard("inf")


def script(goal: str) -> str:
    """It is unsatisfiable if the goal holds."""
    reader = Reader(goal.split(":", 1)[1])
    denial = f"(not {reader.expression(0)})"
    reader.domain()
    sort = {name: "Int" if name in reader.integers else "Real" for name in sorted(reader.variables)}
    lines = [f"(declare-const v_{name} {sort[name]})" for name in sort]
    lines += [f"(assert {fact})" for fact in (*reader.facts, denial)]
    return PRELUDE + "\n".join(lines) + "\n(check-sat)\n"


def proves(goal: str, limit: int) -> bool:
    """Whether it proves this true goal within the limit, in seconds."""
    try:
        text = script(goal)
    except Unreadable:
        return False
    answer = measure.run(["z3", "-in", f"-T:{limit}"], stdin=text, allowed=(0, 1)).stdout.strip()
    if answer not in ("unsat", "unknown", "timeout") and not (answer == "sat" and "sqrt" in goal):
        raise SystemExit(f"z3 says `{answer}` of {goal}")
    return answer == "unsat"
