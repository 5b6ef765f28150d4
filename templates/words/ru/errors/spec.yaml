not_an_input: "{word!r} нет среди исходных данных"
too_many_steps:
  cause: "в задании больше {limit} шагов"
  fix: "разделите его"
not_an_input_there: "{word!r} нет среди исходных данных задания {stem!r}"
not_a_choice: "{text!r} нет среди возможных значений {name}"
no_default:
  cause: "у величины {word!r} нет значения по умолчанию"
  fix: "задайте её в `with`"
not_a_catalogue: "это не файл перевода"
not_a_section: "раздела {name!r} не бывает"
translation_expected:
  cause: "здесь нужен перевод"
  fix: "возьмите его в кавычки"
translation_mentions:
  cause: "в переводе и в оригинале разные имена в фигурных скобках"
  fix: "сохраните все {{имя}} и {{имя=}} оригинала"
no_translation:
  cause: "для {text!r} нет перевода"
  fix: "добавьте его в раздел `phrases` файла lang/{language}.yaml"
no_latin_symbol:
  cause: "для {text!r} нет латинского написания"
  fix: "добавьте его в раздел `symbols` файла lang/en.yaml"
unit_of_included:
  cause: "во включённом файле {stale} задано в {old}, а теперь читалось бы в {new}"
  fix: "задайте это и здесь или оставьте прежнюю единицу"
include_cycle:
  cause: "эти файлы включают друг друга: {chain}"
  fix: "вынесите общую часть в третий файл"
too_many_includes:
  cause: "включения вложены глубже {limit} уровней или их больше {most}"
  fix: "объедините часть файлов"
defined_twice:
  cause: "имя {name!r} уже есть в разделе `{section}`, строка {line}"
  fix: "переименуйте одно из них"
defined_in_both:
  cause: "имя {name!r} определено и здесь, и в {place}"
  fix: "переименуйте одно из них"
bad_name:
  cause: "{key!r} не может быть именем"
  fix: "пишите буквы, цифры и _, начиная с буквы; вид в решении задаёт `symbol`"
reserved_name:
  cause: "{word!r} — служебное слово языка формул"
  fix: "выберите другое имя"
no_arguments:
  cause: "у функции {key!r} нет аргументов"
  fix: "напишите {key}(x)"
argument_twice:
  cause: "в {key!r} аргумент назван дважды"
  fix: "переименуйте один из них"
single_value_expected:
  cause: "здесь нужно одно значение"
  fix: "возьмите его в кавычки"
empty_example:
  cause: "этот пример ничего не проверяет"
  fix: "добавьте `printed`, `expect` или `refused`"
new_without_change:
  cause: "new(x) принимает одну величину и требует `change`"
  fix: "добавьте change: {{P: 2 * P}}"
bad_tolerance:
  cause: "допуск должен лежать между 0 и 1"
  fix: "напишите, например, 1e-6"
diff_of_new:
  cause: "diff нельзя сочетать с new и other"
  fix: "вынесите производную в отдельный шаг"
no_cases:
  cause: "в `cases` нет ни одного случая"
  fix: "добавьте случай"
case_without_when:
  cause: "без `when` может быть только последний случай"
  fix: "добавьте условие"
no_formula:
  cause: "нет ключа «formula»"
  fix: "добавьте формулу"
no_language:
  cause: "языка {language!r} нет"
  fix: "укажите ru или en"
no_file:
  cause: "файла {name!r} нет"
  fix: "проверьте путь"
no_assignment:
  cause: "задания {name!r} нет"
  fix: "{hint} (все задания показывает `calcgraph list`)"
no_spec: "задания {text!r} нет ни рядом с этим файлом, ни среди встроенных"
no_attachment:
  cause: "файла {text!r} нет"
  fix: "положите его рядом с заданием"
outside_folder:
  cause: "{name!r} лежит вне папки задания"
  fix: "скопируйте файл в эту папку"
is_a_part:
  cause: "этот файл — общая часть, а не задание"
  fix: "укажите задание, которое его включает"
already_defined:
  cause: "имя {word!r} уже занято"
  fix: "переименуйте одно из них"
too_many_uses:
  cause: "`use` вложено глубже {limit} уровней или встречается больше {most} раз"
  fix: "проверьте, не используют ли задания друг друга"
other_use:
  cause: "там {word!r} означает задание {stem!r}"
  fix: "укажите более ранний шаг, который использует то же задание"
unknown_function: "неизвестная функция {word!r}"
unknown_name: "неизвестное имя {word!r}"
no_value:
  cause: "у шага {word!r} нет значения"
  fix: "укажите один из его результатов"
function_cycle:
  cause: "функции вызывают друг друга по кругу или слишком глубоко: {chain}"
  fix: "распишите одну из них"
no_table: "таблицы {word!r} нет"
no_column: "в таблице {head!r} нет столбца {column!r}"
not_a_use: "{word!r} — не шаг с `use`"
no_checks:
  cause: "в {word!r} нет проверок"
  fix: "уберите его из этого условия"
unusable:
  cause: "{word!r} использовать нельзя"
  fix: "сначала исправьте ошибку в нём"
name_expected:
  cause: "здесь нужно имя исходной величины или шага"
  fix: "вынесите это в отдельный шаг"
symbol_length:
  cause: "в обозначении должно быть от 1 до {limit} знаков"
  fix: "напишите, например, σ_в"
not_whole:
  cause: "{text!r} здесь не подходит"
  fix: "укажите целое число от {low} до {high}"
formula_too_large:
  cause: "в развёрнутом виде в этой формуле больше {limit} частей или больше {most} уровней вложенности"
  fix: "разбейте её на шаги"
not_a_spec:
  cause: "это не задание: в файле нет ключей"
  fix: "в задании есть format, title, given и steps; заготовку пишет `calcgraph new ФАЙЛ`"
unknown_key: "неизвестный ключ {key!r}"
other_format:
  cause: "задание записано в формате {text!r}, а этот calcgraph читает формат {limit}"
  fix: "обновите calcgraph, а если это опечатка, напишите `format: {limit}`"
two_kinds:
  cause: "в шаге может быть `{first}` или `{second}`, но не оба сразу"
  fix: "сделайте из него два шага"
computes_nothing:
  cause: "этот шаг ничего не вычисляет"
  fix: "добавьте `formula`, `cases`, `solve` или `check`"
misplaced_key:
  cause: "`{key}` не имеет смысла в шаге с `{mark}`"
  fix: "уберите этот ключ"
takes_no_arguments:
  cause: "аргументы бывают только у шага с `formula` или `cases`"
  fix: "уберите их"
bad_tabulate:
  cause: "`tabulate` принимает два конца отрезка и годится для функции одного аргумента"
  fix: "напишите tabulate: [0, 10]"
digits_and_decimals:
  cause: "точность задана дважды: в `digits` и в `decimals`"
  fix: "оставьте один из ключей"
not_an_argument: "{word!r} — не аргумент этого шага"
bad_variable:
  cause: "{word!r} не может быть именем"
  fix: "пишите буквы, цифры и _"
one_key_needed:
  cause: "нужен один из ключей: {keys}"
  fix: "укажите ровно один"
equation_count:
  cause: "неизвестных в `unknowns` — {count}, столько же нужно и уравнений"
  fix: "запишите по уравнению на каждое неизвестное"
columns_or_source:
  cause: "таблица показывает либо `columns`, либо `source`"
  fix: "укажите ровно одно"
name_with_argument: "назовите шаг так: f({word})"
catalogue_form: "в файле перевода есть разделы `phrases` и `symbols` со строками вида оригинал: перевод"
write_instead: "напишите {name}"
which_logarithm: "напишите ln, а для десятичного логарифма lg"
is_a_value: "{word} — величина: поставьте * перед скобкой"
power_of_e: "степень числа e записывают как exp(x)"
is_a_function: "{word} — функция: укажите её аргументы в скобках"
quote_choice: "возьмите значение в кавычки: \"{word}\""
keys_allowed: "здесь допустимы ключи {keys}"
guess_and_keys: "{guess} ({keys})"
missing_key:
  cause: "нет ключа {name!r}"
  fix: "добавьте строку `{name}:` с его значением"
not_an_option: "{key} не может быть {written!r}"
write_keys: "запишите это как {{{key}: …}}"
write_list: "запишите это как [a, b] или начните строку каждого пункта с дефиса"
quote_text: "текст, который начинается с [ или {{, возьмите в кавычки"
wrong_shape: "ключ {key!r} принимает здесь {shapes: или }"
shape_keys: "ключи со значениями"
shape_list: "список"
shape_single: "одно значение"
takes_list:
  cause: "{name} принимает список"
  fix: "задайте список"
takes_single_value:
  cause: "{name} принимает одно значение"
  fix: "задайте одно значение"
