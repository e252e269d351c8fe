id: functions
kind: functions
name: {en: Task 1, uk: Задача 1, ru: Задача 1}
variants:
  # Table 3.1.
  - columns: [printed]
    rows:
      1, 16: [Q(t) = 1 - (3λe^(-λt) - 3λe^(-2λt) + λe^(-3λt))]
      2: ["P(t) = e^(-kt) exp[ln(1 - 1/2 e^(-kt))] e^(-ln(1/2)/2)"]
      3, 7, 23: [λ(t) = k^2 t / (1 + kt)]
      4, 14, 25: [λ(t) = k (e^(-kt) - 1) / (1/2 e^(-kt) - 1)]
      5, 18: [a(t) = k^2 t e^(-kt)]
      6, 17: ["Q(t) = 1 - exp[-kt + ln(1 + kt)]"]
      8, 15: [a(t) = 12k e^(-2kt) (1 - e^(-kt))]
      9, 20: [a(t) = 2e^(-kt) - 2e^(-2kt)]
      10, 19: ["P(t) = 1/exp(-ln(1/2)) * exp[ln(1 - 1/2 e^(-kt))] / e^(kt)"]
      11, 21: [Q(t) = 1 - (3ke^(-kt) - 3ke^(-2kt) + ke^(-3kt))]
      12: [Q(t) = 1 - (3λe^(-λt) - 3λe^(-3λt) + λe^(-2λt))]
      13, 24: [Q(t) = 1 - 3e^(-kt) + 2e^(-2kt)]
      22: ["P(t) = e^(-kt) exp[ln(1 - 1/2 e^(-kt))] e^(-1/2)"]
  # The least change that makes each faulty formula a reliability function. A question mark marks a guess.
  - columns: [repaired]
    rows:
      1, 12, 16: [Q(t) = 1 - (3e^(-λt) - 3e^(-2λt) + e^(-3λt))]
      11, 21: [Q(t) = 1 - (3e^(-kt) - 3e^(-2kt) + e^(-3kt))]
      2, 22: ["P(t) = e^(-kt) exp[ln(1 - 1/2 e^(-kt))] e^(-ln(1/2))"]
      10, 19: ["P(t) = exp(-ln(1/2)) * exp[ln(1 - 1/2 e^(-kt))] / e^(kt)"]
      9, 20: [a(t) = 2k e^(-kt) - 2k e^(-2kt)]
      8, 15: ["a(t) = 12k e^(-2kt) (1 - e^(-kt))^2?"]
      13, 24: ["Q(t) = 1 - 3e^(-2kt) + 2e^(-3kt)?"]
      3, 4, 5, 6, 7, 14, 17, 18, 23, 25: [~]
  - columns: [wanted]
    rows:
      1, 3, 5, 12, 14, 15, 17, 20, 23: [p]
      19: [q]
      4, 7, 11, 13, 16, 21, 22, 24, 25: [density]
      2, 6, 8, 9, 10, 18: [hazard]
notes:
  - en: >-
      In the guide’s worked example, the failure rate lacks the square on (1 − `e^{−λt}`), and one form of the
      density lacks its factor λ.
    uk: >-
      У прикладі з методичних вказівок в інтенсивності відмов пропущено квадрат при (1 − `e^{−λt}`), а в одному із
      записів частоти — множник λ.
    ru: >-
      В примере из методических указаний в интенсивности отказов пропущен квадрат при (1 − `e^{−λt}`), а в одной из
      записей частоты — множитель λ.
