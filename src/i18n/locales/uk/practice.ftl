## Marks

practice-right = Правильно.
practice-wrong = Неправильно.
practice-wrong-slip = Неправильно. { $slip }
practice-follows = Хід правильний, але в ньому ваша попередня помилка: «{ $first }».
practice-shown = Відповідь було показано.
practice-unreadable = Це не вдається обчислити: { $cause }
practice-how-to-answer = Введіть число без одиниці або вираз, наприклад 2103/(4381-350).

## Known slips

slip-boundary = Значення на межі зараховано повністю, тобто двічі. Воно дає по 0,5 у кожен інтервал.
slip-lg-for-ln = Схоже, ви взяли lg там, де у формулі ln.
slip-ln-for-lg = Схоже, ви взяли ln там, де у формулі lg.
slip-n-for-n-1 = Схоже, ви взяли `N` там, де у формулі `N` − 1.
slip-n-1-for-n = Схоже, ви поділили на `N` − 1, а в цьому методі ділять на `N`.
slip-complement = Це ймовірність протилежної події: переплутано `P` і `Q` = 1 − `P`.
slip-percent = Це у відсотках. Потрібна частка одиниці.
slip-power-of-ten = Цифри правильні, а порядок — ні. Перевірте степінь десяти й одиниці.
slip-sign = Величина правильна, а знак — ні.

## Hints

hint-idea = Для величини «{ $label }» потрібні: { $operands }.
hint-idea-unseen = { $idea } Тут { $values }.
hint-formula = Формула: { $formula }
hint-substitution = Із числами: { $numbers }
hint-as-it-is = Обчислювати нічого: число беруть як є.
hint-answer = Відповідь: { $answer }
hint-count-idea = Величину «{ $label }» підраховують за даними, а не за формулою.
hint-count-rule = Перегляньте значення в порядку зростання. Значення на межі двох інтервалів дає по 0,5 у кожен.
hint-count-values = До інтервалу або його меж належать значення: { $values }.
hint-count-again = Частота може бути нульовою, а сума всіх частот дорівнює обсягу вибірки.
hint-choice-idea = Вибір ґрунтується на величині «{ $label }» { $symbol }.
