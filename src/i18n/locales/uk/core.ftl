## Steps and their fields

step-unknown-kind = Виду кроку «{ $kind }» немає. Є такі види: { $known }.
step-lacks-earlier = Цьому кроку потрібні результати кроку, якого перед ним у зошиті немає.
step-waits-for-step = Цей крок чекає на крок «{ $step }». Спершу завершіть його.
step-waits-for-fields = Ще потрібно ввести: { $fields }.
field-says = { $field }: { $text }
field-doubtful = У нашому примірнику посібника це число сумнівне. Звірте його зі своїм друкованим.
field-unknown-choice = Варіанта «{ $text }» тут немає. Оберіть один із таких: { $known }.
flag-yes = так
flag-no = ні
result-absent = { $result }: для цих даних скінченного значення немає.

## Variants

variant-not-taken = Зошит { $workbook } не має варіантів. Не вказуйте варіант.
variant-needed = Для зошита { $workbook } потрібен варіант.
variant-unknown = Варіанта «{ $variant }» немає.
variant-range = Вкажіть варіант від { $first } до { $last }, як у вашому завданні.

## Units

unit-per = 1/{ $unit }
unit-ratio = { $over }/{ $under }
unit-h = год
unit-engine-h = мото-год
unit-km = км
unit-thousand-km = тис. км
unit-mm = мм
unit-cycles = цикл.
unit-days = дн.
unit-percent = %

## Laws

law-name-exponential = експоненціальний закон
law-name-normal = нормальний закон
law-name-weibull = закон Вейбулла
law-name-lognormal = логнормальний закон
law-name-gamma = гамма-розподіл
