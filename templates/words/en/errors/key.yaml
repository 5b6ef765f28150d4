damaged:
  cause: "the record inside this key is damaged"
  fix: "use a copy of the key as `build` wrote it"
foreign:
  cause: "this is not a key of {assignment}"
  fix: "put the key.xlsx of that build beside the answers, or name it with --key"
no_random_data:
  cause: "this is not a key: it names random data, but does not hold them"
  fix: "put the key.xlsx of that build beside the answers, or name it with --key"
unknown_input:
  cause: "cell {cell} of the key names {name!r}, which {assignment} does not take"
  fix: "put the key.xlsx of that build beside the answers, or name it with --key"
data_changed:
  cause: "the spec has changed since the key was written: it now gives other values of {names}; the data that were handed out are used"
  fix: "if the sheets were never handed out, build again with --redeal"
answers_changed:
  cause: "the spec has changed since the key was written: the same data now give other values of {names}"
  fix: "compare a solution that was built then with a new one"
spec_changed: "the spec has changed since the key was written; the data that were handed out are used, and their answers are the same"
