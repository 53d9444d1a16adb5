"""The report's HTML as nested lists, from which the page builds elements without ever parsing markup."""

from html.parser import HTMLParser
from typing import Any

from normwerk.core.plan.model import Node
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.mathml import mathml
from normwerk.frontends.report.symbols import has_symbol, node_symbol

Element = list[Any]  # its tag, its attributes, and then its children: texts and elements
_EMPTY_TAGS = ("br", "wbr", "hr")


def element_of(html: str) -> Element:
    reader = _MarkupParser()
    reader.feed(html)
    reader.close()
    return list(reader.open[0][0])


def symbol_element(localizer: Localizer, node: Node) -> Element | None:
    if not has_symbol(localizer, node):
        return None
    return element_of(f"<math>{mathml(node_symbol(localizer, node))}</math>")


class _MarkupParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open: list[Element] = [[]]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        element = [tag, dict(attrs)]
        self.open[-1].append(element)
        if tag not in _EMPTY_TAGS:
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if tag not in _EMPTY_TAGS:
            self.open.pop()

    def handle_data(self, data: str) -> None:
        self.open[-1].append(data)
