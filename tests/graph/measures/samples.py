"""Formulas on one set of inputs, with what the checker should make of each."""

import math

from calcgraph import CalcgraphError
from calcgraph.graph.plan import make_plan
from calcgraph.spec.loading import read_spec

GIVEN = {
    "phi": "{unit: deg, default: 30}",
    "phis": "{unit: deg, default: [10, 20, 60]}",
    "theta": "{unit: rad, default: 0.5}",
    "w": '{unit: "%", default: 20}',
    "eps": '{unit: "‰", default: 3.5}',
    "n": "{unit: rpm, default: 60}",
    "ns": "{unit: rpm, default: [60, 120]}",
    "f": "{unit: 1/min, default: 60}",
    "P": "{unit: kW, default: 3}",
    "D": "{unit: mm, default: 200}",
    "v": "{unit: m/s, default: 2}",
    "tau": "{unit: s, default: 2}",
    "k": "{default: 0.5}",
    "z": "{default: 4}",
    "alpha": "{default: 40}",
    "t1": "{unit: degC, default: 20}",
    "t2": "{unit: degC, default: 80}",
    "ts": "{unit: degC, default: [10, 20, 60]}",
    "tF": "{unit: degF, default: 212}",
    "dt": "{unit: K, default: 15}",
    "drop": "{unit: delta_degC, default: 15}",
    "T1": "{unit: K, default: 300}",
    "m1": "{unit: kg, default: 1}",
    "m2": "{unit: kg, default: 3}",
    "ms": "{unit: kg, default: [1, 1, 2]}",
    "Q": "{unit: kJ, default: 40}",
    "c": "{unit: kJ/(kg*K), default: 4}",
}

REFUSED = [
    ("tan(45 - phi/2)^2", ""),
    ("cos(90 - k*phi)", ""),
    ("sin(phi/2 + 5)", ""),
    ("(90 - k)/2", "deg"),
    ("180/z", "deg"),
    ("90 - atan(k)", "deg"),
    ("ceil(phi)", "deg"),
    ("floor(atan(k))", "deg"),
    ("round_nearest(phi, 1)", "deg"),
    ("mod(phi, 360)", "deg"),
    ("max(phi, 5)", "deg"),
    ("mean(phis) + 10", "deg"),
    ("sum(sin(points(0, 180, 3)))", ""),
    ("max(range(0 deg, phi, 5))", "deg"),
    ("interpolate(phis, ms, 15)", "kg"),
    ("interpolate([0, 30, 60], ms, phi)", "kg"),
    ("integral(sin(x), x, 0, 180)", ""),
    ("integral(sin(x), x, 10, phi)", ""),
    ("root(tan(x) == k, x, 0, 80)", "deg"),
    ("phi*pi/180", ""),
    ("atan2(D, D)*180/pi", "deg"),
    ("round_up(w, 1)", "%"),
    ("ceil(w)", "%"),
    ("100 - w", "%"),
    ("D*(100 - w)", "mm"),
    ("D*w/100", "mm"),
    ("D*eps/1000", "mm"),
    ("D*eps*1e-3", "mm"),
    ("D*eps*10^-3", "mm"),
    ("D*w/10^2", "mm"),
    ("m1/(1 kg)*t1", "degC"),
    ("k*t1 + w*t2", "degC"),
    ("D/D*1000", "‰"),
    ("max(eps, 2)", "‰"),
    ("pi*n/30", "rad/s"),
    ("pi*max(slice(ns, 1, 2))/30", "rad/s"),
    ("pi*mean(ns)*D", "m/s"),
    ("pi*(n/2 + n/z)*D", "m/s"),
    ("(pi*D + pi*D/2)*n/60", "m/s"),
    ("9550*P/n", "N*m"),
    ("9550*P/sqrt(n^2 + n^2)", "N*m"),
    ("root(v == pi*D*x/60, x, 0 rpm, 9000 rpm)", "rpm"),
    ("maximum(pi*D*x, x, 0, n)", "m/s"),
    ("n + f", "rpm"),
    ("t1 + t2", "degC"),
    ("k*t1", "degC"),
    ("sum(ts)", "degC"),
    ("m1*c*t1", "kJ"),
    ("(m1*t1 + m2*t2)/(m1 + m1)", "degC"),
    ("sum(ms*ts)/m1", "degC"),
    ("sum(slice(ts, 1, 2))/count(ts)", "degC"),
    ("kelvin(t1 + t2)", "K"),
    ("t2/t1", ""),
    ("k*tF", "degF"),
    ("t1", "delta_degC"),
    ("round_up(t1, 5 K)", "degC"),
    ("integral(t1, x, 0, tau)", "K*s"),
]

WARNED = [
    ("sin(alpha)", ""),
    ("tan(alpha/2)", ""),
    ("D*(1 + phi/2)", "mm"),
    ("D*(w + 5)", "mm"),
    ("max(eps, 0.002)", "‰"),
    ("kelvin(t2 - t1)", "K"),
    ("sum(ts)/3", "degC"),
    ("k*t1 + k*t2", "degC"),
    ("phi/90", ""),
    ("eps*10", "%"),
    ("eps + 1", "‰"),
    ("integral(sin(x), x, 0.1, phi)", ""),
    ("interpolate([0, 0.1, 0.5], ms, w)", "kg"),
]

ACCEPTED = [
    ("tan(45 deg - phi/2)^2", "", 1 / 3),
    ("1 + k*phi", "", 1 + math.pi / 12),
    ("sin(theta + 1)", "", math.sin(1.5)),
    ("sin(alpha*pi/180)", "", math.sin(math.radians(40))),
    ("sin(alpha/57.3)", "", math.sin(40 / 57.3)),
    ("root(tan(x) - x == 0.0149, x, 1 deg, 60 deg)", "deg", 0.34903),
    ("integral(sin(10*x), x, 0, 1)", "", (1 - math.cos(10)) / 10),
    ("integral(sin(x), x, 0, phi)", "", 1 - math.sqrt(3) / 2),
    ("floor(phi/(7 deg))", "", 4),
    ("round_up(phi, 7 deg)", "deg", math.radians(35)),
    ("stdev(phis)", "deg", math.radians(26.4575)),
    ("ceil(250*w)", "", 50),
    ("D*(2 - w)", "mm", 0.36),
    ("min(w, 1)", "%", 0.2),
    ("student(95 %, z)", "", 2.7764),
    ("mean(ns)*D/2", "m/s", 0.3 * math.pi),
    ("n*D/2*tau", "m", 0.4 * math.pi),
    ("(m1*t1 + m2*t2)/(m1 + m2)", "degC", 338.15),
    ("(m1*c*t1 + m2*c*t2)/(c*(m1 + m2))", "degC", 338.15),
    ("w*t1 + (1 - w)*t2", "degC", 341.15),
    ("0.25*t1 + 0.75*t2", "degC", 338.15),
    ("sum(ts)/count(ts)", "degC", 303.15),
    ("sum([t1, t2])/2", "degC", 323.15),
    ("sum(ms*ts)/sum(ms)", "degC", 310.65),
    ("mean(ts)", "degC", 303.15),
    ("mean(ts)", "degF", 303.15),
    ("stdev(ts)", "degC", 26.4575),
    ("sqrt(sum((ts - mean(ts))^2)/(count(ts) - 1))", "degC", 26.4575),
    ("slope(ts, ms)", "kg/K", 3 / 140),
    ("intercept(ts, ms)", "kg", 4 / 3 - 9 / 14),
    ("intercept(ms, ts)", "degC", 243.15),
    ("integral(t1 + dt*x/tau, x, 0, tau)/tau", "degC", 300.65),
    ("m1*c*t2 - m1*c*t1", "kJ", 240e3),
    ("t2 - drop", "degC", 338.15),
    ("t2 - T1", "degC", 53.15),
    ("tF - t1", "degF", 80),
    ("Q/(m1*c)", "degC", 10),
    ("T1*z^0.5", "degC", 600),
    ("round_up(t1 - 0 degC, 15 K) + 0 degC", "degC", 303.15),
]


def spec(steps, more=""):
    """With only the inputs that it mentions, which keeps it quick."""
    words = set("".join(c if c.isalnum() else " " for c in steps + more).split())
    given = "".join(f"  {name}: {keys}\n" for name, keys in GIVEN.items() if name in words)
    return f"given:\n  spare: {{default: 1}}\n{given}{more}steps:\n{steps}"


def step(name, formula, unit=""):
    return f'  {name}: {{formula: "{formula}"' + f', unit: "{unit}"' * bool(unit) + "}\n"


def treatment(path):
    """`refused`, `warned` or `accepted`. Any fault but one of measure is the test's own."""
    try:
        faults = make_plan(read_spec(path)).warnings
    except CalcgraphError as error:
        faults = error.faults
    assert all(fault.kind.startswith("measures.") for fault in faults), "\n".join(map(str, faults))
    if not faults:
        return "accepted"
    return "warned" if all(fault.is_warning for fault in faults) else "refused"
