# Problems 44 and 45.
id: regression
kind: sheet
name: {en: Regression, uk: Регресія, ru: Регрессия}
title:
  en: Correlation and linear regression
  uk: Кореляція та лінійна регресія
  ru: Корреляция и линейная регрессия
keywords:
  en: coefficient least squares dependence 44 45
  uk: коефіцієнт кореляції регресії найменші квадрати залежність 44 45
  ru: коэффициент корреляции регрессии наименьшие квадраты зависимость 44 45
purpose:
  en: >-
    The correlation coefficient shows how closely paired values follow a straight line. The regression coefficient
    is the slope of that line.
  uk: >-
    Коефіцієнт кореляції показує, наскільки тісно пари значень тяжіють до прямої. Коефіцієнт регресії — це нахил
    цієї прямої.
  ru: >-
    Коэффициент корреляции показывает, насколько тесно пары значений тяготеют к прямой. Коэффициент регрессии — это
    наклон этой прямой.
help:
  en: >-
    The least-squares line passes through the point of the two means and makes the sum of squared vertical
    deviations least.


    The correlation lies between −1 and 1. Near zero there is no linear link, though there may be another. A close
    link does not prove a cause.


    Self-study problems of the guide: 44, 45.
  uk: >-
    Пряма найменших квадратів проходить через точку двох середніх і мінімізує суму квадратів відхилень по вертикалі.


    Коефіцієнт кореляції лежить між −1 і 1. Поблизу нуля лінійного зв’язку немає, хоча можливий інший. Тісний
    зв’язок не доводить причинності.


    Задачі для самостійної роботи з посібника: 44, 45.
  ru: >-
    Прямая наименьших квадратов проходит через точку двух средних и минимизирует сумму квадратов отклонений по
    вертикали.


    Коэффициент корреляции лежит между −1 и 1. Вблизи нуля линейной связи нет, хотя возможна иная. Тесная связь не
    доказывает причинности.


    Задачи для самостоятельной работы из пособия: 44, 45.
inputs:
  x:
    kind: list
    symbol: x_i
    label: {en: First quantity, uk: Перша величина, ru: Первая величина}
    default: [0, 10, 20, 30, 40, 50, 60, 70, 80]
  y:
    kind: list
    symbol: y_i
    label: {en: Second quantity, uk: Друга величина, ru: Вторая величина}
    default: [33.5, 37, 41.2, 46.1, 50, 52.9, 56.8, 64.3, 69.9]
lines:
  - require: count(x) = count(y) and count(x) >= 3
    blame: y
    otherwise:
      en: Both lists must have the same number of values, and at least three.
      uk: В обох списках має бути однакова кількість значень, щонайменше три.
      ru: В обоих списках должно быть одинаковое число значений, не менее трёх.
  - require: largest(x) > smallest(x)
    blame: x
    otherwise:
      en: The values must not all be equal.
      uk: Значення не можуть бути всі однаковими.
      ru: Значения не могут быть все одинаковыми.
  - {name: mean_x, symbol: x̄, formula: mean(x), label: {en: Mean of `x`, uk: Середнє `x`, ru: Среднее `x`}}
  - {name: mean_y, symbol: ȳ, formula: mean(y), label: {en: Mean of `y`, uk: Середнє `y`, ru: Среднее `y`}}
  - name: sxx
    symbol: S_{xx}
    formula: sum((x - mean_x)^2)
    label:
      en: Sum of squared deviations of `x`
      uk: Сума квадратів відхилень `x`
      ru: Сумма квадратов отклонений `x`
  - name: syy
    symbol: S_{yy}
    formula: sum((y - mean_y)^2)
    label:
      en: Sum of squared deviations of `y`
      uk: Сума квадратів відхилень `y`
      ru: Сумма квадратов отклонений `y`
  - name: sxy
    symbol: S_{xy}
    formula: sum((x - mean_x) * (y - mean_y))
    label: {en: Sum of their products, uk: Сума добутків відхилень, ru: Сумма произведений отклонений}
  - name: r
    symbol: r
    formula: sxy / sqrt(sxx * syy)
    label: {en: Correlation coefficient, uk: Коефіцієнт кореляції, ru: Коэффициент корреляции}
  - name: slope
    symbol: b
    formula: sxy / sxx
    label: {en: Regression coefficient, uk: Коефіцієнт регресії, ru: Коэффициент регрессии}
  - name: intercept
    symbol: a
    formula: mean_y - slope * mean_x
    label: {en: Constant term, uk: Вільний член, ru: Свободный член}
  - chart: {en: The data and the regression line, uk: Дані та лінія регресії, ru: Данные и линия регрессии}
    over: u
    from: smallest(x)
    to: largest(x)
    x_label: "`x`"
    y_label: "`y`"
    series:
      - {y: y, x: x, style: points, label: {en: data, uk: дані, ru: данные}}
      - {y: intercept + slope * u, label: "`y` = `a` + `b`·`x`"}
  - conclusion:
      en: >-
        The regression line has the slope {slope} and the constant term {intercept}. The correlation coefficient is
        {r}, so the line explains {100 * r^2} % of the variance of `y`.
      uk: >-
        Лінія регресії має нахил {slope} і вільний член {intercept}. Коефіцієнт кореляції дорівнює {r}, тобто пряма
        пояснює {100 * r^2} % дисперсії `y`.
      ru: >-
        Линия регрессии имеет наклон {slope} и свободный член {intercept}. Коэффициент корреляции равен {r}, то есть
        прямая объясняет {100 * r^2} % дисперсии `y`.
headlines: [r, slope, intercept]
questions:
  - question: {en: "What does {slope} mean?", uk: "Що означає число {slope}?", ru: "Что означает число {slope}?"}
    answer:
      en: The mean change of `y` when `x` grows by one.
      uk: Середню зміну `y`, коли `x` зростає на одиницю.
      ru: Среднее изменение `y` при увеличении `x` на единицу.
  - question:
      en: Would other units change {r}?
      uk: Чи зміниться {r} в інших одиницях?
      ru: Изменится ли {r} в других единицах?
    answer:
      en: No. The correlation has no unit, unlike the slope.
      uk: Ні. На відміну від нахилу, коефіцієнт кореляції безрозмірний.
      ru: Нет. В отличие от наклона, коэффициент корреляции безразмерен.
