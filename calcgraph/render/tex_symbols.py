"""The TeX commands for characters that pdflatex cannot read as they are."""

from __future__ import annotations

import re

_COMMANDS = """
α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota
κ kappa λ lambda μ mu µ mu ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma ς varsigma τ tau
υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta ∆ Delta Θ Theta Λ Lambda Ξ Xi Π Pi
Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega ℓ ell ∂ partial ∞ infty ∇ nabla
≠ neq ≤ leq ≥ geq ≈ approx ≡ equiv ⇒ Rightarrow ⇔ Leftrightarrow → rightarrow ← leftarrow
∈ in ∉ notin · cdot ⋅ cdot × times ÷ div ± pm ∓ mp … ldots ∫ int ∑ sum ∏ prod √ surd
∧ wedge ∨ vee ¬ neg ∠ angle ⊥ perp ∥ parallel ∅ emptyset ⌀ oslash
⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor
"""
_PAIRS = _COMMANDS.split()

TEX_SYMBOLS = {
    **{sign: "\\" + name for sign, name in zip(_PAIRS[::2], _PAIRS[1::2], strict=True)},
    **{
        greek: rf"\mathrm{{{latin}}}"
        for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)
    },
    "\u2126": r"\Omega",
    "ο": "o",
    "−": "-",
    "°": r"{}^{\circ}",
    "′": r"{}^{\prime}",
    "″": r"{}^{\prime\prime}",
    "‴": r"{}^{\prime\prime\prime}",
    "∛": r"\sqrt[3]{}",
    "∜": r"\sqrt[4]{}",
}

RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
LOWERED = "₀₁₂₃₄₅₆₇₈₉₋₊"
_SCRIPT = re.compile(f"([{RAISED}]+)|[{LOWERED}]+")
_ON_THE_LINE = str.maketrans(RAISED + LOWERED, "0123456789-+" * 2)


def raised_and_lowered(text: str, wrapper: str = "%s") -> str:
    """Turn each run of characters such as `⁻⁵` or `₁` into a TeX script inside `wrapper`."""

    def script(found: re.Match[str]) -> str:
        return wrapper % f"{{}}{'^' if found[1] else '_'}{{{found[0].translate(_ON_THE_LINE)}}}"

    return _SCRIPT.sub(script, text)
