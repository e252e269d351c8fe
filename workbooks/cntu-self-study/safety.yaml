# Problems 56 to 59.
id: safety
kind: sheet
name: {en: Safety factor, uk: Запас міцності, ru: Запас прочн.}
title:
  en: Safety factor for a scattered strength
  uk: Запас міцності з урахуванням розсіювання
  ru: Запас прочности с учётом рассеивания
keywords:
  en: ultimate strength allowed stress breakage 56 57 58 59
  uk: границя міцності допустиме напруження поломки 56 57 58 59
  ru: предел прочности допускаемое напряжение поломки 56 57 58 59
purpose:
  en: >-
    A material’s strength scatters normally, and a part breaks if it falls below the working stress. This ties the
    safety factor to the probability of breakage.
  uk: >-
    Границя міцності матеріалу розсіюється за нормальним законом, і деталь ламається, якщо вона нижча за робоче
    напруження. Це пов’язує запас міцності з імовірністю поломки.
  ru: >-
    Предел прочности материала рассеивается по нормальному закону, и деталь ломается, если он ниже рабочего
    напряжения. Это связывает запас прочности с вероятностью поломки.
help:
  en: >-
    The safety factor is the mean strength over the working stress. What protects the part is that gap measured in
    standard deviations, so one factor is safe for a uniform material and unsafe for an uneven one.


    To find the variance or the mean strength, clear it and give the safety factor as the result.


    Self-study problems of the guide: 56–59.
  uk: >-
    Запас міцності — це відношення середньої границі міцності до робочого напруження. Деталь захищає їхня різниця,
    виміряна в середніх квадратичних відхиленнях, тому той самий запас достатній для однорідного матеріалу й замалий
    для неоднорідного.


    Щоб знайти дисперсію чи середню міцність, очистьте її поле й задайте запас міцності як результат.


    Задачі для самостійної роботи з посібника: 56–59.
  ru: >-
    Запас прочности — это отношение среднего предела прочности к рабочему напряжению. Деталь защищает их разность,
    измеренная в средних квадратических отклонениях, поэтому один и тот же запас достаточен для однородного
    материала и мал для неоднородного.


    Чтобы найти дисперсию или среднюю прочность, очистите её поле и задайте запас прочности как результат.


    Задачи для самостоятельной работы из пособия: 56–59.
inputs:
  find:
    label: *find
    show: false
    choices: *options-factor
  strength:
    symbol: R̄
    label: *mean-strength
    unit: MPa
    range: (0, inf)
    default: 588
    answer:
      en: >-
        At the variance {variance}, the safety factor {strength / stress} needs a mean strength of at least
        {strength}.
      uk: >-
        За дисперсії {variance} і запасу міцності {strength / stress} середня границя міцності має бути не менше
        {strength}.
      ru: >-
        При дисперсии {variance} и запасе прочности {strength / stress} средний предел прочности должен быть не
        менее {strength}.
  variance:
    symbol: D
    label: *variance
    unit: *mpa
    range: "(0, inf)"
    default: 24.01
    answer:
      en: The safety factor {strength / stress} is admissible if the variance of the strength is at most {variance}.
      uk: Запас міцності {strength / stress} допустимий, якщо дисперсія границі міцності не перевищує {variance}.
      ru: Запас прочности {strength / stress} допустим, если дисперсия предела прочности не превышает {variance}.
  allowed_risk:
    symbol: Q
    label: *allowed-probability-breakage
    range: (0, 0.5)
    when: find.factor
    default: 0.001
  chosen:
    symbol: K
    label: *chosen-safety-factor
    range: (0, inf)
    when: find.risk
    default: 3
lines:
  - {name: sd, symbol: σ, formula: sqrt(variance), unit: MPa, label: *standard-deviation}
  - when: find.factor
    lines:
      - name: quantile
        symbol: z
        formula: normal_quantile(1 - allowed_risk)
        label: *quantile-normal-law
      - require: strength > quantile * sd
        blame: variance
        otherwise:
          en: With so much scatter no stress is safe enough. Check the variance and the mean strength.
          uk: >-
            За такого розсіювання жодне напруження не є достатньо безпечним. Перевірте дисперсію та середню
            міцність.
          ru: >-
            При таком рассеивании никакое напряжение не является достаточно безопасным. Проверьте дисперсию и
            среднюю прочность.
      - name: stress
        symbol: S
        formula: strength - quantile * sqrt(variance)
        unit: MPa
        label: &allowed-stress {en: Allowed stress, uk: Допустиме напруження, ru: Допускаемое напряжение}
      - name: factor
        symbol: K
        formula: strength / stress
        label: *safety-factor
  - when: find.risk
    lines:
      - {name: stress, symbol: S, formula: strength / chosen, unit: MPa, label: *allowed-stress}
      - {name: z, symbol: z, formula: (strength - stress) / sd, label: *normalised-deviation}
      - name: risk
        symbol: Q
        formula: normal_cdf(-z)
        range: "[0, 1]"
        label: *probability-breakage
  - when: find.factor
    conclusion:
      en: >-
        To keep the probability of breakage at {allowed_risk}, the design stress may be at most {stress}, so the
        safety factor must be at least {factor}.
      uk: >-
        Щоб імовірність поломки не перевищила {allowed_risk}, розрахункове напруження можна допустити не більше
        {stress}, тобто запас міцності має бути не менше {factor}.
      ru: >-
        Чтобы вероятность поломки не превысила {allowed_risk}, расчётное напряжение можно допустить не более
        {stress}, то есть запас прочности должен быть не менее {factor}.
  - when: find.risk and z <= 6
    conclusion: *safety-factor-parts
  - when: find.risk and z > 6
    conclusion: *safety-factor-margin
headlines: [stress, factor, risk]
questions:
  - question:
      en: What does `z` = {(strength - stress) / sd} mean?
      uk: Що означає `z` = {(strength - stress) / sd}?
      ru: Что означает `z` = {(strength - stress) / sd}?
    answer:
      en: The working stress, {stress}, lies that many standard deviations below the mean strength.
      uk: На стільки середніх квадратичних відхилень робоче напруження {stress} нижче за середню міцність.
      ru: На столько средних квадратических отклонений рабочее напряжение {stress} ниже средней прочности.
  - question:
      en: What does this calculation leave out?
      uk: Чого не враховує цей розрахунок?
      ru: Чего не учитывает этот расчёт?
    answer:
      en: The scatter of the load, and any departure of the far tail from the normal law.
      uk: Розсіювання навантаження та відхилення далекого хвоста розподілу від нормального закону.
      ru: Рассеивание нагрузки и отклонение дальнего хвоста распределения от нормального закона.
