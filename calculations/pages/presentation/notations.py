"""Ways of writing a formula down. `typeset` decides the layout, and a notation spells each piece of it."""

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η", "theta": "θ", "lambda": "λ",
    "mu": "μ", "nu": "ν", "pi": "π", "rho": "ρ", "sigma": "σ", "phi": "φ", "psi": "ψ", "Phi": "Φ",
    "zeta": "ζ", "tau": "τ", "xi": "ξ", "omega": "ω", "Gamma": "Γ", "mdot": "ṁ",
}  # fmt: skip
_FUNCTION_NAMES = {"log": "ln", "arccosh": "arcosh"} | {
    f"{letter}{order}": f"{letter.upper()}{order}" for letter in "jik" for order in "01"
}


def spell(symbol: str) -> tuple[str, str, str]:
    """`Delta_theta_s` as its prefix Δ, its letter θ and its subscript s."""
    prefix = "Δ" if symbol.startswith("Delta_") else ""
    letter, _underscore, subscript = symbol.removeprefix("Delta_").partition("_")
    return prefix, _GREEK.get(letter, letter), _GREEK.get(subscript, subscript)


class PlainText:
    """As it would be keyed into a calculator."""

    # A fraction bar or a raised exponent groups its contents without brackets.
    two_dimensional = False

    def symbol(self, name: str) -> str:
        """A ratio that is an input in its own right, such as `L/D`, is one symbol too."""
        top, stroke, bottom = name.partition("/")
        return self._over(self._letter(top), self._letter(bottom)) if stroke else self._letter(name)

    def _over(self, top: str, bottom: str) -> str:
        return f"{top}/{bottom}"

    def _letter(self, name: str) -> str:
        prefix, letter, subscript = spell(name)
        return prefix + letter + (f"_{subscript}" if subscript else "")

    def number(self, digits: str, exponent: int | None) -> str:
        return digits if exponent is None else f"{digits}e{exponent}"

    def operation(self, left: str, operator: str, right: str) -> str:
        return f"{left}*{right}" if operator == "*" else f"{left} {operator} {right}"

    def negative(self, operand: str) -> str:
        return f"-{operand}"

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def fraction(self, top: str, bottom: str) -> str:
        return f"{top}/{bottom}"

    def ratio(self, top: int, bottom: int) -> str:
        return f"({top}/{bottom})"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}^{exponent}"

    def function(self, name: str, argument: str) -> str:
        return f"{_FUNCTION_NAMES.get(name, name)}({argument})"


class MathML(PlainText):
    two_dimensional = True

    def _over(self, top: str, bottom: str) -> str:
        return f'<mrow>{top}<mo lspace="0" rspace="0">/</mo>{bottom}</mrow>'

    def _letter(self, name: str) -> str:
        prefix, letter, subscript = spell(name)
        written = f"<mi>{letter}</mi>"
        if subscript:
            written = f"<msub>{written}<mtext>{subscript}</mtext></msub>"
        return f'<mrow><mi mathvariant="normal">{prefix}</mi>{written}</mrow>' if prefix else written

    def number(self, digits: str, exponent: int | None) -> str:
        if exponent is None:
            return f"<mn>{digits}</mn>"
        raised = str(exponent).replace("-", "−")
        return f"<mrow><mn>{digits}</mn><mo>×</mo><msup><mn>10</mn><mn>{raised}</mn></msup></mrow>"

    def operation(self, left: str, operator: str, right: str) -> str:
        sign = {"*": "·", "-": "−"}.get(operator, operator)
        return f"<mrow>{left}<mo>{sign}</mo>{right}</mrow>"

    def negative(self, operand: str) -> str:
        return f"<mrow><mo>−</mo>{operand}</mrow>"

    def brackets(self, inner: str) -> str:
        return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac>{top}{bottom}</mfrac>"

    def ratio(self, top: int, bottom: int) -> str:
        return self._over(f"<mn>{top}</mn>", f"<mn>{bottom}</mn>")

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def function(self, name: str, argument: str) -> str:
        if name == "sqrt":
            return f"<msqrt>{argument}</msqrt>"
        if name == "abs":
            return f"<mrow><mo>|</mo>{argument}<mo>|</mo></mrow>"
        return f"<mrow><mi>{_FUNCTION_NAMES.get(name, name)}</mi>{self.brackets(argument)}</mrow>"


class Typst(PlainText):
    """Typst's mathematics, for the report."""

    two_dimensional = True

    def _over(self, top: str, bottom: str) -> str:
        return f"{top} slash {bottom}"

    def _letter(self, name: str) -> str:
        prefix, letter, subscript = spell(name)
        written = "dot(m)" if letter == "ṁ" else letter if len(letter) == 1 else f'"{letter}"'
        return f"{prefix} {written}" + (f'_"{subscript}"' if subscript else "")

    def number(self, digits: str, exponent: int | None) -> str:
        # Quoted, or a decimal comma would part a function's arguments.
        return f'"{digits}"' if exponent is None else f'"{digits}" times 10^({exponent})'

    def operation(self, left: str, operator: str, right: str) -> str:
        return f"{left} {'dot' if operator == '*' else operator} {right}"

    def brackets(self, inner: str) -> str:
        return f"lr(({inner}))"

    def fraction(self, top: str, bottom: str) -> str:
        return f"frac({top}, {bottom})"

    def ratio(self, top: int, bottom: int) -> str:
        return f'"{top}/{bottom}"'

    def power(self, base: str, exponent: str) -> str:
        return f"{base}^({exponent})"

    def function(self, name: str, argument: str) -> str:
        if name in ("sqrt", "abs"):
            return f"{name}({argument})"
        return f'op("{_FUNCTION_NAMES.get(name, name)}") {self.brackets(argument)}'


PLAIN_TEXT, MATHML, TYPST = PlainText(), MathML(), Typst()
