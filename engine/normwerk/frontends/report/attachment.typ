
// The record that the report was made from, for `verify` and `explain`.
#pdf.attach("record.json", bytes(sys.inputs.record), relationship: "source", mime-type: "application/json",
  description: "normwerk record")
