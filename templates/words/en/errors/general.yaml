error: error
warning: warning
fix: fix
did_you_mean: "did you mean {names!r: or }?"
use_one_of: "use one of: {names}"
use_one_of_many: "use one of: {names} (and {rest} more)"
look_alike: "did you mean {name!r}? The letters only look alike: you typed {typed}, and it has {meant}"
cyrillic_letter: "a Cyrillic {letter!r}"
latin_letter: "a Latin {letter!r}"
greek_letter: "a Greek {letter!r}"
