bad_setting:
  cause: в --set {setting!r} нет имени или знака =
  fix: 'пишите так: --set "P=9 МН"'
set_twice:
  cause: величина {name} задана в --set дважды
  fix: оставьте одно значение
no_ending:
  cause: по имени {name!r} нельзя определить формат
  fix: дайте файлу одно из расширений {endings} или добавьте --format
wrong_ending:
  cause: --format {format} не подходит для файла {ending}
  fix: уберите --format
binary:
  cause: '{format} нельзя показать в терминале'
  fix: добавьте -o ФАЙЛ.{format}
computing: 'вычисляется {what}: {millions} млн операций'
a_figure: рисунок
has_editorial: к заданию есть замечания для преподавателя; их показывает --teacher
