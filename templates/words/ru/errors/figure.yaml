unreadable:
  cause: "не удаётся прочитать {name!r}"
  fix: "положите рисунок рядом с заданием"
too_many_bytes:
  cause: "{name!r} больше {limit} МБ"
  fix: "сохраните рисунок в меньшем размере"
too_many_pixels:
  cause: "в {name!r} больше {limit} млн пикселей"
  fix: "сохраните рисунок в меньшем размере"
damaged_png:
  cause: "файл PNG {name!r} повреждён"
  fix: "сохраните его заново"
item_count:
  cause: "элементов в `{key}`: {count}"
  fix: "их должно быть от 1 до {most}"
long_label:
  cause: "в надписи на рисунке может быть не больше {limit} знаков"
  fix: "перенесите остальное в `text` шага"
paper_size:
  cause: "`{key}` — размер на бумаге, и {key2!r} не подходит"
  fix: "укажите число миллиметров от {low} до {high}"
bad_variable:
  cause: "{text!r} не может быть именем переменной"
  fix: "пишите буквы, цифры и _, например x или alpha"
no_kind:
  cause: "не сказано, что это за элемент"
  fix: "начните его с одного из ключей: {kinds}"
two_kinds:
  cause: "один элемент не может быть и `{name}`, и `{named}`"
  fix: "начните второй с новой строки, с дефиса"
misplaced_key:
  cause: "`{key}` не имеет смысла для `{name}`"
  fix: "уберите его; у `{name}` бывают {allowed}"
missing_key:
  cause: "для `{name}` нужен ключ `{key}`"
  fix: "добавьте его"
no_style: "у `{name}` нет стиля {text!r}"
needs_plot:
  cause: "`{key}` не имеет смысла без `plot`"
  fix: "уберите этот ключ"
nothing_for_sheet:
  cause: "на лист задания идут только эскизы, схемы и картинки, а здесь их нет"
  fix: "уберите `task`: график выдал бы ответ"
shows_nothing:
  cause: "{what} ничего не показывает"
  fix: "добавьте один из ключей: {options}"
two_contents:
  cause: "{what} содержит `{found}` или `{found2}`, но не оба сразу"
  fix: "отведите каждому свой пункт `panels` или свой рисунок"
unsuitable_key:
  cause: "`{key}` не имеет смысла рядом с `{found}`"
  fix: "поставьте его рядом с `{suits}`"
no_curve:
  cause: "на этом графике нет кривой"
  fix: "добавьте `curve`, `diagram` или `steps`"
over_what:
  cause: "в `over` нужен ключ `variable` или `input`"
  fix: "укажите один из них"
input_has_unit:
  cause: "у исходной величины единица уже есть"
  fix: "чтобы ось была в другой, напишите x: {{unit: …}}"
not_inside:
  cause: "`inside` бывает только у размера"
  fix: "уберите `side`"
nothing_to_narrow:
  cause: "`{key}` сужает `over` рисунка, а его нет"
  fix: "уберите ключ или задайте пределы в `x` рисунка"
family_lengths:
  cause: "в списках этого семейства кривых разное число значений: {counts}"
  fix: "сделайте их одной длины, не больше {limit}"
log_not_positive:
  cause: "на логарифмической оси бывают только положительные значения"
  fix: "увеличьте этот предел или уберите `log`"
backwards:
  cause: "`to` не больше, чем `from`"
  fix: "поменяйте их местами"
point_count:
  cause: "точек в `{kind}`: {count}"
  fix: "их должно быть от 2 до {limit}"
frame_values:
  cause: "узлов у рамы {count}, а значений {count2}"
  fix: "задайте по значению на каждый узел"
too_much:
  cause: "рисунку нужно больше {most} {what}"
  fix: "уменьшите их число или разделите рисунок"
not_drawable:
  cause: "{value!r} нельзя нарисовать"
  fix: "проверьте формулу"
list_lengths:
  cause: "здесь списки разной длины: {listed}"
  fix: "сделайте их одной длины"
label_count:
  cause: "надписей {count}, а нарисованных элементов {count2}"
  fix: "задайте одну надпись или по одной на каждый"
svg_not_drawable:
  cause: "приложенный SVG не удаётся нарисовать: {error}"
  fix: "приложите рисунок в формате PNG"
bad_svg:
  cause: "файл {name!r} {flaw}"
  fix: "сохраните его как простой SVG без внешних ссылок или как PNG"
svg_entities: "объявляет сущности XML или ссылается на таблицу стилей"
not_a_picture: "не является ни SVG, ни PNG"
save_as_picture: "сохраните рисунок в одном из этих форматов"
svg_too_large: "содержит больше {limit} элементов или вкладывает их слишком глубоко"
svg_no_size: "не имеет размеров"
give_size: "задайте элементу <svg> viewBox или ширину и высоту"
svg_active: "содержит элемент <{tag}>, а приложить можно только неподвижный рисунок"
svg_link_in_styles: "ссылается в стилях на другой файл"
svg_script: "содержит сценарий в {key!r}"
svg_link: "ссылается на другой файл в {key!r}"
pair_expected:
  cause: "здесь нужны две формулы"
  fix: "запишите точку как [x, y]"
write_span: "запишите координаты x двух концов, например [0, L]"
path_points:
  cause: "для `{part}` нужно не меньше двух точек, а не {count}"
  fix: "запишите их как [[x1, y1], [x2, y2]]"
two_points:
  cause: "для `{part}` нужны две точки, а не {count}"
  fix: "запишите их как [[x1, y1], [x2, y2]]"
a_figure: "рисунок"
a_panel: "часть рисунка"
empty_on_sheet:
  cause: "на листе задания этот рисунок пуст"
  fix: "поставьте `when` на весь шаг или уберите `task`"
empty_for_data:
  cause: "при этих данных рисунок пуст"
  fix: "поставьте `when` на весь шаг"
values_and_x:
  cause: "значений {values}, а координат x — {xs}"
  fix: "задайте каждому свою x, всего {needed}"
give_interval_ends: "перечислите в x концы всех участков, всего {needed}"
counted_marks: "отметок и уровней"
counted_parts: "элементов"
counted_vertices: "точек на эскизах"
counted_letters: "знаков в надписях"
counted_points: "точек на графиках"
counted_solutions: "решений задания"
counted_operations: "миллионов операций"
