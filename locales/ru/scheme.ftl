## The language of block diagrams

scheme-hint = «-» соединяет последовательно, «|» параллельно: 1 - (2-3 | 4-5) - 6. Есть также kofn, standby, bridge и network.
scheme-at = в позиции { $place } { $cause }
scheme-expected-element = не хватает элемента. Напишите его номер или имя либо откройте скобку.
scheme-expected-joint = знак «{ $found }» не на месте. Соединяйте элементы знаком «-» последовательно или «|» параллельно.
scheme-expected-sign = не хватает знака «{ $sign }». Образцы записи: kofn(2; 1, 2, 3) и network(in-a: 1, a-out: 2).
scheme-expected-junction = не хватает имени узла. Связь записывают как два узла и элемент: in-a: 1.
scheme-expected-count = kofn должен начинаться с числа ветвей, которые обязаны работать: kofn(2; 1, 2, 3).
scheme-unclosed = скобка открыта и не закрыта. Добавьте «)».
scheme-unopened = закрыта скобка, которая не была открыта. Уберите её или добавьте «(».
scheme-unknown-group = группы «{ $name }» нет. Есть группы kofn, standby, bridge и network; после элемента ставьте перед скобкой «-» или «|».
scheme-vote = kofn требует { $needed } из { $members } ветвей. Укажите число от 1 до { $members }.
scheme-bridge-size = мостику нужно 5 ветвей, а задано { $count }. В bridge(1, 2, 3, 4, 5) верхний путь 1-4, нижний 2-5, а 3 — перемычка.
scheme-loop = связь соединяет узел «{ $name }» с ним самим. Укажите два разных узла.
scheme-no-way = в сети нет пути от «in» к «out». Проверьте имена узлов и добавьте недостающую связь.
scheme-shared-spare = элемент { $name } назван и в ветви группы standby, и вне её. Дайте каждому резервному элементу свой номер.
scheme-long-name = имя длиннее предела в { $limit } знака. Сократите его.
scheme-too-many-elements = схема превышает предел в { $limit } элементов. Рассчитайте её часть отдельно и введите как один элемент.
scheme-too-many-mentions = схема превышает предел в { $limit } упоминаний элементов. Запишите её короче, через kofn или network.
scheme-too-deep = вложенность скобок превышает предел в { $limit } уровня. Уберите лишние.
scheme-too-large-to-draw = Структурная схема слишком велика для рисунка. Число элементов: { $count }.

## Patterns

scheme-pattern-series = Последовательное соединение
scheme-pattern-parallel = Параллельное соединение
scheme-pattern-mixed = Две параллельные цепочки между двумя элементами
scheme-pattern-bridge-chain = Мостик и элемент после него
scheme-pattern-pairs = Каждый элемент дублирован
scheme-pattern-voting = Два из трёх
scheme-pattern-standby = Ненагруженный резерв
scheme-pattern-network = Произвольная сеть: двойной мостик
scheme-no-formula = Эту схему нельзя записать одной формулой: для этого нужно не более { $limit } элементов, немного мостиков и одинаковые ветви в группе standby. Рассчитайте её в тетради «system».
