# Worked example 2 of section 2.4.
id: sample_size
kind: sheet
name: *sample-size
title: {en: How many units to test, uk: Визначення обсягу випробувань, ru: Определение объёма испытаний}
keywords:
  en: relative accuracy finite fleet variation
  uk: відносна точність скінченний парк варіація кількість
  ru: относительная точность конечный парк вариация количество
purpose:
  en: >-
    The scatter of an indicator and the accuracy wanted fix how many units must be tested. A small fleet needs
    fewer.
  uk: >-
    Розсіювання показника та потрібна точність визначають, скільки об’єктів слід випробувати. Для невеликого парку
    їх потрібно менше.
  ru: >-
    Рассеивание показателя и требуемая точность определяют, сколько объектов следует испытать. Для небольшого парка
    их нужно меньше.
help:
  en: >-
    The relative error of a mean is z·V/√n, which gives n. When the sample is a noticeable part of the fleet, less
    is left unknown, and n shrinks.


    The guide reads both numbers off a table and a chart, rounded down. Rounding up keeps the accuracy.
  uk: >-
    Відносна похибка середнього дорівнює z·V/√n, звідки й знаходять n. Якщо вибірка становить помітну частину парку,
    невідомого лишається менше, і n зменшується.


    У посібнику обидва числа беруть із таблиці та графіка з округленням униз. Округлення вгору гарантує точність.
  ru: >-
    Относительная ошибка среднего равна z·V/√n, откуда и находят n. Если выборка составляет заметную часть парка,
    неизвестного остаётся меньше, и n уменьшается.


    В пособии оба числа берут из таблицы и графика с округлением вниз. Округление вверх гарантирует точность.
inputs:
  variation:
    symbol: V
    label: {en: Coefficient of variation, uk: Коефіцієнт варіації, ru: Коэффициент вариации}
    range: (0, inf)
    default: 0.2
  accuracy:
    symbol: δ
    label: {en: Relative accuracy, uk: Відносна точність, ru: Относительная точность}
    range: (0, 1)
    default: 0.05
  beta: {symbol: β, label: *confidence, range: "(0, 1)", default: 0.95}
  fleet:
    symbol: N
    label: {en: Units in the fleet, uk: Об’єктів у парку, ru: Объектов в парке}
    range: "[1, inf)"
    whole: true
    default: 100
lines:
  - {name: z, symbol: z, formula: normal_quantile((1 + beta) / 2), label: *quantile-normal-law}
  - name: unlimited
    symbol: n_0
    formula: (z * variation / accuracy)^2
    label:
      en: Sample for an unlimited fleet
      uk: Обсяг для необмеженого парку
      ru: Объём для неограниченного парка
  - name: finite
    symbol: n_N
    formula: unlimited / (1 + unlimited / fleet)
    label: {en: Sample for this fleet, uk: Обсяг для заданого парку, ru: Объём для заданного парка}
  - {name: size, symbol: n, formula: ceil(finite), label: *sample-size-needed}
  - when: variation = 0.2 and accuracy = 0.05 and beta = 0.95 and fleet = 100
    note:
      en: >-
        The guide’s example prints δ = 0 for 0.05, and rounds down to 61 and 38. To be sure of the accuracy they are
        rounded up, to 62 and 39.
      uk: >-
        У прикладі посібника надруковано δ = 0 замість 0,05, а результати округлено вниз, до 61 і 38. Щоб
        гарантувати точність, їх округлюють угору, до 62 і 39.
      ru: >-
        В примере пособия напечатано δ = 0 вместо 0,05, а результаты округлены вниз, до 61 и 38. Чтобы гарантировать
        точность, их округляют вверх, до 62 и 39.
  - conclusion:
      en: >-
        For the accuracy {accuracy} at the confidence {beta}, {size} of the {fleet} units must be tested
        ({floor(finite)} if rounded down).
      uk: >-
        Для точності {accuracy} за довірчої ймовірності {beta} із {fleet} об’єктів потрібно випробувати {size} (з
        округленням униз — {floor(finite)}).
      ru: >-
        Для точности {accuracy} при доверительной вероятности {beta} из {fleet} объектов нужно испытать {size} (с
        округлением вниз — {floor(finite)}).
headlines: [unlimited, finite, size]
questions:
  - *ask-many-more
  - question:
      en: Why is {finite} less than {unlimited}?
      uk: Чому {finite} менше за {unlimited}?
      ru: Почему {finite} меньше, чем {unlimited}?
    answer:
      en: Only the untested part of the fleet is uncertain. Testing it all would leave no error.
      uk: Невизначеною лишається тільки невипробувана частина парку. Якщо випробувати весь парк, похибки не буде.
      ru: Неопределённой остаётся только неиспытанная часть парка. Если испытать весь парк, ошибки не будет.
