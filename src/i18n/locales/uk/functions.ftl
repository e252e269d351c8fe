## Reading and transforming a function of time

symbolic-unknown-letter = літера «{ $letter }» тут нічого не означає. Позначте напрацювання як t, параметр як k, а решту запишіть числами.
symbolic-two-parameters = у формулі є і k, і λ. Позначте параметр однією літерою.
symbolic-bare-e = після e потрібен показник степеня. Запишіть e^(-kt) або exp(-kt).
symbolic-outside-function = він містить функцію { $name } змінного аргументу
symbolic-outside-shape = він не зводиться до степенів `t` та експонент від многочленів
symbolic-outside-size = після розкриття дужок виходить забагато доданків
symbolic-outside-integral = його інтеграл не дає для `P(t)` суми степенів та експонент

## The step

step-functions = Функції
step-functions-title = Функції надійності невідновлюваної системи
step-functions-purpose = Будь-яка з функцій `P(t)`, `Q(t)`, `a(t)` і `λ(t)` визначає три інші та середнє напрацювання до відмови. Тут їх виведено у вигляді формул, обчислено й зображено на графіках.
step-functions-help =
    `P(t)` — частка виробів, що працюють на момент `t`, а `Q(t)` = 1 − `P(t)` — частка тих, що відмовили. Частота відмов `a(t)` — швидкість зростання `Q(t)`. Інтенсивність відмов `λ(t)` = `a(t)` / `P(t)` відносить ті самі відмови до виробів, які ще працюють.

    Зворотний перехід потребує інтеграла: `Q(t)` — площа під `a(t)`, а `P(t)` — це e у степені мінус площа під `λ(t)`. Середнє напрацювання — уся площа під `P(t)`. Кожен доданок `t^n`·`e^[−mt]` додає до неї n! / `m^[n+1]`.

    Не кожна формула є функцією надійності: за будь-якого параметра `P(t)` має починатися з 1, не зростати й прямувати до 0.
functions-reading = Формула для розрахунку
functions-reading-repaired = виправлена
functions-reading-printed = як у завданні
functions-reading-own = власна
functions-own = Власна формула
functions-own-hint = Почніть з P, Q, a або lambda, наприклад: P = 2e^(-kt) - e^(-2kt)
functions-printed = Формула із завдання
functions-repaired = Виправлена формула
functions-unknown-side = Ліва частина не називає відомої функції. Почніть з P =, Q =, a = або lambda =.
functions-parameter = Параметр
functions-parameter-hint = Формули справедливі за будь-якого значення. Це потрібне для чисел і графіків.
functions-time = Напрацювання
functions-wanted = Шукана функція
functions-name-p = Імовірність безвідмовної роботи
functions-name-q = Імовірність відмови
functions-name-density = Частота відмов
functions-name-hazard = Інтенсивність відмов
functions-phrase-p = імовірність безвідмовної роботи `P(t)`
functions-phrase-q = імовірність відмови `Q(t)`
functions-phrase-density = частота відмов `a(t)`
functions-phrase-hazard = інтенсивність відмов `λ(t)`
functions-mean = Середнє напрацювання до відмови
functions-task = Для невідновлюваної системи відома { $given }. Шукані величини: { $wanted } і середнє напрацювання до відмови `t̄`.
functions-as-printed = У завданні функцію надруковано так
functions-repair-taken = Надрукована формула не є функцією надійності, тому прийнято її виправлений запис.
functions-repair-guessed = Надрукована формула не є функцією надійності, і виправити її можна по-різному. Прийнято один з імовірних записів.
functions-repair-advice = Звірте формулу зі своїм примірником методички й погодьте виправлення з викладачем. Можна вибрати надруковану або ввести власну.
functions-given = Задана функція
functions-given-repaired = Функція після виправлення
functions-given-guessed = Функція після виправлення (імовірний запис)
functions-numeric = Вираз не перетворюється аналітично, оскільки { $reason }. Наведені нижче залежності обчислено чисельно.
functions-rate-integral = Інтеграл інтенсивності відмов
functions-mean-numeric = Інтеграл для середнього напрацювання не розкладається на табличні, тому його знайдено чисельно.
functions-mean-diverges = Інтеграл від `P(t)` не має скінченного значення, тому середнього напрацювання не існує.
functions-valid = Перевірка: `P(0)` = 1, функція `P(t)` не зростає і прямує до нуля, як і належить функції надійності.
functions-formal = Формула не є функцією надійності, тому отримані з неї результати лише формальні.
functions-place = `t` = { $t } год
functions-place-with = `t` = { $t } год і { $letter } = { $k } 1/год
functions-flaw-undefined = Функція має бути визначена за будь-якого напрацювання, але не має значення при { $place }.
functions-flaw-start = Порушено умову `P(0)` = 1: формула дає `P(0)` = { $value }.
functions-flaw-end = `P(t)` має прямувати до нуля, а прямує до { $value }.
functions-flaw-area = Інтеграл від `a(t)` за всім напрацюванням має дорівнювати 1, а дорівнює { $value }.
functions-flaw-above = Імовірність не може перевищувати 1, а `P(t)` зростає до { $value } при { $place }.
functions-flaw-below = Імовірність не може бути від’ємною, а `P(t)` спадає до { $value } при { $place }.
functions-flaw-rise = `P(t)` не повинна зростати, проте зростає (`a(t)` < 0) при { $place }.
functions-values = Числовий приклад
functions-answer = Відповідь
functions-chart-p = Залежність імовірностей безвідмовної роботи та відмови від напрацювання
functions-chart-density = Залежність частоти відмов від напрацювання
functions-chart-hazard = Залежність інтенсивності відмов від напрацювання
functions-conclusion-repaired = Результати отримано для виправленої функції.
functions-conclusion-formula = Шукана { $wanted } = { $formula }.
functions-conclusion-mean = Середнє напрацювання до відмови `t̄` = { $mean }.
functions-conclusion-value = За `t` = { $t } { $wanted } = { $value }.
functions-at-parameter = { $value } за { $letter } = { $k }
functions-conclusion-invalid = Задана формула порушує умови для функції надійності й не описує реальної системи. Її потрібно виправити.
functions-trend-constant = Інтенсивність відмов стала, що властиво раптовим відмовам.
functions-trend-rising = Інтенсивність відмов зростає з напрацюванням: система старіє.
functions-trend-falling = Інтенсивність відмов спадає з напрацюванням, як у період припрацювання.
functions-trend-mixed = Інтенсивність відмов на одних ділянках зростає, а на інших спадає.
functions-question-mean = Де на графіку `P(t)` видно середнє напрацювання { $mean }?
functions-question-mean-answer = Це площа під кривою: таку саму площу має прямокутник заввишки 1 і завширшки { $mean }.
functions-question-rates = Чим інтенсивність відмов ({ $hazard } при { $t }) відрізняється від частоти відмов ({ $density })?
functions-question-rates-answer = Частота відносить відмови до всіх виробів, що почали роботу, а інтенсивність — лише до тих, які ще працюють. Їхня частка дорівнює { $p }, тож інтенсивність — це частота, поділена на неї.
functions-question-valid = Яким умовам має відповідати формула ймовірності безвідмовної роботи?
functions-question-valid-answer = На початку вона дорівнює 1, не зростає і прямує до 0. Інакше кажучи, `a(t)` невід’ємна, а площа під нею дорівнює 1.
functions-too-rough = Ця функція має забагато стрибків, щоб її можна було проінтегрувати. Введіть гладку функцію.
