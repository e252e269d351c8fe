# The glossary. Its definitions and translations are model-written.
- term: {en: "reliability", uk: "надійність", ru: "надёжность"}
  meaning:
    en: "The ability of a unit to go on doing its work, over time and in given conditions."
    uk: "Здатність виробу з часом і в заданих умовах і далі виконувати свою роботу."
    ru: "Способность изделия с течением времени и в заданных условиях продолжать выполнять свою работу."
- term: {en: "freedom from failure", uk: "безвідмовність", ru: "безотказность"}
  meaning:
    en: "The ability to work for some time without a break caused by failure."
    uk: "Здатність працювати певний час без перерв через відмови."
    ru: "Способность работать некоторое время без перерывов из-за отказов."
- term: {en: "durability", uk: "довговічність", ru: "долговечность"}
  meaning:
    en: "How long a unit lasts, with service and repairs, before its limit state."
    uk: "Те, як довго виріб з обслуговуванням і ремонтами служить до граничного стану."
    ru: "То, как долго изделие с обслуживанием и ремонтами служит до предельного состояния."
- term: {en: "maintainability", uk: "ремонтопридатність", ru: "ремонтопригодность"}
  meaning:
    en: "How easily failures are prevented, found and mended."
    uk: "Те, наскільки легко відмовам запобігти, знайти їх та усунути."
    ru: "То, насколько легко отказы предупредить, найти и устранить."
- term: {en: "storability", uk: "збереженість", ru: "сохраняемость"}
  meaning:
    en: "The ability to come through storage and transport fit for work."
    uk: "Здатність лишитися придатним до роботи після зберігання й перевезення."
    ru: "Способность остаться пригодным к работе после хранения и перевозки."
- term: {en: "failure", uk: "відмова", ru: "отказ"}
  meaning:
    en: "The event after which a unit can no longer do its work."
    uk: "Подія, після якої виріб уже не може виконувати свою роботу."
    ru: "Событие, после которого изделие уже не может выполнять свою работу."
- term: {en: "limit state", uk: "граничний стан", ru: "предельное состояние"}
  meaning:
    en: "The state in which a unit may not, or is not worth, being used or repaired further."
    uk: "Стан, у якому виріб далі не можна або не варто використовувати чи ремонтувати."
    ru: "Состояние, в котором изделие дальше нельзя или не стоит использовать либо ремонтировать."
- term: {en: "operating time", uk: "напрацювання", ru: "наработка"}
  meaning:
    en: "The amount of work done, in hours, kilometres or cycles."
    uk: "Обсяг виконаної роботи в годинах, кілометрах чи циклах."
    ru: "Объём выполненной работы в часах, километрах или циклах."
- term: {en: "life, resource", uk: "ресурс", ru: "ресурс"}
  meaning:
    en: "The operating time from new, or from an overhaul, to the limit state."
    uk: "Напрацювання від початку роботи або від капітального ремонту до граничного стану."
    ru: "Наработка от начала работы или от капитального ремонта до предельного состояния."
- term: {en: "γ-percent life", uk: "гамма-відсотковий ресурс", ru: "гамма-процентный ресурс"}
  meaning:
    en: "The life that γ percent of the units reach."
    uk: "Ресурс, якого досягає γ відсотків виробів."
    ru: "Ресурс, которого достигает γ процентов изделий."
- term: {en: "residual life", uk: "залишковий ресурс", ru: "остаточный ресурс"}
  meaning:
    en: "The operating time left from now to the limit state."
    uk: "Напрацювання, що лишилося від цього моменту до граничного стану."
    ru: "Наработка, оставшаяся от данного момента до предельного состояния."
- term: {en: "service life", uk: "термін служби", ru: "срок службы"}
  meaning:
    en: "The calendar time to the limit state."
    uk: "Календарний час до граничного стану."
    ru: "Календарное время до предельного состояния."
- term: {en: "probability of no failure", uk: "імовірність безвідмовної роботи", ru: "вероятность безотказной работы"}
  meaning:
    en: "`P(t)`: the probability that a unit works from 0 to `t`. The probability of failure is `Q(t)` = 1 − `P(t)`."
    uk: "`P(t)`: імовірність того, що виріб пропрацює від 0 до `t`. Імовірність відмови — `Q(t)` = 1 − `P(t)`."
    ru: "`P(t)`: вероятность того, что изделие проработает от 0 до `t`. Вероятность отказа — `Q(t)` = 1 − `P(t)`."
- term: {en: "failure rate, hazard", uk: "інтенсивність відмов", ru: "интенсивность отказов"}
  meaning:
    en: "`λ(t)` = `f(t)`/`P(t)`: failures per unit of time, as a share of the units that still work."
    uk: "`λ(t)` = `f(t)`/`P(t)`: відмови за одиницю напрацювання в частках виробів, що ще працюють."
    ru: "`λ(t)` = `f(t)`/`P(t)`: отказы за единицу наработки в долях ещё работающих изделий."
- term: {en: "density, differential function", uk: "щільність розподілу, диференціальна функція", ru: "плотность распределения, частота отказов"}
  meaning:
    en: "`f(t)`: failures per unit of time, as a share of all the units that started."
    uk: "`f(t)`: відмови за одиницю напрацювання в частках усіх виробів, що почали працювати."
    ru: "`f(t)`: отказы за единицу наработки в долях всех изделий, начавших работу; дифференциальная функция."
- term: {en: "distribution function", uk: "інтегральна функція розподілу", ru: "интегральная функция распределения"}
  meaning:
    en: "`F(t)`: the probability of having failed by `t`."
    uk: "`F(t)`: імовірність відмовити до напрацювання `t`."
    ru: "`F(t)`: вероятность отказать до наработки `t`."
- term: {en: "mean time to failure", uk: "середнє напрацювання до відмови", ru: "средняя наработка до отказа"}
  meaning:
    en: "The mean time to the first failure: the area under `P(t)`."
    uk: "Середнє напрацювання до першої відмови: площа під кривою `P(t)`."
    ru: "Средняя наработка до первого отказа: площадь под кривой `P(t)`."
- term: {en: "flow of failures", uk: "параметр потоку відмов", ru: "параметр потока отказов"}
  meaning:
    en: "Failures of a repaired unit per unit of operating time."
    uk: "Кількість відмов відновлюваного виробу на одиницю напрацювання."
    ru: "Число отказов восстанавливаемого изделия на единицу наработки."
- term: {en: "availability", uk: "коефіцієнт готовності", ru: "коэффициент готовности"}
  meaning:
    en: "The share of time that a repaired unit is fit for work, planned stops aside."
    uk: "Частка часу, коли відновлюваний виріб працездатний, без урахування планових зупинок."
    ru: "Доля времени, когда восстанавливаемое изделие работоспособно, без учёта плановых остановок."
- term: {en: "sample", uk: "вибірка", ru: "выборка"}
  meaning:
    en: "The units that were observed, or their lives."
    uk: "Вироби, за якими спостерігали, або їхні напрацювання."
    ru: "Изделия, за которыми наблюдали, или их наработки."
- term: {en: "suspension, censored value", uk: "призупинення, цензуроване значення", ru: "приостановка, цензурированное значение"}
  meaning:
    en: "The time of a unit that had not failed when observation ended."
    uk: "Напрацювання виробу, який не відмовив до кінця спостереження."
    ru: "Наработка изделия, не отказавшего до конца наблюдения."
- term: {en: "statistical series", uk: "статистичний ряд", ru: "статистический ряд"}
  meaning:
    en: "A table of intervals with the number of values in each."
    uk: "Таблиця інтервалів із кількістю значень у кожному."
    ru: "Таблица интервалов с числом значений в каждом."
- term: {en: "histogram", uk: "гістограма", ru: "гистограмма"}
  meaning:
    en: "Bars over the intervals, whose areas go with the counts."
    uk: "Стовпці над інтервалами, площі яких пропорційні частотам."
    ru: "Столбцы над интервалами, площади которых пропорциональны частотам."
- term: {en: "polygon", uk: "полігон", ru: "полигон"}
  meaning:
    en: "The broken line through the middles of the histogram’s tops."
    uk: "Ламана через середини верхівок гістограми."
    ru: "Ломаная через середины вершин гистограммы."
- term: {en: "standard deviation", uk: "середнє квадратичне відхилення", ru: "среднее квадратическое отклонение"}
  meaning:
    en: "`σ`: the root of the mean squared distance from the mean."
    uk: "`σ`: корінь із середнього квадрата відхилення від середнього."
    ru: "`σ`: корень из среднего квадрата отклонения от среднего."
- term: {en: "coefficient of variation", uk: "коефіцієнт варіації", ru: "коэффициент вариации"}
  meaning:
    en: "`V`: the standard deviation as a share of the mean, counted from the shift."
    uk: "`V`: середнє квадратичне відхилення в частках середнього, відліченого від зміщення."
    ru: "`V`: среднее квадратическое отклонение в долях среднего, отсчитанного от смещения."
- term: {en: "shift", uk: "зміщення", ru: "смещение"}
  meaning:
    en: "The time before which a law allows no failure."
    uk: "Напрацювання, до якого закон не допускає відмов."
    ru: "Наработка, до которой закон не допускает отказов."
- term: {en: "outlier", uk: "точка, що випадає; промах", ru: "выпадающая точка, промах"}
  meaning:
    en: "A value so far from the rest that it is suspected to be an error."
    uk: "Значення, таке далеке від решти, що його підозрюють у помилковості."
    ru: "Значение, столь далёкое от остальных, что его подозревают в ошибочности."
- term: {en: "normal law", uk: "нормальний закон (ЗНР)", ru: "нормальный закон (ЗНР)"}
  meaning:
    en: "The symmetric bell that arises from many small causes, as in steady wear."
    uk: "Симетричний дзвін, що виникає від багатьох малих причин, як за усталеного зношування."
    ru: "Симметричный колокол, возникающий от многих малых причин, как при установившемся износе."
- term: {en: "Weibull law", uk: "закон Вейбулла (ЗРВ)", ru: "закон Вейбулла (ЗРВ)"}
  meaning:
    en: "The law of the weakest link. Its shape makes the failure rate fall, hold or grow."
    uk: "Закон найслабшої ланки. Залежно від параметра форми інтенсивність відмов спадає, стала або зростає."
    ru: "Закон слабейшего звена. В зависимости от параметра формы интенсивность отказов убывает, постоянна или растёт."
- term: {en: "exponential law", uk: "експоненціальний закон", ru: "экспоненциальный закон"}
  meaning:
    en: "The law of sudden failures, whose rate does not depend on age."
    uk: "Закон раптових відмов, інтенсивність яких не залежить від напрацювання."
    ru: "Закон внезапных отказов, интенсивность которых не зависит от наработки."
- term: {en: "Pearson’s test", uk: "критерій Пірсона", ru: "критерий Пирсона"}
  meaning:
    en: "`χ^2`: compares the observed counts with those that a law expects."
    uk: "`χ^2`: порівнює дослідні частоти з тими, яких очікує закон."
    ru: "`χ^2`: сравнивает опытные частоты с теми, которых ожидает закон."
- term: {en: "significance level", uk: "рівень значущості", ru: "уровень значимости"}
  meaning:
    en: "`α`: the accepted risk of rejecting a law that is true."
    uk: "`α`: прийнятий ризик відхилити правильний закон."
    ru: "`α`: принятый риск отвергнуть верный закон."
- term: {en: "degrees of freedom", uk: "число ступенів вільності", ru: "число степеней свободы"}
  meaning:
    en: "The number of values that stay free once the sums and estimates are fixed."
    uk: "Кількість значень, що лишаються вільними, коли суми й оцінки зафіксовано."
    ru: "Число значений, остающихся свободными, когда суммы и оценки зафиксированы."
- term: {en: "confidence bounds", uk: "довірчі межі", ru: "доверительные границы"}
  meaning:
    en: "A range built so that it covers the true value with a stated probability."
    uk: "Межі, побудовані так, щоб із заданою ймовірністю охоплювати справжнє значення."
    ru: "Границы, построенные так, чтобы с заданной вероятностью накрывать истинное значение."
- term: {en: "maximum likelihood", uk: "метод максимальної правдоподібності", ru: "метод максимального правдоподобия"}
  meaning:
    en: "Taking the parameters under which the observed data are most probable."
    uk: "Вибір параметрів, за яких спостережені дані найімовірніші."
    ru: "Выбор параметров, при которых наблюдавшиеся данные наиболее вероятны."
- term: {en: "AICc", uk: "критерій Акаїке (AICc)", ru: "критерий Акаике (AICc)"}
  meaning:
    en: "A score of a law’s fit with a penalty for each parameter. The least is the best."
    uk: "Оцінка узгодженості закону зі штрафом за кожен параметр. Найменша — найкраща."
    ru: "Оценка согласия закона со штрафом за каждый параметр. Наименьшая — лучшая."
- term: {en: "Kaplan-Meier estimate", uk: "оцінка Каплана — Меєра", ru: "оценка Каплана — Мейера"}
  meaning:
    en: "A staircase estimate of `P(t)` that needs no law and takes suspensions into account."
    uk: "Східчаста оцінка `P(t)`, яка не потребує закону й ураховує призупинення."
    ru: "Ступенчатая оценка `P(t)`, которая не требует закона и учитывает приостановки."
- term: {en: "probability paper", uk: "імовірнісний папір", ru: "вероятностная бумага"}
  meaning:
    en: "Axes on which a law’s distribution function is a straight line."
    uk: "Осі, в яких інтегральна функція закону є прямою."
    ru: "Оси, в которых интегральная функция закона является прямой."
- term: {en: "joint", uk: "сполучення", ru: "сопряжение"}
  meaning:
    en: "Two parts that work against each other, such as a shaft in a bush."
    uk: "Дві деталі, що працюють у парі, як-от вал у втулці."
    ru: "Две детали, работающие в паре, например вал во втулке."
- term: {en: "wear", uk: "знос", ru: "износ"}
  meaning:
    en: "The loss of size that friction has caused."
    uk: "Втрата розміру внаслідок тертя."
    ru: "Потеря размера вследствие трения."
- term: {en: "running-in", uk: "припрацювання", ru: "приработка"}
  meaning:
    en: "The first period of work, in which surfaces fit to each other and wear slows down."
    uk: "Початковий період роботи, коли поверхні пристосовуються одна до одної, а зношування сповільнюється."
    ru: "Начальный период работы, когда поверхности приспосабливаются друг к другу, а изнашивание замедляется."
- term: {en: "limit clearance", uk: "граничний зазор", ru: "предельный зазор"}
  meaning:
    en: "The clearance at which a joint may work no longer."
    uk: "Зазор, за якого сполучення далі працювати не може."
    ru: "Зазор, при котором сопряжение дальше работать не может."
- term: {en: "allowed clearance", uk: "допустимий зазор", ru: "допустимый зазор"}
  meaning:
    en: "The largest clearance with which a joint still lasts to the next overhaul."
    uk: "Найбільший зазор, з яким сполучення ще допрацює до наступного ремонту."
    ru: "Наибольший зазор, с которым сопряжение ещё доработает до следующего ремонта."
- term: {en: "block diagram", uk: "структурна схема надійності", ru: "структурная схема надёжности"}
  meaning:
    en: "A drawing in which the system works while some path of working elements crosses it."
    uk: "Схема, за якою система працює, доки її перетинає шлях із працездатних елементів."
    ru: "Схема, по которой система работает, пока её пересекает путь из работоспособных элементов."
- term: {en: "series connection", uk: "послідовне (основне) з’єднання", ru: "последовательное (основное) соединение"}
  meaning:
    en: "All elements must work."
    uk: "Працювати мають усі елементи."
    ru: "Работать должны все элементы."
- term: {en: "parallel connection", uk: "паралельне з’єднання", ru: "параллельное соединение"}
  meaning:
    en: "One working element is enough."
    uk: "Досить одного працездатного елемента."
    ru: "Достаточно одного работоспособного элемента."
- term: {en: "redundancy", uk: "резервування", ru: "резервирование"}
  meaning:
    en: "Adding spare elements: for the whole system, or for each element separately."
    uk: "Додавання запасних елементів: для всієї системи (загальне) або для кожного елемента (роздільне)."
    ru: "Добавление запасных элементов: для всей системы (общее) или для каждого элемента (раздельное)."
- term: {en: "loaded (hot) spare", uk: "навантажений резерв", ru: "нагруженный резерв"}
  meaning:
    en: "A spare that works, and ages, alongside the main element."
    uk: "Резерв, який працює і старіє разом з основним елементом."
    ru: "Резерв, который работает и стареет вместе с основным элементом."
- term: {en: "standby (cold) spare", uk: "ненавантажений резерв, заміщення", ru: "ненагруженный резерв, замещение"}
  meaning:
    en: "A spare that does not age until it replaces a failed element."
    uk: "Резерв, який не старіє, доки не замінить елемент, що відмовив."
    ru: "Резерв, который не стареет, пока не заменит отказавший элемент."
- term: {en: "minimal path", uk: "мінімальний шлях", ru: "минимальный путь"}
  meaning:
    en: "A set of elements that keeps the system working, with none to spare."
    uk: "Набір елементів без жодного зайвого, якого досить для роботи системи."
    ru: "Набор элементов без единого лишнего, которого достаточно для работы системы."
- term: {en: "minimal cut", uk: "мінімальний переріз", ru: "минимальное сечение"}
  meaning:
    en: "A set of elements whose failure stops the system, with none to spare."
    uk: "Набір елементів без жодного зайвого, відмова яких зупиняє систему."
    ru: "Набор элементов без единого лишнего, отказ которых останавливает систему."
- term: {en: "Birnbaum importance", uk: "значущість за Бірнбаумом", ru: "значимость по Бирнбауму"}
  meaning:
    en: "The system’s `P` with an element working, less its `P` with that element failed."
    uk: "Різниця між `P` системи з працездатним елементом і `P` системи, де він відмовив."
    ru: "Разность между `P` системы с работоспособным элементом и `P` системы, где он отказал."
- term: {en: "diagnostic parameter", uk: "діагностичний параметр", ru: "диагностический параметр"}
  meaning:
    en: "A quantity that can be measured without taking a unit apart, and that tells its state."
    uk: "Величина, яку можна виміряти без розбирання і яка свідчить про стан виробу."
    ru: "Величина, которую можно измерить без разборки и которая говорит о состоянии изделия."
