id: field_trial
kind: sheet
name: {en: 4.1–3 Trial, uk: 4.1–3 Випроб., ru: 4.1–3 Испыт.}
title:
  en: Reliability from a field trial
  uk: Показники надійності за даними випробувань
  ru: Показатели надёжности по данным испытаний
keywords:
  en: availability, maintainability, technical utilisation, flow of failures
  uk: коефіцієнт готовності, ремонтопридатність, технічне використання, потік відмов
  ru: коэффициент готовности, ремонтопригодность, техническое использование, поток отказов
purpose:
  en: Turns the totals of a trial into measures of reliability, of maintainability, and of both together. The
    class’s three problems share one table.
  uk: Перетворює підсумки випробувань на показники безвідмовності, ремонтопридатності та комплексні. Три задачі
    заняття мають спільну таблицю даних.
  ru: Превращает итоги испытаний в показатели безотказности, ремонтопригодности и комплексные. У трёх задач занятия
    общая таблица данных.
help:
  en: The work is measured in tonnes carried, and dividing it by the hourly output turns it into hours. Failures and
    repairs are taken as exponential, so their means give the probabilities. Availability counts only the time lost
    to failures; technical utilisation also counts planned servicing; the retention of efficiency compares what was
    carried with what the fleet could carry with no stops at all.
  uk: Напрацювання вимірюють у тоннах перевезеного вантажу; поділивши його на годинну продуктивність, отримують
    години. Відмови й відновлення вважають експоненціальними, тому ймовірності знаходять за середніми. Коефіцієнт
    готовності враховує лише простої через відмови; коефіцієнт технічного використання — ще й планове
    обслуговування; коефіцієнт збереження ефективності порівнює перевезене з тим, що парк перевіз би зовсім без
    простоїв.
  ru: Наработку измеряют в тоннах перевезённого груза; разделив её на часовую производительность, получают часы.
    Отказы и восстановления считают экспоненциальными, поэтому вероятности находят по средним. Коэффициент
    готовности учитывает только простои из-за отказов; коэффициент технического использования — ещё и плановое
    обслуживание; коэффициент сохранения эффективности сравнивает перевезённое с тем, что парк перевёз бы совсем без
    простоев.
statement:
  en: "The totals of a trial of vehicles are given below. Find: 1) the mean work between failures, the flow of
    failures, and the probability of a shift without failure; 2) the mean repair time, the servicing labour per
    tonne, and the probability of repair between shifts; 3) the availability, the technical utilisation and the
    retention of efficiency."
  uk: "Підсумки етапу випробувань автомобілів наведено нижче. Потрібно знайти: 1) середнє напрацювання на відмову,
    параметр потоку відмов і ймовірність безвідмовної роботи за зміну; 2) середній час відновлення, питому
    трудомісткість обслуговування і ймовірність відновлення між змінами; 3) коефіцієнти готовності, технічного
    використання та збереження ефективності."
  ru: "Итоги этапа испытаний автомобилей приведены ниже. Требуется найти: 1) среднюю наработку на отказ, параметр
    потока отказов и вероятность безотказной работы за смену; 2) среднее время восстановления, удельную трудоёмкость
    обслуживания и вероятность восстановления между сменами; 3) коэффициенты готовности, технического использования
    и сохранения эффективности."
inputs:
  vehicles:
    symbol: n
    label: {en: Vehicles on trial, uk: Кількість автомобілів, ru: Число автомобилей}
    range: "[1, inf)"
    whole: true
  work:
    symbol: t_n
    label: {en: Load carried in all, uk: Перевезено вантажу, ru: Перевезено груза}
    unit: t
    range: "(0, inf)"
  failures:
    symbol: r
    label: {en: Failures, uk: Кількість відмов, ru: Число отказов}
    range: "[1, inf)"
    whole: true
  repair_hours:
    symbol: T_r
    label: {en: Time lost to failures, uk: Простої через відмови, ru: Простои из-за отказов}
    unit: h
    range: "(0, inf)"
  service_hours:
    symbol: t_o
    label: {en: Time lost to servicing, uk: Простої на обслуговуванні, ru: Простои на обслуживании}
    unit: h
    range: "[0, inf)"
  output:
    symbol: W
    label: {en: Hourly output, uk: Годинна продуктивність, ru: Часовая производительность}
    unit: t/h
    range: "(0, inf)"
  days:
    symbol: D
    label: {en: Length of the trial, uk: Тривалість етапу, ru: Длительность этапа}
    unit: days
    range: "(0, inf)"
  shift:
    symbol: t_p
    label: {en: Length of a shift, uk: Тривалість зміни, ru: Длительность смены}
    unit: h
    range: "(0, inf)"
  norm:
    symbol: t_z
    label: {en: "Work in a shift, by the norm", uk: Норма напрацювання за зміну, ru: Норма наработки за смену}
    unit: t
    range: "[0, inf)"
  crew:
    symbol: m
    label: {en: People who service a vehicle, uk: Людей на обслуговуванні, ru: Людей на обслуживании}
    range: "[1, inf)"
    whole: true
    default: 2
  pause:
    symbol: {en: T_s, uk: T_з, ru: T_з}
    label: {en: Time between shifts, uk: Час між змінами, ru: Время между сменами}
    unit: h
    range: "[0, inf)"
    default: 5
variants:
  columns: [vehicles, work, failures, repair_hours, service_hours, output, days, shift, norm]
  rows:
    1: [20, 2010, 215, 400, 300, 1.40, 20, 8, 10]
    2: [21, 2020, 220, 200, 280, 1.42, 25, 9, 11]
    3: [22, 2030, 225, 250, 290, 1.54, 30, 10, 12]
    4: [23, 2090, 230, 300, 270, 1.66, 20, 8, 10]
    5: [24, 2080, 235, 450, 310, 1.58, 25, 9, 11]
    6: [25, 2070, 240, 350, 260, 1.40, 30, 10, 12]
    7: [26, 2050, 240, 200, 250, 1.61, 21, 8, 10]
    8: [27, 2060, 250, 250, 240, 1.53, 23, 9, 11]
    9: [28, 2040, 255, 400, 280, 1.45, 25, 10, 12]
    10: [29, 2095, 255, 450, 340, 1.37, 27, 8, 10]
    11: [30, 2085, 260, 250, 330, 1.39, 29, 9, 11]
    12: [29, 2015, 260, 200, 325, 1.51, 22, 10, 12]
    13: [28, 2035, 265, 230, 295, 1.52, 24, 8, 10]
    14: [27, 2025, 270, 240, 255, 1.43, 26, 9, 11]
    15: [26, 2045, 270, 280, 260, 1.34, 28, 10, 12]
    16: [25, 2055, 275, 320, 315, 1.30, 30, 8, 10]
    17: [24, 2100, 275, 360, 305, 1.59, 29, 9, 11]
    18: [23, 2105, 280, 410, 275, 1.67, 28, 10, 12]
    19: [22, 2195, 280, 420, 340, 1.46, 27, 8, 10]
    20: [21, 2155, 290, 480, 345, 1.35, 26, 9, 11]
    21: [20, 2160, 295, 290, 265, 1.30, 25, 10, 12]
    22: [21, 2145, 300, 280, 230, 1.25, 24, 8, 10]
    23: [22, 2140, 305, 250, 275, 1.24, 23, 9, 11]
    24: [23, 2130, 310, 350, 270, 1.23, 22, 10, 12]
    25: [24, 2135, 315, 340, 225, 1.27, 21, 8, 10]
    26: [25, 2165, 325, 360, 235, 1.26, 20, 9, 11]
    27: [26, 2170, 330, 380, 240, 1.28, 30, 10, 12]
    28: [27, 2175, 340, 410, 215, 1.29, 27, 8, 10]
    29: [28, 2125, 340, 420, 220, 1.21, 24, 9, 11]
    30: [29, 2180, 345, 440, 255, 1.22, 21, 10, 12]
lines:
  - when: variant = 8 and norm = 11
    note:
      en: "For this variant the guide prints a shift norm of 1, a misprint for 11: every other variant with a shift
        of 9 h has 11."
      uk: Для цього варіанта в посібнику надруковано норму за зміну 1; це помилка замість 11, бо в усіх інших
        варіантах зі зміною 9 год норма дорівнює 11.
      ru: Для этого варианта в пособии напечатана норма за смену 1; это опечатка вместо 11, так как во всех других
        вариантах со сменой 9 ч норма равна 11.
  - heading:
      en: Problem 1. Reliability
      uk: Задача 1. Показники безвідмовності
      ru: Задача 1. Показатели безотказности
  - name: mean
    symbol: T_0
    label: {en: Mean work between failures, uk: Середнє напрацювання на відмову, ru: Средняя наработка на отказ}
    formula: work / failures
    unit: t
  - name: flow
    symbol: ω
    label: {en: Flow of failures, uk: Параметр потоку відмов, ru: Параметр потока отказов}
    formula: 1 / mean
    unit: 1/t
  - name: p_shift
    symbol: P(t_z)
    label:
      en: Probability of a shift without failure
      uk: Імовірність безвідмовної роботи протягом зміни
      ru: Вероятность безотказной работы в течение смены
    formula: exp(-flow * norm)
  - note:
      en: The guide labels the shift norm in engine hours, but its example takes it in the units of the work, as is
        done here.
      uk: У посібнику норму за зміну позначено в мото-годинах, проте в його прикладі її взято в одиницях
        напрацювання; так зроблено й тут.
      ru: В пособии норма за смену обозначена в мото-часах, но в его примере она взята в единицах наработки; так
        сделано и здесь.
  - heading:
      en: Problem 2. Maintainability
      uk: Задача 2. Показники ремонтопридатності
      ru: Задача 2. Показатели ремонтопригодности
  - name: repair_time
    symbol: {en: T_m, uk: T_в, ru: T_в}
    label: {en: Mean repair time, uk: Середній час відновлення, ru: Среднее время восстановления}
    formula: repair_hours / failures
    unit: h
  - name: service_labour
    symbol: S
    label:
      en: Servicing labour per tonne
      uk: Питома трудомісткість технічного обслуговування
      ru: Удельная трудоёмкость технического обслуживания
    formula: crew * service_hours / work
    unit: man-h/t
  - name: p_repair
    symbol: {en: P_m, uk: P_в, ru: P_в}
    label:
      en: Probability of repair between shifts
      uk: Імовірність відновлення між змінами
      ru: Вероятность восстановления между сменами
    formula: 1 - exp(-pause / repair_time)
  - heading:
      en: Problem 3. Combined measures
      uk: Задача 3. Комплексні показники
      ru: Задача 3. Комплексные показатели
  - name: hours
    symbol: {en: t_w, uk: "t_[роб]", ru: "t_[раб]"}
    label: {en: Time at work, uk: Час роботи автомобілів, ru: Время работы автомобилей}
    formula: work / output
    unit: h
  - name: availability
    symbol: {en: K_a, uk: K_г, ru: K_г}
    label: {en: Availability, uk: Коефіцієнт готовності, ru: Коэффициент готовности}
    formula: hours / (hours + repair_hours)
  - name: utilisation
    symbol: {en: K_u, uk: "K_[тв]", ru: "K_[ти]"}
    label:
      en: Technical utilisation
      uk: Коефіцієнт технічного використання
      ru: Коэффициент технического использования
    formula: hours / (hours + repair_hours + service_hours)
  - name: efficiency
    symbol: {en: K_e, uk: "K_[еф]", ru: "K_[эф]"}
    label:
      en: Retention of efficiency
      uk: Коефіцієнт збереження ефективності
      ru: Коэффициент сохранения эффективности
    formula: work / (output * shift * days * vehicles)
  - conclusion:
      en: The vehicles carry {mean} between failures on average, and finish a shift without one with the probability
        {p_shift}. A repair takes {repair_time} on average, and fits between shifts with the probability {p_repair}.
        The availability is {availability}, the technical utilisation {utilisation} and the retention of efficiency
        {efficiency}.
      uk: Між відмовами автомобіль перевозить у середньому {mean} і працює зміну без відмови з імовірністю
        {p_shift}. Відновлення триває в середньому {repair_time} і вкладається в час між змінами з імовірністю
        {p_repair}. Коефіцієнт готовності дорівнює {availability}, технічного використання — {utilisation},
        збереження ефективності — {efficiency}.
      ru: Между отказами автомобиль перевозит в среднем {mean} и работает смену без отказа с вероятностью {p_shift}.
        Восстановление длится в среднем {repair_time} и укладывается во время между сменами с вероятностью
        {p_repair}. Коэффициент готовности равен {availability}, технического использования — {utilisation},
        сохранения эффективности — {efficiency}.
headlines: [mean, p_shift, availability, utilisation]
questions:
  - question:
      en: Why is the technical utilisation, {utilisation}, below the availability, {availability}?
      uk: Чому коефіцієнт технічного використання {utilisation} менший за коефіцієнт готовності {availability}?
      ru: Почему коэффициент технического использования {utilisation} меньше коэффициента готовности {availability}?
    answer:
      en: It also counts the {service_hours} of planned servicing as time lost.
      uk: Він ураховує як простій ще й {service_hours} планового обслуговування.
      ru: Он учитывает как простой ещё и {service_hours} планового обслуживания.
  - question:
      en: How many failures does a vehicle have in a shift, on average?
      uk: Скільки відмов у середньому припадає на автомобіль за зміну?
      ru: Сколько отказов в среднем приходится на автомобиль за смену?
    answer:
      en: "`ω`·`t_z` = {flow * norm}, which is why a shift without any has the probability {p_shift}."
      uk: "`ω`·`t_z` = {flow * norm}; саме тому ймовірність зміни без відмов дорівнює {p_shift}."
      ru: "`ω`·`t_z` = {flow * norm}; именно поэтому вероятность смены без отказов равна {p_shift}."
