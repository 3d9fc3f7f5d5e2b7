"""Writes the benchmarks' own goals: families by formula, and libm-like error bounds with Sollya.

usage: make_goals.py FOLDER    Each kind of goal gets a folder in it.
"""

import sys
from pathlib import Path

import measure

KERNELS = [
    # The function, the interval's ends in 256ths, the degree of the approximation.
    ("exp(x)", -89, 89, 11),
    ("exp(x)", -1, 1, 5),
    ("sin(x)", -202, 202, 13),
    ("cos(x)", -202, 202, 12),
    ("log(1 + x)", -16, 16, 10),
    ("atan(x)", -32, 32, 11),
    ("sqrt(1 + x)", 0, 64, 10),
]
TAYLOR_DEGREE = 30

HIGH_POWERS = {
    "daily_interest": "(1 + x/365)^365 <= 1.06 on [0, 0.05]",
    "nearly_e": "(1 + x/1000)^1000 <= 3 on [0, 1]",
    "one_success": "x*(1 - x)^2000 <= 1/2000 on [0, 1]",
    "three_terms": "x^100000 + x^3 + 1 > 0",
}


def sollya(script: str) -> list[str]:
    settings = "prec = 300!; display = powers!; verbosity = 0!;"
    return measure.run(["sollya"], stdin=f"{settings}\n{script}\nquit;\n", limit=30).stdout.splitlines()


def horner(coefficients: list[str]) -> str:
    return "".join(f"{c} + x*(" for c in coefficients[:-1]) + coefficients[-1] + ")" * (len(coefficients) - 1)


def libm() -> tuple[dict[str, str], dict[str, str], dict[str, str]]:
    """A kernel with double coefficients, within 2% of its true error: from the function, and from a rounded Taylor
    polynomial of it. Also `interval`'s hints, with a degree and a precision that follow from the kernel's."""
    functions, polynomials = {}, {}
    hints: dict[str, str] = {}
    for number, (function, lo, hi, degree) in enumerate(KERNELS):
        printed = sollya(f"""
            f = {function}; domain = [{lo}/256; {hi}/256];
            p = roundcoefficients(remez(f, {degree}, domain), [|D...|]);
            error_bound = round(1.02 * dirtyinfnorm(f - p, domain), 16, RU); error_bound;
            for k from 0 to {degree} do coeff(p, k);
            t = taylorform(f, {TAYLOR_DEGREE}, 0)[0];
            for k from 0 to {TAYLOR_DEGREE} do round(coeff(t, k), 90, RN);""")
        bound, kernel, taylor = printed[0], horner(printed[1 : degree + 2]), horner(printed[degree + 2 :])
        name, claim = f"{function.split('(')[0]}{number}", f"<= {bound} on [{lo}/256, {hi}/256]"
        functions[f"{name}_error"] = f"abs({function} - ({kernel})) {claim}"
        polynomials[f"{name}_taylor"] = f"abs({taylor} - ({kernel})) {claim}"
        hint = f"interval with (i_bisect x, i_taylor x, i_degree {degree + 1}, i_prec 80, i_depth 30)"
        hints |= {f"{name}_error": hint, f"{name}_taylor": hint}
    return functions, polynomials, hints


def families() -> dict[str, str]:
    """Those of Magron, Safey El Din and Schweighofer."""
    goals = {}
    for n in (10, 40, 100):
        goals[f"powersum_{n}"] = " + ".join(f"x^{k}" for k in range(n + 1)) + " >= 0"
        goals[f"wilkinson_{n}"] = "1 + " + "*".join(f"(x - {k})^2" for k in range(1, n // 2 + 1)) + " >= 0"
        goals[f"mignotte_{n}"] = f"x^{n} + 2*(101*x - 1)^{n - 2} >= 0"
    return goals


def several() -> tuple[dict[str, str], dict[str, str]]:
    """Bounds on boxes, and classical inequalities that attain equality."""
    boxes, classics = {}, {}
    for n in (2, 3, 4):
        xs = [f"x{i}" for i in range(n)]
        cube = " on " + ", ".join(f"{x} in [-2, 2]" for x in xs)
        rosenbrock = " + ".join(f"100*({b} - {a}^2)^2 + 1 - 2*{a} + {a}^2" for a, b in zip(xs, xs[1:], strict=False))
        boxes[f"rosenbrock_{n}"] = f"{rosenbrock} >= -1/100{cube}"
        chain = " + ".join(f"{a}^4 - 2*{a}*{b}" for a, b in zip(xs, xs[1:] + xs[:1], strict=True))
        boxes[f"ring_{n}"] = f"{chain} >= -{n} - 1/10{cube}"
        total, positive = " + ".join(xs), " on " + ", ".join(f"{x} in [0, inf)" for x in xs)
        classics[f"means_{n}"] = f"({total})^{n} >= {n**n}*{'*'.join(xs)}{positive}"
        classics[f"squares_{n}"] = f"{n}*({' + '.join(f'{x}^2' for x in xs)}) >= ({total})^2"
    return boxes, classics


def integers() -> dict[str, str]:
    """Bounds on the indices of arrays with several dimensions, and residues."""
    goals = {}
    for n in (2, 3, 4):
        index, size, inside = "i0", "n0", "i0 < n0"
        for k in range(1, n):
            index, size, inside = f"({index})*n{k} + i{k}", f"{size}*n{k}", f"{inside} and i{k} < n{k}"
        naturals = " on " + ", ".join(f"i{k}, n{k}" for k in range(n)) + " in N"
        goals[f"inside_{n}"] = f"{inside} -> {index} < {size}{naturals}"
        goals[f"last_{n}"] = f"{inside} -> mod({index}, n{n - 1}) = i{n - 1}{naturals}"
        goals[f"residue_{n}"] = f"mod(x^2, {2**n}) != {2**n - 1} on x in Z"
    return goals


def write(folder: Path, goals: dict[str, str], hints: dict[str, str]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "all.goals").write_text("".join(f"{name}: {goal}\n" for name, goal in goals.items()))
    rows = "".join(f"{name}\t{hints[name]}\n" for name in goals if name in hints)
    (folder / "interval-hints.tsv").write_text(f"name\ttactic\n{rows}")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    (functions, polynomials, hints), (boxes, classics) = libm(), several()
    kinds = {"kernels": functions, "kernel-polynomials": polynomials, "high-powers": HIGH_POWERS}
    kinds |= {"integers": integers(), "families": families(), "boxes": boxes, "classics": classics}
    for kind, goals in kinds.items():
        write(Path(sys.argv[1], kind), goals, hints)


if __name__ == "__main__":
    main()
