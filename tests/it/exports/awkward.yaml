# Text that some format would take for markup, in every place that a workbook has, and formulas that are easy to get
# wrong in a spreadsheet.
id: awkward
title: &text '=1+1 #read("x") <w:p> $x$ \ ]] & Sheet1!A1'
steps:
  - id: first
    kind: sheet
    title: *text
    statement: *text
    inputs:
      a: {default: 3, symbol: '#read("x")_{$"\}^{<&}', unit: *text, label: *text}
      b: {default: 0.4, symbol: 'b;,)'}
    lines:
      - {name: signs, formula: -a^2 + (-a)^2 - (a - b) / (a * b) - -b, unit: *text, label: *text}
      - {name: powers, formula: a^b^2 + (a^b)^2 + a^-b, label: Powers}
      - {name: fences, formula: "ceil(a / b) + floor(a / b) + abs(b - a) + factorial(a) + choose(5, a)", label: Fences}
  - id: second
    kind: sheet
    title: *text
    lines:
      - {name: shape, formula: weibull_shape(first.b), label: Shape}
report:
  topic: *text
  sources: [*text]
  posters: [{title: *text, steps: [first]}]
