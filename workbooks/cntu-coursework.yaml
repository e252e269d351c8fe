id: cntu-coursework
title: {en: CNTU coursework, uk: Курсова робота ЦНТУ, ru: Курсовая работа ЦНТУ}
description:
  en: "Vehicle reliability: a joint's life from a sample, wear prognosis, redundancy."
  uk: "Надійність автомобілів: ресурс сполучення за вибіркою, прогноз зношування, резервування."
  ru: "Надёжность автомобилей: ресурс сопряжения по выборке, прогноз износа, резервирование."
language: uk
# Variant I.J takes the intervals and the joint I, and the sample and the measurement J.
variants: [20, 5]
steps:
  - id: data
    kind: data
    name: {en: Variant, uk: Варіант, ru: Вариант}
    defaults: {method: cntu, unit: engine-h}
    variants:
      # Table Б1: full lives of the joint of a bush and a piston pin.
      - by: 2
        columns: [failures]
        rows:
          1: [[5180, 1570, 3680, 4880, 3630, 2720, 3260, 3180, 2320, 2530, 9150, 6000, 3570, 4880, 3680, 6680,
               2460, 2920, 6680, 4260, 7620, 4710, 2720, 2840, 8650, 4270, 3260, 5630, 8450, 2190, 1980, 3090]]
          2: [[2740, 2870, 2490, 8670, 3710, 3290, 3400, 2950, 3730, 4750, 3120, 1590, 4300, 2570, 4280, 2360,
               2240, 6700, 4910, 5220, 7650, 3210, 1990, 5670, 4910, 9170, 3290, 5670, 8490, 2750, 6710, 6050]]
          3: [[3640, 3530, 5600, 3120, 2660, 2410, 2270, 4680, 5600, 9100, 1530, 3220, 5150, 6620, 8610, 2800,
               2900, 2500, 3220, 7590, 6630, 8410, 4850, 2160, 1940, 4840, 3050, 4230, 4240, 5940, 2690, 3640]]
          4: [[4850, 3200, 3540, 3210, 3660, 9120, 2420, 4700, 3650, 5160, 2500, 2800, 5910, 2900, 8410, 7610,
               5600, 6660, 4850, 4250, 2300, 1950, 3000, 2150, 1500, 4240, 2700, 2700, 8600, 6640, 3150, 5600]]
          5: [[2950, 2210, 7630, 2490, 5650, 6700, 4290, 6700, 3700, 3710, 2870, 4900, 9190, 2760, 3290, 4290,
               3200, 5210, 2740, 2010, 2360, 6050, 3110, 5650, 4730, 4910, 8470, 8670, 3590, 3290, 2570, 2590]]
      # Table Б2, which prints the edges in thousands.
      - by: 1
        columns: [edges]
        rows:
          1: [[600, 2100, 3600, 5100, 6600, 8100, 9600]]
          2: [[700, 2200, 3700, 5200, 6700, 8200, 9700]]
          3: [[800, 2300, 3800, 5300, 6800, 8300, 9800]]
          4: [[900, 2400, 3900, 5400, 6900, 8400, 9900]]
          5: [[1000, 2500, 4000, 5500, 7000, 8500, 10000]]
          6: [[1100, 2600, 4100, 5600, 7100, 8600, 10100]]
          7: [[1200, 2700, 4200, 5700, 7200, 8700, 10200]]
          8: [[1300, 2800, 4300, 5800, 7300, 8800, 10300]]
          9: [[1400, 2900, 4400, 5900, 7400, 8900, 10400]]
          10: [[1500, 3000, 4500, 6000, 7500, 9000, 10500]]
          11: [[600, 2200, 3800, 5400, 7000, 8600, 10200]]
          12: [[700, 2300, 3900, 5500, 7100, 8700, 10300]]
          13: [[800, 2400, 4000, 5600, 7200, 8800, 10400]]
          14: [[900, 2500, 4100, 5700, 7300, 8900, 10500]]
          15: [[1000, 2600, 4200, 5800, 7400, 9000, 10600]]
          16: [[1100, 2700, 4300, 5900, 7500, 9100, 10700]]
          17: [[1200, 2800, 4400, 6000, 7600, 9200]]
          18: [[1300, 2900, 4500, 6100, 7700, 9300]]
          19: [[1400, 3000, 4600, 6200, 7800, 9400]]
          20: [[1500, 3100, 4700, 6300, 7900, 9500]]
  - {id: series, kind: series}
  - {id: histogram, kind: histogram}
  - {id: law, kind: law}
  - {id: parameters, kind: parameters}
  - {id: prognosis, kind: prognosis, extra: true}
  - id: wear
    kind: wear
    # Table В.1, as far as its scan can be read: ~ is lost and ? is doubtful. Joint 8's shaft (printed as +0.007) and
    # joint 19's limit (printed as ",030") are repaired.
    variants:
      - by: 1
        columns: [hole, shaft, allowed_clearance, limit_clearance, part]
        rows:
          1: [34.039, 33.950, 0.34, 0.40, shaft]
          2: [242.045, 241.970, 0.20, 0.25, hole]
          3: ["35.045?", "34.950?", 0.70, 1.0, ~]
          4: [28.016, 27.955, 0.10, 0.15, hole]
          5: ["28.170?", 27.955, 1.5, 2.0, hole]
          6: [116.140, 115.860, 0.36, 0.40, hole]
          7: [51.030, 50.895, 0.42, 0.50, shaft]
          8: [20.016, 19.993, 0.08, 0.14, hole]
          9: [20.023, 19.960, 0.28, 0.35, shaft]
          10: [9.030, 8.930, 0.24, 0.35, hole]
          11: [16.060, 15.988, 0.20, 0.30, shaft]
          12: [6.120, 5.920, 0.40, 0.50, ~]
          13: [~, "25.820?", 0.60, 0.70, shaft]
          14: ["50.000?", "49.992?", 0.05, 0.10, ~]
          15: [25.045, 24.930, 0.20, 0.25, ~]
          16: [154.050, 153.910, 0.25, 0.30, ~]
          17: [165.040, 164.955, 0.20, 0.25, ~]
          18: [210.045, 209.895, 0.25, 0.30, ~]
          19: [50.100, 49.950, 0.20, 0.30, shaft]
          20: [50.500, 49.950, 0.60, 2.5, hole]
      - by: 1
        pick: 2
        columns: [size, hours]
        rows:
          1: [[33.87, 33.90, 33.84, 33.81, 33.87], [7250, 7300, 7350, 7400, 7450]]
          2: [[242.07, 242.09, 242.11, 242.13, 242.15], [4500, 4550, 4600, 4650, 4700]]
          4: [[28.02, 28.03, "28.09?", 28.05, "29.06?"], [2000, 2050, 2100, 2150, 2200]]
          5: [[28.2, 28.4, 28.6, 28.8, 29.0], [4250, 4300, 4350, 4400, 4450]]
          6: [[116.15, 116.16, 116.17, 116.18, 116.19], [3020, 3070, "3020?", 3170, 3220]]
          7: [[50.85, 50.82, 50.80, 50.78, 50.75], [4270, 4320, 4370, "4422?", 4470]]
          8: [[20.02, 20.025, 20.030, 20.035, 20.040], [1520, 1570, 1620, 1670, 1720]]
          9: [["19.22?", 19.91, 19.90, 19.89, 19.88], [2770, 2820, 2870, 2920, 2970]]
          10: [[9.040, 9.045, 9.050, 9.055, 9.060], ["2020?", 2170, 2220, 2270, 2320]]
          11: [[15.98, 15.97, 15.96, 15.95, 15.94], [2370, 2420, 2470, 2520, 2570]]
          13: [[25.70, 25.69, 25.68, 25.67, 25.66], [2160, 2190, 2220, 2250, 2280]]
          19: [[49.900, 49.895, 49.890, 49.885, 49.880], [2160, 2190, 2220, 2250, 2280]]
          20: [[50.6, 50.7, 50.8, 50.9, 51.0], [1310, 1340, 1370, 1400, 1430]]
  - {id: redundancy, kind: redundancy, extra: true}

# The explanatory note in the order of the guide's section 3.2.
report:
  kind:
    en: Coursework
    uk: Курсова робота
    ru: Курсовая работа
  discipline:
    en: Vehicle reliability
    uk: Надійність автомобілів
    ru: Надёжность автомобилей
  topic:
    en: Finding the full and residual life of a joint and its parts
    uk: Визначення повного і залишкового ресурсу сполучення та його деталей
    ru: Определение полного и остаточного ресурса сопряжения и его деталей
  university:
    en: "Ministry of Education and Science of Ukraine\nCentral Ukrainian National Technical University"
    uk: "Міністерство освіти і науки України\nЦентральноукраїнський національний технічний університет"
    ru: "Министерство образования и науки Украины\nЦентральноукраинский национальный технический университет"
  city: {en: Kropyvnytskyi, uk: Кропивницький, ru: Кропивницкий}
  spacing: 1.5
  page_per_part: true
  parts:
    - title:
        en: Introduction
        uk: Вступ
        ru: Введение
      unnumbered: true
      essay: introduction
      outline:
        - en: Why reliability and repair matter for vehicles run in Ukraine today
          uk: Чому надійність і ремонт важливі для автомобілів, які сьогодні працюють в Україні
          ru: Почему надёжность и ремонт важны для автомобилей, работающих сегодня в Украине
        - en: What reliability science studies, and by what methods
          uk: Що вивчає наука про надійність і якими методами
          ru: Что изучает наука о надёжности и какими методами
        - en: What the subject gives a future engineer
          uk: Що ця дисципліна дає майбутньому інженерові
          ru: Что эта дисциплина даёт будущему инженеру
        - en: The aim and the tasks of this work
          uk: Мета й завдання цієї роботи
          ru: Цель и задачи этой работы
    - title:
        en: General part
        uk: Загальна частина
        ru: Общая часть
      parts:
        - title:
            en: The unit and its working conditions
            uk: Характеристика та умови роботи агрегату
            ru: Характеристика и условия работы агрегата
          essay: unit
          outline:
            - en: What the unit is for, its technical data and how it works, with a scheme or a section
              uk: Призначення агрегату, технічні дані та принцип дії, зі схемою або розрізом
              ru: Назначение агрегата, технические данные и принцип действия, со схемой или разрезом
            - en: Its main kinds of joints and why they wear, citing sources
              uk: Основні види його сполучень і причини їх зношування, з посиланнями на джерела
              ru: Основные виды его сопряжений и причины их изнашивания, со ссылками на источники
        - title:
            en: Working conditions of the joint
            uk: Умови роботи заданого сполучення
            ru: Условия работы заданного сопряжения
          essay: joint
          outline:
            - en: A scheme of the loads and forces on the joint
              uk: Схема навантажень і сил у сполученні
              ru: Схема нагрузок и сил в сопряжении
            - en: The shape and motion of its surfaces, lubrication and temperature
              uk: Форма й рух поверхонь, мащення та температура
              ru: Форма и движение поверхностей, смазка и температура
        - title:
            en: Design and manufacture of the part
            uk: Конструктивно-технологічні особливості деталі
            ru: Конструктивно-технологические особенности детали
          essay: part
          outline:
            - en: A drawing with numbered surfaces, and the class of the part
              uk: Креслення з пронумерованими поверхнями та клас деталі
              ru: Чертёж с пронумерованными поверхностями и класс детали
            - en: The material, its composition and properties, and heat treatment
              uk: Матеріал, його склад і властивості, термічна обробка
              ru: Материал, его состав и свойства, термическая обработка
            - en: A table of tolerance, hardness, roughness and finishing for each surface
              uk: Таблиця допусків, твердості, шорсткості та кінцевої обробки кожної поверхні
              ru: Таблица допусков, твёрдости, шероховатости и окончательной обработки каждой поверхности
        - title:
            en: Why the part wears
            uk: Умови роботи деталі та причини її зношування
            ru: Условия работы детали и причины её изнашивания
          essay: causes
          outline:
            - en: A hierarchy of the part's surfaces, and the forces on the most loaded one
              uk: Ієрархія поверхонь деталі та сили на найбільш навантаженій із них
              ru: Иерархия поверхностей детали и силы на самой нагруженной из них
            - en: The character and critical amount of wear, and the surface that limits the part's life
              uk: Характер і критична величина зносу та поверхня, що обмежує ресурс деталі
              ru: Характер и критическая величина износа и поверхность, ограничивающая ресурс детали
        - title:
            en: The leading kind of wear
            uk: Провідний вид зношування
            ru: Ведущий вид изнашивания
          essay: leading_wear
          outline:
            - en: Which kind of wear leads, which accompany it, and why
              uk: Який вид зношування провідний, які супутні й чому
              ru: Какой вид изнашивания ведущий, какие сопутствующие и почему
            - en: Its physical mechanism, with illustrations
              uk: Його фізичний механізм, з ілюстраціями
              ru: Его физический механизм, с иллюстрациями
        - title:
            en: What the wear does to the unit
            uk: Вплив зносу на роботу агрегату
            ru: Влияние износа на работу агрегата
          essay: effects
          outline:
            - en: How wear changes the unit's performance and running costs
              uk: Як знос змінює технічні показники агрегату та витрати на експлуатацію
              ru: Как износ меняет технические показатели агрегата и расходы на эксплуатацию
    - title:
        en: Calculation part
        uk: Розрахункова частина
        ru: Расчётная часть
      parts:
        - title:
            en: Statistical characteristics of the joint's full life
            uk: Визначення статистичних характеристик повного ресурсу сполучення
            ru: Определение статистических характеристик полного ресурса сопряжения
          steps: [data, series, histogram, law, parameters, prognosis]
        - title:
            en: Full and residual life by individual prognosis
            uk: Визначення повного і залишкового ресурсу методом індивідуального прогнозування
            ru: Определение полного и остаточного ресурса методом индивидуального прогнозирования
          steps: [wear]
        - title:
            en: Raising reliability by redundancy
            uk: Підвищення надійності резервуванням
            ru: Повышение надёжности резервированием
          steps: [redundancy]
    - title:
        en: Technological part
        uk: Технологічна частина
        ru: Технологическая часть
      parts:
        - title:
            en: Inspection of the part
            uk: Технологічний процес дефектації деталі
            ru: Технологический процесс дефектации детали
          essay: inspection
          outline:
            - en: The principles of inspection and its documents
              uk: Принципи дефектації та її документи
              ru: Принципы дефектации и её документы
            - en: An inspection card of defects, gauges, allowed sizes and decisions
              uk: Карта дефектації з дефектами, засобами контролю, допустимими розмірами та висновками
              ru: Карта дефектации с дефектами, средствами контроля, допустимыми размерами и заключениями
        - title:
            en: Defects and restoration routes
            uk: Дефекти деталі та маршрути її відновлення
            ru: Дефекты детали и маршруты её восстановления
          essay: routes
          outline:
            - en: The defects, and a table of the routes that mend them
              uk: Дефекти й таблиця маршрутів їх усунення
              ru: Дефекты и таблица маршрутов их устранения
            - en: What the restored part must meet
              uk: Вимоги до відновленої деталі
              ru: Требования к восстановленной детали
        - title:
            en: Choice of the restoration method
            uk: Вибір раціонального способу відновлення
            ru: Выбор рационального способа восстановления
          essay: restoration
          outline:
            - en: A comparison of methods by applicability, durability and cost
              uk: Порівняння способів за застосовністю, довговічністю та вартістю
              ru: Сравнение способов по применимости, долговечности и стоимости
            - en: How the chosen method works, with a scheme
              uk: Суть обраного способу, зі схемою
              ru: Суть выбранного способа, со схемой
        - title:
            en: Plan of operations and locating surfaces
            uk: План операцій і вибір установлювальних баз
            ru: План операций и выбор установочных баз
          essay: operations
          outline:
            - en: The operations and their passes in order, with sketches
              uk: Операції та переходи по порядку, з ескізами
              ru: Операции и переходы по порядку, с эскизами
            - en: The locating surface of each, and why
              uk: Базова поверхня для кожної операції з обґрунтуванням
              ru: Базовая поверхность для каждой операции с обоснованием
        - title:
            en: Equipment
            uk: Вибір технологічного обладнання
            ru: Выбор технологического оборудования
          essay: equipment
          outline:
            - en: The machine for each operation, its data, and why it suits small batches
              uk: Обладнання для кожної операції, його дані та придатність для дрібних серій
              ru: Оборудование для каждой операции, его данные и пригодность для мелких серий
        - title:
            en: Tools and materials
            uk: Вибір інструментів і матеріалів
            ru: Выбор инструментов и материалов
          essay: tools
          outline:
            - en: The cutting and measuring tools and the materials for each operation, with their standards
              uk: Різальні й вимірювальні інструменти та матеріали для кожної операції, зі стандартами
              ru: Режущие и измерительные инструменты и материалы для каждой операции, со стандартами
            - en: Machining conditions and time norms, if the assignment asks for them
              uk: Режими обробки та норми часу, якщо їх вимагає завдання
              ru: Режимы обработки и нормы времени, если их требует задание
    - title:
        en: Occupational safety
        uk: Заходи з охорони праці і техніки безпеки
        ru: Мероприятия по охране труда и технике безопасности
      essay: safety
      outline:
        - en: The hazards of coating and machining the part
          uk: Небезпечні та шкідливі чинники під час нанесення покриттів і обробки деталі
          ru: Опасные и вредные факторы при нанесении покрытий и обработке детали
        - en: The measures against each, and the regulations that require them
          uk: Заходи проти кожного з них і нормативні акти, що їх вимагають
          ru: Меры против каждого из них и нормативные акты, которые их требуют
  sources:
    - "Надійність автомобілів: навчально-методичний комплекс / упоряд.: Є.\_К.\_Солових, С.\_О.\_Магопець, С.\_Є.\_Катеринич,
      В.\_О.\_Дубовик, А.\_Є.\_Солових. – Кропивницький: ЦНТУ, 2019."
    - "Ремонт машин / за ред. О. І. Сідашенка, О. А. Науменка. – Харків: ХНТУСГ, 2014. – 739 с."
    - "Дмитриченко М. Ф., Мнацаканов Р. Г., Мікосянчик О. О. Триботехніка та основи надійності машин. – Київ:
      Інформавтодор, 2006. – 216 с."
    - ДСТУ 2860-94. Надійність техніки. Терміни та визначення.
    - ДСТУ 3004-95. Надійність техніки. Методи оцінки показників надійності за експериментальними даними.
  posters:
    - title:
        en: Processing of the data on reliability
        uk: Схема обробки інформації про показники надійності
        ru: Схема обработки информации о показателях надёжности
      steps: [series, histogram, law, parameters]
    - title:
        en: Finding the life of the parts and the joint
        uk: Схема визначення ресурсу деталей і сполучення
        ru: Схема определения ресурса деталей и сопряжения
      steps: [wear]
