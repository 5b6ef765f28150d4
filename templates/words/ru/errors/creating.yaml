not_yaml:
  cause: "{name!r} — не имя файла YAML"
  fix: добавьте окончание .yaml, например rod.yaml
exists:
  cause: "файл {path} уже есть"
  fix: выберите другое имя
wrote: "записан файл {path}"
