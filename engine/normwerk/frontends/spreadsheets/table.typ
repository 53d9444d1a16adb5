#let data = json(bytes(sys.inputs.table))
#let count = data.grids.first().rows.first().last().len()
#let number(text) = if data.language == "nl" { text.replace(".", ",") } else { text }

#set document(title: data.grids.first().title, date: none)
#set page(paper: "a4", flipped: count > 5, margin: 18mm, numbering: "1 / 1")
#set text(size: 9.5pt, lang: data.language)

#for (at, part) in data.grids.enumerate() {
  if at > 0 { pagebreak() }
  if data.heading != "" { text(size: 14pt, weight: "bold", data.heading) }
  heading(level: 2, part.title)
  v(2mm)
  table(
    columns: (auto, ..(1fr,) * count),
    align: (x, _) => if x == 0 { left + horizon } else { center + horizon },
    fill: (x, y) => if x == 0 or y < part.heads.len() { luma(235) },
    stroke: 0.4pt + luma(150),
    inset: 4pt,
    table.header(..part.heads.flatten().map(strong)),
    ..for (label, cells) in part.rows {
      (strong(label),)
      for (value, mark, check) in cells {
        (table.cell(breakable: false)[#strong(number(value) + mark) \ #text(size: 7pt, fill: luma(80), check)],)
      }
    },
  )
  for note in part.notes { par(text(size: 8pt, note)) }
}
