id: by_drift
kind: sheet
name: {en: By drift, uk: "ТО: параметр", ru: "ТО: параметр"}
title:
  en: Service interval by a parameter’s drift
  uk: Періодичність ТО за зміною параметра технічного стану
  ru: Периодичность ТО по изменению параметра технического состояния
keywords:
  en: maintenance periodicity allowed value clearance intensity of change
  uk: технічне обслуговування періодичність допустиме значення зазор інтенсивність зміни закономірність
  ru: техническое обслуживание периодичность допустимое значение зазор интенсивность изменения закономерность
purpose:
  en: >-
    A parameter drifts from its initial value to its allowed one, faster in some vehicles than in others. The
    interval is set by the fastest drift that must be allowed for.
  uk: >-
    Параметр змінюється від початкового значення до допустимого, в одних автомобілях швидше, в інших повільніше.
    Періодичність визначає найбільша інтенсивність, яку потрібно врахувати.
  ru: >-
    Параметр изменяется от начального значения до допустимого, у одних автомобилей быстрее, у других медленнее.
    Периодичность определяется наибольшей интенсивностью, которую нужно учесть.
help:
  en: >-
    The drift is taken as linear, with a rate that is normal across vehicles. The design rate is the one that only
    the allowed share of vehicles exceeds.


    The parameter may rise or fall. Give it in any unit, and its rate in that unit per thousand km.
  uk: >-
    Зміну параметра вважають лінійною, а її інтенсивність — розподіленою між автомобілями за нормальним законом.
    Розрахункова інтенсивність — та, яку перевищує лише допустима частка автомобілів.


    Параметр може зростати або спадати. Задайте його в будь-яких одиницях, а інтенсивність — у тих самих одиницях на
    тисячу кілометрів.
  ru: >-
    Изменение параметра считают линейным, а его интенсивность — распределённой между автомобилями по нормальному
    закону. Расчётная интенсивность — та, которую превышает лишь допустимая доля автомобилей.


    Параметр может расти или убывать. Задайте его в любых единицах, а интенсивность — в тех же единицах на тысячу
    километров.
inputs:
  start:
    symbol: {en: Y_0, uk: Y_п, ru: Y_н}
    label: {en: Initial value, uk: Початкове значення, ru: Начальное значение}
    default: 0.3
  allowed:
    symbol: {en: Y_a, uk: Y_д, ru: Y_д}
    label: {en: Allowed value, uk: Допустиме значення, ru: Допустимое значение}
    default: 1.5
  rate:
    symbol: {en: α_m, uk: "α_{сер}", ru: "α_{ср}"}
    label: {en: Mean change per thousand km, uk: Середня зміна на тисячу км, ru: Среднее изменение на тысячу км}
    range: (0, inf)
    default: 0.08
  variation: {symbol: v, label: *coefficient-variation, range: "[0, 1]", default: 0.2}
  required: {symbol: γ, label: *required-probability, range: "[0.5, 1)", hint: *0-90-0, default: 0.95}
variables:
  t: {symbol: t, unit: thousand-km}
lines:
  - require: allowed != start
    blame: allowed
    otherwise:
      en: The allowed value must differ from the initial one.
      uk: Допустиме значення має відрізнятися від початкового.
      ru: Допустимое значение должно отличаться от начального.
  - name: reserve
    symbol: ΔY
    formula: abs(allowed - start)
    label: {en: Room for the drift, uk: Запас зміни параметра, ru: Запас изменения параметра}
  - name: mean
    symbol: {en: t_m, uk: "t_{сер}", ru: "t_{ср}"}
    formula: reserve / rate
    unit: thousand-km
    label:
      en: Distance at the mean rate
      uk: Напрацювання за середньої інтенсивності
      ru: Наработка при средней интенсивности
  - {name: z, symbol: z, formula: normal_quantile(required), label: *quantile-normal-law}
  - name: fastest
    symbol: α_{max}
    formula: rate * (1 + z * variation)
    label: {en: Design rate of change, uk: Розрахункова інтенсивність зміни, ru: Расчётная интенсивность изменения}
  - {name: interval, symbol: t_0, formula: reserve / fastest, unit: thousand-km, label: *service-interval}
  - {name: used, symbol: β, formula: 1 / (1 + z * variation), label: *share-mean-life}
  - chart: {en: Drift of the parameter, uk: Зміна параметра з напрацюванням, ru: Изменение параметра с наработкой}
    over: t
    from: 0
    to: mean
    y_label: "`Y`"
    series:
      - y: start + (allowed - start) * t / mean
        label: {en: mean rate, uk: середня інтенсивність, ru: средняя интенсивность}
      - y: list(start, allowed)
        x: list(0, interval)
        style: line
        label: {en: design rate, uk: розрахункова інтенсивність, ru: расчётная интенсивность}
      - {y: allowed, style: guide, label: {en: allowed value, uk: допустиме значення, ru: допустимое значение}}
    marks: [{x: interval, y: allowed, label: "`t_0`", guides: true}]
  - conclusion:
      en: >-
        With a service every {interval}, the parameter stays within its allowed value with probability {required}.
        At the mean rate it would reach that value in {mean}.
      uk: >-
        За періодичності {interval} параметр не вийде за допустиме значення з імовірністю {required}. За середньої
        інтенсивності він досяг би цього значення через {mean}.
      ru: >-
        При периодичности {interval} параметр не выйдет за допустимое значение с вероятностью {required}. При
        средней интенсивности он достиг бы этого значения через {mean}.
headlines: [interval, mean]
questions:
  - *ask-not-service
  - question:
      en: How can more than {100 * used} % of the life be used?
      uk: Як використати понад {100 * used} % ресурсу?
      ru: Как использовать более {100 * used} % ресурса?
    answer:
      en: >-
        By measuring each vehicle and servicing it by its condition, or by making the conditions of work more even.
      uk: Діагностувати кожен автомобіль і обслуговувати його за станом або вирівняти умови експлуатації.
      ru: Диагностировать каждый автомобиль и обслуживать его по состоянию либо выровнять условия эксплуатации.
