error: ошибка
warning: предупреждение
fix: как исправить
did_you_mean: "возможно, нужно {names!r: или }?"
use_one_of: "выберите одно из: {names}"
use_one_of_many: "выберите одно из: {names} (и ещё {rest})"
look_alike: "возможно, нужно {name!r}? Буквы только похожи: набрана {typed}, а нужна {meant}"
cyrillic_letter: "русская {letter!r}"
latin_letter: "латинская {letter!r}"
greek_letter: "греческая {letter!r}"
