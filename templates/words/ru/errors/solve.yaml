no_variants:
  cause: "у {id} нет вариантов"
  fix: "не указывайте вариант"
bad_code:
  cause: "{variant!r} — не шифр задания {id}"
  fix: "укажите цифр ровно {length}, например {example}; нули в начале тоже считаются"
no_variant:
  cause: "у {id} нет варианта {variant!r}"
  fix: "выберите один из: {listing}"
no_value:
  cause: "у величины {name!r} нет значения"
  fix: "задайте ей `default` или укажите --set {name}=…"
list_lengths:
  cause: "значений в {name} — {count}, а в {length} — {count2}"
  fix: "сделайте эти списки одной длины"
unusual:
  cause: "{name} = {datum} лежит вне обычных пределов, от {low} до {high}"
  fix: "проверьте число и его единицу"
read_as_point:
  cause: "{name} = {datum} прочитано как {unit}"
  fix: "если это разность температур, задайте её в К"
cycle:
  cause: "шаги ссылаются друг на друга по кругу: {names}"
  fix: "дайте одному из них другую формулу или найдите его через `solve`, `iterate` или root(...)"
no_case: "не подходит ни один из случаев"
equation_expected:
  cause: "здесь нужно уравнение"
  fix: "напишите: левая часть == правая часть"
not_linear:
  cause: "это выражение нелинейно по неизвестным"
  fix: "задайте каждому неизвестному начальное приближение `start` или запишите сумму коэффициентов, умноженных на неизвестные"
not_allowed: "такие данные недопустимы"
requirement:
  cause: "{reason}{operands}"
  fix: "измените данные так, чтобы выполнялось {condition}"
not_computable:
  cause: "не удаётся вычислить {subject}: {cause}{operands}"
  fix: "проверьте эти данные; если они верны, исправьте формулу или добавьте условие в `require`"
foreseen:
  cause: "{reason}; {detail}"
  fix: "измените данные"
left_out:
  cause: "нужна величина {name}, а при этих данных она исключена своим `when`"
  fix: "задайте этому шагу то же `when` или выбирайте через `cases`"
division_by_zero: "деление на нуль"
too_deep: "функции вызывают друг друга слишком глубоко"
too_large: "получается слишком большое число"
operands: " (при {values:; })"
this: "это выражение"
this_condition: "это условие"
is_computed: "{name!r} нет среди исходных данных {id}: эта величина вычисляется"
not_an_input: "{name!r} нет среди исходных данных {id}"
symbol_typed: "возможно, нужно {names!r: или }? {word} — обозначение, а указать надо имя"
