not_a_step: "{name!r} is not a step with a value, so it cannot be marked"
unlike:
  cause: "{other} is not a quantity of the same kind as {name}"
  fix: "let `accept` name a step with the same kind of unit"
asked_is_gone:
  cause: "the class was asked for {names}, which the spec has changed and no longer computes; that is not counted"
  fix: "give the steps their former names, or list the steps that count with --steps, or under “What counts” in the workbench"
asked_changed:
  cause: "the spec has changed what it asks for; the score counts what the class was asked: {names}"
  fix: "to count other steps, list the steps that count with --steps, or under “What counts” in the workbench"
no_column:
  cause: "there is no column for {names}, which counts as unanswered"
  fix: "add the column, or list the steps that count with --steps, or under “What counts” in the workbench"
unusable_key:
  cause: "{path} lies beside the answers and may hold their data, but cannot be used"
  fix: "build it again, move it away, or name another with --key"
code_without_key:
  cause: "cell {cell} names the random data {code}, and there is no key"
  fix: "put the key.xlsx of that build beside the answers, or name it with --key"
code_not_in_key:
  cause: "cell {cell} names the random data {code}, and this key does not hold them"
  fix: "put the key.xlsx of that build beside the answers, or name it with --key"
not_in_key:
  cause: "the key gives everyone random data, and does not list this name"
  fix: "spell it as in the key, or put the code from the task sheet under `variant`"
no_variant:
  cause: "the variant is not given"
  fix: "fill in the `variant` column, or put the key.xlsx of that build beside the answers, or name it with --key"
default_data:
  cause: "the answers are marked against the default data of {assignment}"
  fix: "if the class had random data, put the key.xlsx of that build beside the answers, or name it with --key"
namesakes:
  cause: "the key lists two students of this name"
  fix: "fill in the `variant` column from the task sheet"
variant_for_code:
  cause: "cell {cell} names a variant, but the key has the random data {code}"
  fix: "clear the cell; if the class had no random data, move that key away"
not_as_key:
  cause: "{student} is marked on variant {typed}; the key has {key}"
  fix: "check the variant in the table"
key_stands:
  cause: "{student} names variant {typed}, but was given {key} and is marked on that"
  fix: "if you allowed the change, correct the variant on the key's first worksheet"
others_form: "{student} handed in the form of {other}, and is marked on their own data"
repeated:
  cause: "{student} has several rows or forms with the same variant, and each is marked"
  fix: "keep the one that counts; if these are namesakes, check their variants"
fits_variant: "the answers fit variant {variant}"
fits_data_of: "the answers fit variant {code}, the data of {student}"
same_slips: "the same wrong numbers as {students}, in {steps}"
edited_workbook:
  cause: "{path} is your own file or was edited by hand, and the marks would replace it"
  fix: "give -o another name, or delete that file"
own_pdf:
  cause: "{path} is your own file or was edited, so the feedback is not written over it"
  fix: "give --feedback another folder, or delete that file"
not_a_folder:
  cause: "{path} is a file, not a folder"
  fix: "give --feedback the name of a folder"
feedback_written: "{path}: feedback sheets: {count}"
absent: "handed in nothing: {names}"
