integer_choices:
  cause: "при `integer` в списке `choices` должны быть числа"
  fix: "уберите `integer`"
integer_ignored:
  cause: "для {name} задано `integer`, но {value} — не целое число единиц, поэтому дробные значения разрешены"
  fix: "уберите `integer` или задайте более мелкую единицу"
choice_with_unit:
  cause: "у величины, которую выбирают из списка, не бывает единицы, диапазона и длины"
  fix: "уберите их или добавьте `integer: true`, если в списке числа"
not_a_choice: "значения {text!r} нет среди допустимых"
thousands:
  cause: "запятая в числе {written} считается десятичной, поэтому оно прочитано как {decimal}"
  fix: "если это тысячи, напишите {whole}, иначе {decimal} с точкой"
empty_list:
  cause: "{name}: список пуст"
  fix: "задайте значение"
not_allowed: "значение {name} = {value} недопустимо"
number: "{number:.10g}"
quantity: "{number:.10g} {unit}"
must_be_whole: "нужно целое число"
must_be_whole_in: "нужно целое число {unit}"
must_be_one_of: "допустимы только значения {choices}"
above_absolute_zero: "температура должна быть выше абсолютного нуля"
at_least: "нужно значение не меньше {limit}"
greater_than: "нужно значение больше {limit}"
at_most: "нужно значение не больше {limit}"
less_than: "нужно значение меньше {limit}"
