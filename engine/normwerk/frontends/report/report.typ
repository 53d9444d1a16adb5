// Sets a document of document.py, which arrives as JSON. Nothing in it is evaluated.
#let doc = json(bytes(sys.inputs.document))
#let tones = (pass: rgb("#1a7340"), fail: rgb("#b3261e"), open: rgb("#8f5b00"), none_: rgb("#5f6770"))
#let tone(name) = tones.at(name, default: tones.none_)
#let tint(name) = tone(name).lighten(91%)
#let (muted, accent, hairline) = (tones.none_, rgb("#17456e"), 0.4pt + rgb("#d5dade"))

#set document(title: doc.title, date: none)
#set text(font: "Libertinus Serif", size: 9pt, lang: doc.language, hyphenate: false)
#set par(leading: 0.45em, spacing: 0.6em)
#set list(spacing: 0.5em)
#set page(
  paper: "a4",
  margin: (left: 18mm, right: 12mm, top: 15mm, bottom: 14mm),
  header: context if counter(page).get().first() > 1 { text(8pt, muted, doc.header) },
  footer: context text(8pt, muted)[#doc.footer #h(1fr) #counter(page).display("1 / 1", both: true)],
)
#show heading: it => it.body

#let all(parts, each) = parts.map(each).sum(default: [])
#let anchor(name) = if name != "" [#metadata(none)#label(name)]
#let linked(target, body) = if target == "" { body } else { link(label(target.slice(1)), body) }

// A fraction within a fraction keeps its size, except in an exponent.
#let set-math(node, roomy: false) = {
  let (kind, content, inner) = node
  let scripted = kind in ("sub", "sup", "limits")
  let parts = inner.enumerate().map(((i, part)) => set-math(part, roomy: roomy and not (scripted and i > 0)))
  if kind == "letter" { math.italic(symbol(content)) }
  else if kind == "operator" { symbol(content) }
  else if kind == "sign" { math.class("normal", symbol(content)) }
  else if kind == "unit" { h(0.2em) + math.upright(text(content)) }
  else if inner == () { math.upright(text(content)) }
  else if kind == "row" { parts.sum() }
  else if kind == "link" { linked(content, parts.first()) }
  else if kind == "fraction" { if roomy { math.display(math.frac(..parts), cramped: true) } else { math.frac(..parts) } }
  else if kind == "primed" { math.attach(parts.first(), tr: math.primes(content.clusters().len())) }
  else if kind == "root" { math.sqrt(..parts) }
  else if kind == "sub" { math.attach(parts.first(), br: parts.last()) }
  else if kind == "sup" { math.attach(parts.first(), tr: parts.last()) }
  else if kind == "limits" { math.attach(parts.at(0), br: parts.at(1), tr: parts.at(2)) }
  else if kind == "fence" {
    let (open, close) = content.clusters().map(symbol)
    math.lr(open + parts.first() + close)
  }
  else { math.cases(..parts.chunks(2).map(((value, when)) => value + $&quad$ + when)) }
}

// An empty operand before a piece keeps the space around the operator with which it starts.
#let set-piece(piece, display, room) = {
  let first = if piece.at(0) == "row" { piece.at(2).first() } else { piece }
  let body = if first.at(0) == "operator" { math.class("normal", []) } + set-math(piece, roomy: display)
  let equation = box({
    set text(top-edge: "bounds", bottom-edge: "bounds") if display
    set par(leading: 0pt)
    math.equation(if display { math.display(body) } else { body })
  })
  if room == none { return equation }
  context {
    let excess = measure(equation).width / room
    if excess > 1 { text(size: 0.98em / excess, equation) } else { equation }
  }
}

#let bar(unity, name) = box(width: 54pt, height: 6pt, {
  place(rect(width: 36pt, height: 6pt, fill: rgb("#dfe3e7")))
  place(rect(width: 36pt * calc.clamp(unity, 0, 1.5), height: 6pt, fill: tone(name)))
  place(dx: 36pt, dy: -1pt, line(angle: 90deg, length: 8pt, stroke: 0.5pt))
})

// A clause's number stays with the word before it, a unit stays whole, and a long run of letters may break.
#let cited = regex("\\b([A-Z]{2,3}|eq\\.|vgl\\.|table|tabel|figure|figuur) ([A-Z]?\\.?\\d)")
#let (unit, run) = (regex("\\d\u{a0}\\S+| t/m "), regex("[^\\s\u{200b}]{32,}"))
#let plain(content) = (content
  .replace(cited, found => found.captures.join("\u{a0}"))
  .replace(unit, found => found.text.replace("/", "/\u{2060}"))
  .replace(run, found => found.text.clusters().join("\u{200b}")))

#let set-text(parts, display: false, room: none) = all(parts, part => {
  if type(part) == str { plain(part) }
  else if part.is == "UnityBar" { bar(part.unity, part.tone) }
  else if part.is == "Equation" {
    for (i, piece) in part.pieces.enumerate() {
      if i in part.starts { linebreak() }
      set-piece(piece, display, if part.may_overflow { room })
    }
  }
  else {
    let style = part.style
    linked(part.target,
      if style == "" { plain(part.text) }
      else if style == "strong" { strong(plain(part.text)) }
      else if style == "code" { text(font: "DejaVu Sans Mono", size: 0.8em, part.text) }
      else if style in ("muted", "none") { text(muted, plain(part.text)) }
      else { text(tone(style), weight: "bold", part.text) })
  }
})

#let set-heading(it) = {
  let title = heading(level: it.level, plain(it.text))
  block(sticky: true, width: 100%, above: (18pt, 10pt, 7pt, 6pt).at(it.level - 1), below: if it.level == 1 { 8pt } else { 2.5pt },
    stroke: (bottom: if it.level == 2 { 0.8pt + accent }), inset: (bottom: if it.level == 2 { 3pt } else { 0pt }), {
    show heading: set text(size: (16pt, 10.5pt, 9pt, 9pt).at(it.level - 1), fill: if it.level == 2 { accent } else { black })
    anchor(it.anchor)
    grid(columns: (auto, 1fr), column-gutter: 8pt, align: (bottom, bottom + right), title, text(8.5pt, set-text(it.aside)))
  })
}

#let set-table(it) = {
  let kinds = it.columns.clusters()
  set text(size: 8.5pt)
  block(breakable: it.rows.len() > 5, above: 5pt, below: 5pt, table(
    columns: kinds.map(kind => if kind == "w" { 1fr } else { auto }),
    align: (x, y) => (if kinds.at(x) == "r" { right } else { left }) + (if y == 0 and it.head != () { bottom } else { top }),
    stroke: (x, y) => (bottom: if y == 0 and it.head != () { 0.5pt + muted } else { hairline }),
    inset: (x: 3pt, y: 2.3pt),
    ..if it.head != () { (table.header(..it.head.map(cell => text(8pt, muted, set-text(cell)))),) },
    ..it.rows.map(row => row.cells.enumerate().map(((i, cell)) => table.cell(breakable: false, {
      set text(weight: "bold") if row.strong
      if i == 0 { anchor(row.anchor) }
      set-text(cell)
    }))).flatten(),
  ))
}

#let set-line(it, sticky) = block(
  breakable: false, sticky: sticky, spacing: 0pt, stroke: (bottom: hairline), fill: if it.tone != "" { tint(it.tone) },
  grid(
    columns: (46mm, 1fr, 32mm), inset: (x: 3pt, y: 2.2pt), align: horizon,
    pad(right: 3pt, text(8pt, anchor(it.anchor) + set-text(it.title))),
    {
      set text(size: 8.5pt)
      set par(spacing: 3pt)
      let notes = it.notes.map(note => text(7.5pt, muted, set-text(note, room: 98mm)))
      let beside = if it.is_short and notes != () { h(1em) + " " + box(notes.remove(0)) }
      par(leading: 4pt, hanging-indent: 1em, set-text(it.formula, display: true, room: 96mm) + beside)
      for note in notes { par(note) }
    },
    align(right, text(7pt, muted, it.sources.map(source => set-text((source,))).join(linebreak()))),
  ),
)

#let set-compact(lines) = block(spacing: 0pt, sticky: lines.len() < 5, breakable: lines.len() > 4, grid(
  columns: (1fr, 1fr), column-gutter: 10pt, inset: (x: 3pt, y: 2.2pt), stroke: (bottom: hairline),
  ..lines.map(it => grid.cell(breakable: false, par(leading: 2.5pt, hanging-indent: 1em, {
    anchor(it.anchor) + text(8.5pt, set-text(it.formula, room: 80mm)) + h(0.7em) + text(8pt, set-text(it.title))
    for note in it.notes { text(7pt, muted, " · " + set-text(note, room: 80mm)) }
    for source in it.sources { text(7pt, muted, " · " + set-text((source,))) }
  }))),
))

#let set-cover(it) = page(footer: none, margin: (x: 28mm, y: 30mm), {
  if it.logo != () { align(right, image(bytes(it.logo), width: 60mm, height: 26mm, fit: "contain")) }
  v(1fr)
  text(14pt, accent, it.kind)
  block(above: 10pt, width: 100%, inset: (bottom: 12pt), stroke: (bottom: 1.5pt + accent), text(26pt, strong(plain(it.title))))
  v(14pt)
  table(columns: (38mm, 1fr), stroke: (x, y) => (bottom: hairline), inset: (x: 0pt, y: 7pt),
    ..it.facts.map(((name, value)) => (text(11pt, muted, name), text(11pt, plain(value)))).flatten())
  v(2fr)
})

#let set-block(it) = {
  if it.is == "Cover" { set-cover(it) }
  else if it.is == "Heading" { set-heading(it) }
  else if it.is == "TableBlock" { set-table(it) }
  else if it.is == "Bullets" { list(..it.items.map(set-text)) }
  else if it.is == "Contents" {
    for entry in it.entries {
      let number = context counter(page).at(label(entry.target.slice(1))).first()
      block(spacing: 5pt, linked(entry.target, [#plain(entry.text) #box(width: 1fr, repeat(text(muted)[ .])) #number]))
    }
  }
  else if it.is == "PageBreak" { pagebreak(weak: true) }
  else if it.is == "Lines" and it.is_compact { set-compact(it.lines) }
  else if it.is == "Lines" {
    // The line that concludes a check never stands alone on a page.
    for (i, line) in it.lines.enumerate() { set-line(line, i == it.lines.len() - 2) }
  }
  else if it.is == "Beside" { grid(columns: (if it.is_uneven { 3fr } else { 1fr }, 1fr), column-gutter: 14pt, align: if it.is_uneven { bottom } else { top }, ..it.blocks.map(set-block)) }
  else if it.is == "FigureBlock" {
    block(breakable: false, above: 5pt, below: 6pt, {
      block(below: 3pt, image(bytes(it.svg), format: "svg", width: 100%, alt: it.caption))
      if it.caption != "" { text(8pt, muted, plain(it.caption)) }
    })
  }
  else if it.tone == "" { par(set-text(it.text)) }
  else if it.tone == "small" { block(above: 4.5pt, below: 4.5pt, { set text(8pt); par(leading: 3pt, set-text(it.text)) }) }
  else if it.tone == "lead" { block(sticky: true, above: 5pt, below: 2pt, text(8pt, set-text(it.text))) }
  else {
    show strong: set text(11pt, tone(it.tone))
    block(width: 100%, spacing: 6pt, inset: 6pt, fill: tint(it.tone), stroke: (left: 3pt + tone(it.tone)), set-text(it.text))
  }
}

#all(doc.blocks, set-block)
