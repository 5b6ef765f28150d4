no_language:
  cause: нет языка {name!r}
  fix: 'выберите один из: {names}'
not_words:
  cause: это не список слов
  fix: 'пишите строки вида «ключ: текст»'
no_word: среди заменяемых слов нет {key!r}
not_text:
  cause: значение {key!r} должно быть текстом
  fix: заключите текст в кавычки
no_field:
  cause: здесь нечего подставить вместо {field}
  fix: уберите фигурные скобки
only_fields: используйте только {names}
variant_not_text:
  cause: вариант {variant} задан не текстом
  fix: заключите его в кавычки
no_style: нет стиля оформления {name!r}
cover_needs_style:
  cause: данные титульного листа заданы, но в этом стиле оформления его нет
  fix: добавьте --style gost
not_cover:
  cause: это не файл титульного листа
  fix: 'пишите строки вида «ключ: текст» с любыми из ключей {keys}'
no_cover_key: на титульном листе нет поля {key!r}
long_cover_text:
  cause: текст {key!r} не поместится на титульном листе
  fix: 'сократите его: знаков не больше {characters}, строк не больше {lines}'
