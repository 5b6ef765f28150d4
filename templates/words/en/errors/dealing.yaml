new_name_unlisted:
  cause: "the corrected name {name!r} is not on the roster"
  fix: "spell it as the roster does"
old_name_unknown:
  cause: "the earlier key has no student {name!r}"
  fix: "spell the old name as the key does"
variant_changed:
  cause: "{student} held variant {old}, and the roster now gives {new}"
  fix: "hand out the new sheet, or correct the roster and build again"
