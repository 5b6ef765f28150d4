new_name_unlisted:
  cause: "the corrected name {name!r} is not on the roster"
  fix: "spell it as the roster does"
old_name_unknown:
  cause: "the earlier key has no student {name!r}"
  fix: "spell the old name as the key does"
variant_changed:
  cause: "{student} held variant {old}, and the roster now gives {new}"
  fix: "hand out the new sheet, or correct the roster and build again"
variant: "variant {label}"
who: "{names}"
cell: "cell {cell}"
more_failed:
  cause: "{count} more failed: {names}"
  fix: "correct the faults above and run the command again"
how_many:
  cause: "{assignment} has no variants, so it is not known how many sheets to draw"
  fix: "add --roster FILE, or --variants 1-30 for thirty numbered sheets"
variants_unused:
  cause: "{assignment} has no variants, so those of the roster are not used"
  fix: "add --random --seed 1 to give each student other data"
codes_needed:
  cause: "{assignment} has {count} variant codes"
  fix: "name those that you need, as in --variants {example}"
not_numbers:
  cause: "{text!r} is not a number or a range"
  fix: "write it as 1-30"
empty_list:
  cause: "the list of variants is empty"
  fix: "write it as 1-5,8"
too_many:
  cause: "these are more than {most} variants"
  fix: "name fewer with --variants"
backwards:
  cause: "the range {text!r} runs backwards"
  fix: "write {first}-{last}"
hopeless_variant:
  cause: "no random data were found for this variant"
  fix: "see the first error about it"
same_draw:
  cause: "{student} has drawn the same data as {twin}"
  fix: "vary more inputs, or change --seed"
taken_as_renamed:
  cause: "{old!r} has left the roster and {new!r} is new; this looks like a corrected name, so the data stay the same"
  fix: "to confirm it, add --rename \"{old}={new}\""
maybe_renamed:
  cause: "{old!r} has left the roster, and {new!r} is dealt as a new student"
  fix: "if they are one person, add --rename \"{old}={new}\" to keep the data"
variants_kept:
  cause: "this class has been dealt variants, so it keeps them and gets no random data"
  fix: "if nothing was handed out, add --redeal to deal anew"
seed_kept:
  cause: "this class has been dealt random data with the seed {seed!r}, and keeps them"
  fix: "if nothing was handed out, add --redeal to deal anew"
same_for_all:
  cause: "all {count} students get the same data"
  fix: "add --random --seed 1 to give each student other data"
