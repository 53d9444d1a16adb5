"""Mathematics as MathML Core, which browsers set without a script."""

from html import escape

from normwerk.frontends.report.document import Equation, Math, is_tall

_ELEMENTS = {"row": "mrow", "fraction": "mfrac", "root": "msqrt", "sub": "msub", "sup": "msup"}
_ELEMENTS |= {"limits": "msubsup"}
_LEAVES = {
    "letter": "<mi>{}</mi>",
    "name": '<mi mathvariant="normal">{}</mi>',
    "text": "<mtext>{}</mtext>",
    "number": "<mn>{}</mn>",
    "unit": '<mtext class="unit">{}</mtext>',
    "operator": '<mo form="infix">{}</mo>',
    "sign": '<mo stretchy="false" lspace="0" rspace="0">{}</mo>',
}


def formula_html(formula: Equation) -> str:
    pieces = "".join(
        f"{'<br>' if position in formula.starts else '<wbr>'}<math><mrow>{mathml(piece)}</mrow></math>"
        for position, piece in enumerate(formula.pieces)
    )
    return f'<span class="formula">{pieces}</span>'


def mathml(math: Math) -> str:
    if math.kind in _LEAVES:
        return _LEAVES[math.kind].format(escape(math.text).replace(" ", "\u00a0"))
    parts = [mathml(part) for part in math.parts]
    if math.kind == "link":  # MathML Core has no links, but a leaf may hold HTML. An mtext counts as a space
        return _LEAVES["name"].format(f'<a href="{escape(math.text)}"><math>{parts[0]}</math></a>')
    if math.kind == "primed":
        return f'<msup>{parts[0]}<mo lspace="0" rspace="0">{math.text}</mo></msup>'
    if math.kind == "fence":
        stretchy = str(is_tall(math)).lower()
        left, right = (f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{sign}</mo>' for sign in math.text)
        return f"<mrow>{left}{parts[0]}{right}</mrow>"
    if math.kind == "cases":
        rows = (
            f"<mtr><mtd>{a}</mtd><mtd>{b}</mtd></mtr>" for a, b in zip(parts[::2], parts[1::2], strict=True)
        )
        return f"<mrow><mo>{{</mo><mtable>{''.join(rows)}</mtable></mrow>"
    return f"<{_ELEMENTS[math.kind]}>{''.join(parts)}</{_ELEMENTS[math.kind]}>"
