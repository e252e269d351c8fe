## A sheet as it runs

sheet-line = Рядок { $number } розрахунку
sheet-total = Разом
sheet-not-a-number = Тут потрібне одне число, а формула дає список.
sheet-out-of-range = Формула дає { $value }, але ця величина може лежати лише в межах { $range }. Перевірте числа, що до неї входять.
sheet-list-too-long = Значень понад { $limit }, а це межа для цього поля.
sheet-grid-cell = Рядок { $row }, стовпець «{ $column }»: { $cause }
sheet-grid-empty-cell = клітинка порожня. Введіть число.
sheet-grid-rows = Кількість рядків — { $found }, а має бути { $wanted }.
sheet-grid-row-too-wide = У рядку { $row } більше клітинок, ніж стовпців у таблиці ({ $wanted }). Крапка з комою починає нову клітинку.
sheet-chart-span = Для кривої потрібні дві різні скінченні межі.
sheet-no-such-element = У схемі є елемент «{ $name }», але елементи тут мають номери від 1 до { $count }.
sheet-no-such-diagram = «{ $name }» не є структурною схемою того кроку. Крок виду «structure» зберігає свою схему під назвою «scheme».
sheet-earlier-empty = Величина «{ $name }» не має значення. Уведіть її в її кроці або поставте цьому рядку умову «when: { $name }.given».
sheet-same-symbol = «{ $first }» і «{ $second }» мають однакове позначення, тож у надрукованій формулі їх не розрізнити.
sheet-same-symbol-hint = Дайте одній із них інше позначення. Для величини з попереднього кроку додайте рядок із «formula: { $name }» та власним позначенням і користуйтеся ним.

## Integrals, roots and minima

sheet-by-integral = Інтеграл обчислено чисельно
sheet-by-root = Рівняння розв’язано чисельно
sheet-by-minimum = Мінімум знайдено чисельно
sheet-by-maximum = Максимум знайдено чисельно
sheet-diverges = Інтеграл не має скінченного значення. Перевірте числа та межі.
sheet-no-root = Рівняння не має розв’язку в заданих межах. Перевірте числа, що до нього входять.
sheet-several-roots = Рівняння має кілька розв’язків: { $roots }. Узято найменший.
sheet-no-best = Функція не досягає такого екстремуму: вона весь час змінюється в один бік. Перевірте числа, що до неї входять.
sheet-best-at-end = Це значення лежить на краю розглянутого проміжку: усередині нього функція кращого не має.

## Solving for an unknown input

sheet-unknown-hint = Якщо цей результат відомий, введіть його, і з нього буде знайдено «{ $input }».
sheet-unknown-none-blank = Цей результат випливає з даних, які всі вже заповнені. Очистіть поле величини, яку треба знайти, або це поле.
sheet-unknown-several-blank = З одного результату можна знайти лише одну невідому, а порожніх полів кілька. Заповніть усі, крім одного.
sheet-unknown-second-result = Задати можна лише один результат. Очистіть це поле або поле іншого результату.
sheet-unknown-result-omitted = За цих даних цей результат не обчислюється, тож знайти з нього нічого не можна.
sheet-unknown-equation = Рівняння для невідомої { $symbol }
sheet-unknown-solution = Обраний розв’язок
sheet-unknown-several = Рівняння має більше ніж один розв’язок: { $symbol } = { $values }.
sheet-unknown-stretch = Рівняння має більше ніж один розв’язок: цей результат дає будь-яке { $symbol } від { $low } до { $high }.
sheet-unknown-not-whole = Жодне ціле { $symbol } не дає точно цього результату. Найближчі значення { $values } дають { $results }.
sheet-unknown-no-solution = Рівняння не має розв’язку: жодне допустиме { $symbol } не дає цього результату. Перевірте його та інші дані.
sheet-unknown-too-high = Рівняння не має розв’язку: за будь-якого допустимого { $symbol } результат не більший за { $limit }.
sheet-unknown-too-low = Рівняння не має розв’язку: за будь-якого допустимого { $symbol } результат не менший за { $limit }.
sheet-unknown-conclusion = Із заданого { $result } = { $wanted } знайдено { $symbol } = { $value }.
sheet-unknown-check = Розрахунок із цим значенням слугує перевіркою.

## An author's mistakes

sheet-bad-range = «{ $text }» — не проміжок. Запишіть його як "(0, 1)", "[0, 1]" або "(0, inf)", меншу межу першою.
sheet-key-missing = Тут бракує ключа «{ $key }».
sheet-key-stray = Ключ «{ $key }» не поєднується з іншими ключами тут. Приберіть його або винесіть в окремий рядок.
sheet-line-says-nothing = Із рядка не видно, що він таке. Додайте ключ, наприклад «formula», «text», «table» або «chart».
sheet-bad-name = «{ $name }» не може бути іменем. Ім’я починається з літери, містить лише літери, цифри та _ і не збігається з: { $reserved }.
sheet-name-twice = Ім’я «{ $name }» вже зайняте. Спільне ім’я можуть мати лише рядки, кожен із яких має «when».
sheet-sets-no-input = Варіант вибору задає «{ $name }», але далі немає такої вхідної величини.
sheet-used-early = «{ $name }» використано раніше, ніж визначено. Перенесіть визначення вище.
sheet-cycle = Формули утворюють цикл: { $cycle }. Зробіть одну з величин вхідною або знайдіть її як корінь рівняння.
definition-too-large = Зошит більший за { $limit } МБ, а це межа.
definition-variant-count = Зошит може мати від 1 до { $limit } варіантів, а номер варіанта — не більше ніж { $numbers } числа. Це межа.
definition-step-count = Зошит може мати від 1 до { $limit } кроків. Це межа.
definition-step-too-long = Крок має понад { $limit } вхідних величин, рядків, стовпців чи запитань, а це межа. Розділіть його на кілька.
validate-in-step = крок «{ $step }»: { $what }
validate-in-name = крок «{ $step }», «{ $name }»: { $what }
validate-bad-id = Ідентифікатор містить лише літери, цифри, _ та -.
validate-id-twice = Цей ідентифікатор уже має попередній крок. Спільним він може бути, лише якщо «only» дає крокам різні варіанти.
validate-only-in-sheets = Ключ «{ $key }» має лише крок виду «sheet».
validate-no-such-input = Крок не має вхідної величини «{ $name }».
validate-table-without-variants = Таблиця спирається на число, якого немає в номерах варіантів зошита. Укажіть їх кількість угорі: «variants: [30]».
validate-row-length = Рядок варіанта { $row } має хибну довжину: { $found }, тоді як стовпців { $wanted }.
validate-cell-length = У рядку { $row } довжина кожного списку має бути { $wanted }, щоб варіант міг із нього вибирати.
validate-row-twice = Рядок { $row } стосується варіанта, який уже має рядок.
validate-row-missing = Варіант { $variant } не має рядка. Додайте його, поставивши ~ замість чисел, які введе студент.
validate-report-step = Звіт називає крок «{ $step }», якого в зошиті немає.
validate-variant-fails = Варіант { $variant } не обчислюється. { $cause }
validate-fails = Крок не обчислюється. { $cause }
validate-too-slow = Обчислення всіх варіантів триває понад { $seconds } с, а це межа. Спростіть кроки.

## Units that sheets name

unit-s = с
unit-min = хв
unit-years = р.
unit-man-h = люд.-год
unit-m = м
unit-um = мкм
unit-kg = кг
unit-t = т
unit-N = Н
unit-kN = кН
unit-MPa = МПа
unit-Hz = Гц
unit-pcs = шт.
sheet-in-report = Включити до звіту
sheet-unknown-not-found = Розв’язку не знайдено.
sheet-unknown-span = Пошук охопив значення { $symbol } від { $low } до { $high }.

## Hints for an author

sheet-choice-is-no-number = «{ $name }» — це вибір, а не число. Використовуйте його пункти як умови: { $options }.
sheet-is-no-number = «{ $name }» — не число і не список, тому формула не може його використати.
sheet-open-gap = Фігурну дужку {"{"} у тексті не закрито. Додайте {"}"} після імені чи формули.
sheet-hint-alphabet = «{ $name }» виглядає так само, але набране іншою абеткою. Наберіть обидва імені в одній розкладці.
sheet-hint-symbol = У формулі пишуть ім’я величини, а не її позначення: «{ $name }».
sheet-hint-exponent = Число e у степені x записують як exp(x).
sheet-hint-power = Степінь записують через ^, як-от t^2.
validate-column-twice = Стовпець «{ $name }» указано двічі.
validate-row-length-hint = Розділяйте клітинки комами, числа пишіть із десятковою крапкою, а список беріть в окремі дужки.
validate-row-key-hint = Рядки нумеруються від 1 до { $last } за кількістю на початку файлу: «variants: [30]» означає від 1 до 30. Рядок для кількох варіантів: "2, 3".
validate-in-variants = Це стається у варіантах { $variants }.
