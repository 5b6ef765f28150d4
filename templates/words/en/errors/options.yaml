bad_setting:
  cause: --set {setting!r} has no name or no =
  fix: write --set "P=9 MN"
set_twice:
  cause: --set gives {name} twice
  fix: keep one of them
no_ending:
  cause: the name {name!r} does not tell the format
  fix: end it in {endings}, or add --format
wrong_ending:
  cause: --format {format} does not suit a {ending} file
  fix: leave --format out
binary:
  cause: '{format} cannot be shown in a terminal'
  fix: add -o FILE.{format}
computing: 'computing {what}: {millions} million operations'
a_figure: a figure
has_editorial: this assignment has remarks for the lecturer; --teacher shows them
