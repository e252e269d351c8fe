## The language of block diagrams

scheme-hint = «-» з’єднує послідовно, «|» паралельно: 1 - (2-3 | 4-5) - 6. Є також kofn, standby, bridge і network.
scheme-at = у позиції { $place } { $cause }
scheme-expected-element = бракує елемента. Напишіть його номер чи назву або відкрийте дужку.
scheme-expected-joint = знак «{ $found }» не на місці. З’єднуйте елементи знаком «-» послідовно або «|» паралельно.
scheme-expected-sign = бракує знака «{ $sign }». Зразки запису: kofn(2; 1, 2, 3) і network(in-a: 1, a-out: 2).
scheme-expected-junction = бракує назви вузла. Зв’язок записують як два вузли й елемент: in-a: 1.
scheme-expected-count = kofn має починатися з кількості гілок, що мусять працювати: kofn(2; 1, 2, 3).
scheme-unclosed = дужку відкрито й не закрито. Додайте «)».
scheme-unopened = закрито дужку, яку не було відкрито. Приберіть її або додайте «(».
scheme-unknown-group = групи «{ $name }» немає. Є групи kofn, standby, bridge і network; після елемента ставте перед дужкою «-» або «|».
scheme-vote = kofn вимагає { $needed } із { $members } гілок. Укажіть число від 1 до { $members }.
scheme-bridge-size = місток потребує 5 гілок, а має { $count }. У bridge(1, 2, 3, 4, 5) верхній шлях 1-4, нижній 2-5, а 3 — перемичка.
scheme-loop = зв’язок з’єднує вузол «{ $name }» із ним самим. Укажіть два різні вузли.
scheme-no-way = у мережі немає шляху від «in» до «out». Перевірте назви вузлів і додайте зв’язок, якого бракує.
scheme-shared-spare = елемент { $name } названо і в гілці групи standby, і поза нею. Дайте кожному резервному елементу власний номер.
scheme-long-name = назва довша за межу в { $limit } знаки. Скоротіть її.
scheme-too-many-elements = схема перевищує межу в { $limit } елементів. Розрахуйте її частину окремо й уведіть як один елемент.
scheme-too-many-mentions = схема перевищує межу в { $limit } згадок елементів. Запишіть її коротше, через kofn або network.
scheme-too-deep = вкладеність дужок перевищує межу в { $limit } рівні. Приберіть зайві.
scheme-too-large-to-draw = Структурна схема завелика для рисунка. Кількість елементів: { $count }.

## Patterns

scheme-pattern-series = Послідовне з’єднання
scheme-pattern-parallel = Паралельне з’єднання
scheme-pattern-mixed = Два паралельні ланцюги між двома елементами
scheme-pattern-bridge-chain = Місток і елемент після нього
scheme-pattern-pairs = Кожен елемент дубльовано
scheme-pattern-voting = Два з трьох
scheme-pattern-standby = Ненавантажений резерв
scheme-pattern-network = Довільна мережа: подвійний місток
scheme-no-formula = Цю схему не можна записати однією формулою: для цього потрібно не більше { $limit } елементів, небагато містків і однакові гілки в групі standby. Розрахуйте її в зошиті «system».
