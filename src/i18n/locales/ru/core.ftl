## Steps and their fields

step-unknown-kind = Вида шага «{ $kind }» нет. Есть такие виды: { $known }.
step-lacks-earlier = Этому шагу нужны результаты шага, которого перед ним в тетради нет.
step-waits-for-step = Этот шаг ждёт шага «{ $step }». Сначала завершите его.
step-waits-for-fields = Ещё нужно ввести: { $fields }.
field-says = { $field }: { $text }
field-doubtful = В нашем экземпляре пособия это число сомнительно. Сверьте его со своим печатным.
field-unknown-choice = Варианта «{ $text }» здесь нет. Выберите один из таких: { $known }.
flag-yes = да
flag-no = нет
result-absent = { $result }: для этих данных конечного значения нет.

## Variants

variant-not-taken = У тетради { $workbook } нет вариантов. Не указывайте вариант.
variant-needed = Для тетради { $workbook } нужен вариант.
variant-unknown = Варианта «{ $variant }» нет.
variant-range = Укажите вариант от { $first } до { $last }, как в вашем задании.

## Units

unit-per = 1/{ $unit }
unit-ratio = { $over }/{ $under }
unit-h = ч
unit-engine-h = мото-ч
unit-km = км
unit-thousand-km = тыс. км
unit-mm = мм
unit-cycles = цикл.
unit-days = дн.
unit-percent = %

## Laws

law-name-exponential = экспоненциальный закон
law-name-normal = нормальный закон
law-name-weibull = закон Вейбулла
law-name-lognormal = логнормальный закон
law-name-gamma = гамма-распределение
