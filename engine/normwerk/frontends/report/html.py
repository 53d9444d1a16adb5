"""A document as one HTML file that loads nothing and runs nothing."""

import base64
import hashlib
from collections.abc import Iterable
from html import escape
from importlib import resources

from normwerk.frontends.report import document as doc
from normwerk.frontends.report.mathml import formula_html

_BAR_WIDTH, _BAR_END = 90, 1.5  # the unity at which a bar is full


def style_sheet() -> str:
    """Its rules hold only within an element of the class `report`."""
    return resources.files(__package__).joinpath("report.css").read_text(encoding="utf-8")


def to_html(document: doc.Document) -> str:
    style = style_sheet()
    digest = base64.b64encode(hashlib.sha256(style.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'sha256-{digest}'; base-uri 'none'; form-action 'none'"
    if any(isinstance(block, doc.Cover) and block.logo for block in document.blocks):
        policy += "; img-src data:"
    return (
        f'<!DOCTYPE html>\n<html lang="{document.language}">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(document.title)}</title>\n<style>{style}</style>\n</head>\n"
        f'<body class="report sheet">\n<main>\n{blocks_html(document.blocks)}\n</main>\n'
        f"<footer>{escape(document.footer)}</footer>\n</body>\n</html>\n"
    )


def blocks_html(blocks: Iterable[doc.Block]) -> str:
    return "\n".join(map(_block, blocks))


def _tag(name: str, content: str, anchor: str = "", style: str = "") -> str:
    attributes = "".join(
        f' {key}="{escape(text)}"' for key, text in (("id", anchor), ("class", style)) if text
    )
    return f"<{name}{attributes}>{content}</{name}>"


def _block(block: doc.Block) -> str:
    match block:
        case doc.Heading(level, text, anchor, aside):
            return _tag(f"h{level}", _tag("span", escape(text)) + _tag("small", _text(aside)), anchor)
        case doc.Paragraph(text, tone):
            return _tag("p", _text(text), style=tone if tone in ("", "lead", "small") else f"box {tone}")
        case doc.Bullets(items):
            return _tag("ul", "".join(_tag("li", _text(item)) for item in items))
        case doc.TableBlock():
            return _tag("div", _table(block), style="table")
        case doc.Lines(lines, is_compact):
            return _tag("div", "\n".join(map(_line, lines)), style="lines compact" if is_compact else "lines")
        case doc.FigureBlock(svg, caption, is_wide):
            return _tag("figure", svg + _tag("figcaption", escape(caption)), style="wide" * is_wide)
        case doc.Contents(entries):
            return _tag("nav", _block(doc.Bullets([[entry] for entry in entries])))
        case doc.Cover(kind, title, facts, logo_format, logo):
            source = f"data:image/{logo_format};base64,{base64.b64encode(logo).decode()}"
            rows = [doc.Row([[doc.Span(label, "muted")], [text]]) for label, text in facts]
            head = _tag("p", escape(kind)) + _tag("h1", escape(title))
            picture = f'<img alt="" src="{source}">' * bool(logo)
            return _tag("header", picture + head + _table(doc.TableBlock("lw", [], rows)), style="cover")
        case doc.PageBreak():
            return _tag("div", "", style="page-break")
        case doc.Beside(blocks, is_uneven):
            return _tag("div", blocks_html(blocks), style="beside uneven" if is_uneven else "beside")


def _table(table: doc.TableBlock) -> str:
    def cells(name: str, texts: Iterable[doc.Text]) -> str:
        return "".join(_tag(name, _text(t), style=kind) for t, kind in zip(texts, table.columns, strict=True))

    head = _tag("thead", _tag("tr", cells("th", table.head))) if table.head else ""
    rows = (_tag("tr", cells("td", row.cells), row.anchor, "strong" * row.strong) for row in table.rows)
    return _tag("table", head + _tag("tbody", "\n".join(rows)))


def _line(line: doc.Line) -> str:
    notes = "".join(_tag("div", _text(note), style="note") for note in line.notes)
    parts = {
        "what": _text(line.title),
        "how": _tag("div", _text(line.formula), style="equation") + notes,
        "source": "".join(_tag("div", _inline(source)) for source in line.sources),
    }
    content = "".join(_tag("div", part, style=name) for name, part in parts.items())
    return _tag("div", content, line.anchor, f"line {line.tone}{' short' * line.is_short}".strip())


def _text(text: doc.Text) -> str:
    return "".join(map(_inline, text))


def _inline(inline: doc.Inline) -> str:
    match inline:
        case str():
            return escape(inline).replace("\n", "<br>")
        case doc.Equation():
            return formula_html(inline)
        case doc.Span(text, style, target):
            content = f'<a href="{escape(target)}">{_inline(text)}</a>' if target else _inline(text)
            return _tag("span", content, style=style) if style else content
        case doc.UnityBar(unity, tone):
            length, mark = (_BAR_WIDTH * min(max(value, 0) / _BAR_END, 1) for value in (unity, 1))
            return (
                f'<svg class="bar {tone}" width="{_BAR_WIDTH}" height="12" aria-hidden="true">'
                f'<rect class="track" y="2" width="{mark:g}" height="8"/>'
                f'<rect y="2" width="{length:.1f}" height="8"/>'
                f'<rect class="mark" x="{mark - 0.5:g}" width="1" height="12"/></svg>'
            )
