decimal_sign: ","
separator: ";"

aim: Цель работы
given: Дано
data: Исходные данные
constants: Данные к отдельным расчётам
part_data: Данные для расчёта
find: Определить
solution: Решение
answer: Ответ
conclusion: Вывод
obtained: "В результате расчёта получено:"
contents: Содержание
summary: Сводка проверок
variant: Вариант
variant_number: "Вариант {variant}"
changed_variant: "Вариант {variant} (данные изменены)"

figure: Рисунок
table: Таблица
caption: "{kind} {number} — {text}"
quantity: Величина
symbol: Обозначение
value: Значение
chapter: Раздел
check: Проверка
condition: Условие
outcome: Итог
passes: выполнено
fails: не выполнено
rows_shown: "Показано строк: {shown} из {count}."
yes: да
no: нет

note: Примечание.
assumed: Допущение.
warning: Внимание.
editorial: Преподавателю.
editorial_change: Преподавателю (отличие от пособия).
erratum: Преподавателю (замечание к пособию).
editorial_title: Заметки для преподавателя
editorial_remarks: Замечания к заданию
editorial_lead: Эти сведения не попадают в листы заданий и в решения для студентов.
unusual: "Значение {value} лежит вне обычных пределов (от {low} до {high})."

by_formula: "по формуле {number}"
by_formulas: "по формулам {number}"
from_equation: "из уравнения {number}"
from_equations: "из уравнений {number}"
of_section: из
hence: получаем
since: "так как {facts}"
in_case: "в данном случае ({facts})"
# A case's text that starts with one of these words says itself which choice it is for.
case_openings: для при у
# A text that ends in one of these words needs «по формуле» after it, or else that word put first.
open_verbs: находим считаем определяем вычисляем рассчитываем задаём записываем складываем найденных
leading_verbs: находим определяем вычисляем рассчитываем
choice: "{name} — {value}"
choice_taken: "{name} — {value}"
is_met: "условие «{name}» выполнено"
is_not_met: "условие «{name}» не выполнено"
empirical: "подставляем {units}"
radians_to_deg: результат переводим из радиан в градусы
radians_to_rev: результат переводим из радиан в обороты
counted_in: "{symbol} в {unit}"
whence: откуда
checking: "Проверяем условие:"
met: Условие выполняется.
not_met: Условие не выполняется.
with_numbers: "После подстановки коэффициентов:"
system_solved: "Отсюда:"
root_found: "Корень на отрезке {interval} находим численно"
root_named: "Корень на отрезке {interval} обозначаем {function} и находим численно"
root_tried: "Корень на отрезке {interval} находим подбором"
root_of: "Значение {value} находим из уравнения:"
root_refined: "Сужая интервал, получаем:"
root_checked: "Проверка: левая часть равна {left}, правая — {right}."
left_side: Левая часть
right_side: Правая часть
integrated: "Интегрируем численно. Подынтегральная функция в нескольких точках:"
searched: "Экстремум ищем численно. Значения функции в нескольких точках:"
with_call: Здесь
some_values: "Значения функции в нескольких точках:"
marched_values: "Результаты расчёта в нескольких сечениях:"
marched_values_at: "Результаты расчёта в нескольких сечениях при {values}:"
last: посл
tabulated: "функция вычислена в {points} точках и между ними интерполируется"
for_example: "Например, при {position}"

titled_table: "таблице «{title}»"
here: "Здесь {sentence}"
looked_up: "по {table} ({facts}) принимаем"
interpolated: "по {table} ({facts}) находим линейной интерполяцией"
held: "значение {key} лежит за краем таблицы, поэтому берём крайнюю строку, для {edge}"
up_to: "берём строку для {key} до {edge}"
from: "берём строку для {key} от {edge}"
round_up: "округляем вверх {to}"
round_down: "округляем вниз {to}"
round_nearest: "округляем {to}"
to_series: "по ряду {title}"
to_multiple: "до значения, кратного {step}"

and: и
or: или
not: не
otherwise: иначе
tan: tg
cot: ctg
asin: arcsin
acos: arccos
atan: arctg
sinh: sh
cosh: ch
tanh: th
sin: sin
cos: cos
sign: sgn
count: число
all: все
any: хотя бы одно
position: номер
interpolate: интерп
range: сетка
points: точки
sort: по возрастанию
slice: часть
root: корень
maximum: max
minimum: min
argmax: arg max
argmin: arg min

coefficients: "Коэффициенты уравнения:"
where: где
conditions: "Начальное и граничные условия:"
at: при
marched: "Уравнение решаем численно, продвигаясь по {variable} от {low} до {high}; сетку сгущаем, пока результаты не перестанут меняться."

instructions: Указания
instructions_lead: Если указание расходится с пособием, следуйте указанию.
only_when: "этот расчёт выполняем, если {condition}"
only_unless: "этот расчёт выполняем, если нарушено условие {condition}"
by_table: по таблице
read_off: "значение {value} берём из таблицы (вход в таблицу — {keys})"
root_rule: "за {value} принимаем корень на отрезке {interval}"
round_rule: "значение {value} {how}"
iterate_rule: "приближения начинаем с {start} и повторяем, пока не выполнится условие {until}"
ode_rule: "начальные условия при {at}: {starts}"
among_rows: из таблицы
among_sizes: "из ряда {title}"
pick_from: "{among}, начиная с {start},"
pick_first: "{among} берём первое по порядку значение, при котором условие выполняется"
pick_next: "{among} берём первое по порядку значение"
pick_least: "{among} берём подходящее значение, при котором величина {least} наименьшая"
series_sizes: "ряд {title}: {sizes}."
series_by_tens: "ряд {title}: {sizes}, а также эти числа, умноженные и разделённые на 10, 100 и так далее."
table_interpolate: Между строками таблицы интерполируем линейно.
table_up_to: Берём ближайшую строку, значение в которой не меньше данного.
table_from: Берём ближайшую строку, значение в которой не больше данного.
row_number: №
