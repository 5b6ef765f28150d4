not_yaml:
  cause: "{name!r} is not the name of a YAML file"
  fix: end it in .yaml, as in rod.yaml
exists:
  cause: "{path} already exists"
  fix: choose another name
wrote: "wrote {path}"
