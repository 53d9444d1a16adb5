"""A report's HTML, read as a checker reads it: by the printed signs alone, with a calculator."""

import math
import re
from xml.etree import ElementTree

UNITS = {"m": 1, "mm": 1e-3, "cm": 1e-2, "N": 1, "kN": 1e3, "kNm": 1e3, "kg": 1, "kgf": 9.80665, "s": 1}
UNITS |= {"Hz": 1, "percent": 0.01, "year": 31_557_600, "jaar": 31_557_600}
FUNCTIONS = {"min": min, "max": max, "ln": math.log, "exp": math.exp, "sqrt": math.sqrt, "abs": abs}
SIGNS = {"⋅": "*", "×": "*", "−": "-", ";": ",", "√": "sqrt", "π": repr(math.pi)}
PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·−", "0123456789-*-")


class NotArithmetic(Exception):
    """A sum over members, a function of a pack, or words."""


def page(text):
    """The body as a tree. It must be well-formed, so stray markup in it fails here."""
    body = text[text.index("<body") : text.index("</html>")]
    return ElementTree.fromstring(re.sub(r"<(w?br)>", r"<\1/>", body))


def text_of(element):
    return "".join(element.itertext()).replace("\xa0", " ")


def with_class(element, name):
    return [inner for inner in element.iter() if name in inner.get("class", "").split()]


def factor_of(unit):
    powers = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", r"**\g<0>", unit).translate(PLAIN).replace("%", "percent")
    return eval(powers or "1", dict(UNITS))


def ends_in_a_number(sides):
    return (
        bool(sides)
        and sides[-1][0].tag == "mn"
        and all(item.text not in ("+", "−", "⋅") for item in sides[-1])
    )


class Reader:
    def __init__(self, text):
        self.page = page(text)
        self.anchors = {element.get("id"): element for element in self.page.iter() if element.get("id")}

    def equations(self):
        """Each line that ends in a number: its title, and its sides as lists of elements."""
        lines = ((line, self.sides(line)) for line in with_class(self.page, "line"))
        return [(text_of(line[0]), sides) for line, sides in lines if ends_in_a_number(sides)]

    def sides(self, line):
        sides = [[]]
        for piece in line.iterfind("div/div[@class='equation']/span/math/mrow/*"):
            for item in piece if piece.tag == "mrow" and piece[0].get("stretchy") is None else [piece]:
                if item.tag == "mo" and item.text in "<≤>≥":
                    return sides
                sides.append([]) if item.tag == "mo" and item.text == "=" else sides[-1].append(item)
        return sides if sides[0] else []

    def value(self, side):
        """In SI. A symbol stands for what is printed where it links to."""
        source = re.sub(r"(^|[-+*/(,])\|", r"\1abs(", "".join(map(self._source, side))).replace("|", ")")
        if re.search(r"@\(", source):
            raise NotArithmetic
        return eval(source.replace("@", ""), dict(FUNCTIONS))

    def _source(self, element):
        tag, text = element.tag, element.text or ""
        if (link := element.find("a")) is not None:
            return f"({self._linked(self.anchors[link.get('href')[1:]])!r})@"
        if element.get("class") == "unit":
            return f"*{factor_of(text)!r}" if text != "d" else self._refuse()
        if tag == "mn":
            return text.replace(",", ".").replace("−", "-")
        if tag == "mo" or text in FUNCTIONS or text in SIGNS:
            return SIGNS.get(text, text)
        if tag not in ("mrow", "mfrac", "msqrt", "msup"):
            self._refuse()
        assert not (tag == "msup" and element[0].tag in ("mfrac", "msup")), "its base needs brackets"
        form = {"mfrac": "(({})/({}))", "msqrt": "sqrt({})", "msup": "{}**({})"}.get(tag, "{}" * len(element))
        return form.format(*map(self._source, element))

    def _linked(self, target):
        if target.tag == "tr" and len(target) != 3:  # the first row of a list
            self._refuse()
        if target.tag == "tr":
            figure, _, unit = text_of(target[-1]).partition(" ")
            return eval(figure.replace(",", ".").replace("−", "-")) * factor_of(unit)
        sides = self.sides(target)
        if not ends_in_a_number(sides) or re.search("Likewise|Evenzo", text_of(target)):
            self._refuse()
        return self.value(sides[-1])

    def _refuse(self):
        raise NotArithmetic
