logarithmic:
  cause: схему нельзя построить на логарифмической оси
  fix: уберите `log`
condition:
  cause: в `when` нужно условие
  fix: запишите сравнение, например n > 1
one_condition:
  cause: в `when` нужно одно условие, а не список
  fix: поставьте список условий под all или any
number:
  cause: здесь нужно число, а стоит {found}
  fix: запишите формулу
one_number:
  cause: здесь нужно одно число, а стоит список
  fix: возьмите одно его значение, min или max
unit: здесь стоит {found}, а {what} — {wanted}
axis: по оси {axis}
axis_fix: 'исправьте формулу или укажите единицу оси: {axis}: {{unit: …}}'
swept: аргумент графика {name!r}
over_fix: исправьте формулу или `unit` в `over`
named: '{name!r}'
each_fix: укажите `unit` в `each`
formula_fix: исправьте формулу
angle: угол
angle_fix: 'запишите его так: 30 deg'
diagram: на эпюре
diagram_fix: укажите её `unit`
earlier: здесь стоит {found}, а каждая из предыдущих координат — {wanted}
coordinate_fix: задайте все координаты с единицами (5 mm) или все без единиц
computed:
  cause: '{name!r} вычисляется, а менять можно только исходные данные'
  fix: укажите величину из `given`
cannot_run:
  cause: '{name!r} — не отдельное число, и по оси x его отложить нельзя'
  fix: меняйте его в `with` у кривой
no_curve:
  cause: это одно число, и кривой из него не получится
  fix: 'задайте список или аргумент графика: over: {{variable: …, from: …, to: …}}'
x_is_list:
  cause: '`x` задан списком, а кривая — нет'
  fix: задайте списками либо обе величины, либо ни одну
unfit_for_x:
  cause: кривая строится по {name!r}, а эта величина не подходит к оси x
  fix: исправьте единицу в `x` или в `over`
no_x:
  cause: это список, но не сказано, каким x отвечают его значения
  fix: добавьте `x` со списком
list_at_each:
  cause: при каждом значении {name!r} здесь получается список
  fix: семейство кривых задают через `each`
drawn_whole:
  cause: список строится целиком
  fix: уберите `from` и `to`
already_runs:
  cause: график уже строится по {name!r}
  fix: уберите эту величину из `with`
no_choice: у {name!r} нет варианта {word!r}
unknown_word:
  cause: '{word!r} — не число и не известное имя'
  fix: задайте число или формулу
not_lengths:
  cause: размеры схемы не переводятся в {unit}
  fix: уберите `unit` и задайте `label`
