not_an_input: "{word!r} is not an input"
too_many_steps:
  cause: "the assignment has more than {limit} steps"
  fix: "split it"
not_an_input_there: "{word!r} is not an input of {stem!r}"
not_a_choice: "{text!r} is not one of the choices of {name}"
no_default:
  cause: "the input {word!r} has no default"
  fix: "give it under `with`"
not_a_catalogue: "this is not a catalogue"
not_a_section: "{name!r} is not a section"
translation_expected:
  cause: "a translation is expected"
  fix: "put it in quotes"
translation_mentions:
  cause: "the translation and the original mention different names in braces"
  fix: "keep every {{name}} and {{name=}} of the original"
no_translation:
  cause: "{text!r} has no translation"
  fix: "add it under `phrases` in lang/{language}.yaml"
no_latin_symbol:
  cause: "{text!r} has no Latin form"
  fix: "add it under `symbols` in lang/en.yaml"
unit_of_included:
  cause: "the included {stale} counts in {old}, and would now be read in {new}"
  fix: "state that here too, or keep the unit"
include_cycle:
  cause: "these files include each other: {chain}"
  fix: "move what they share into a third file"
too_many_includes:
  cause: "includes go more than {limit} deep, or past {most} files"
  fix: "merge some of the files"
defined_twice:
  cause: "{name!r} is already defined in `{section}`, line {line}"
  fix: "rename one of them"
defined_in_both:
  cause: "{name!r} is defined both here and at {place}"
  fix: "rename one of them"
bad_name:
  cause: "{key!r} cannot be a name"
  fix: "use letters, digits and _, starting with a letter; `symbol` sets how it is printed"
reserved_name:
  cause: "{word!r} is a word of the formula language"
  fix: "rename it"
no_arguments:
  cause: "the function {key!r} has no arguments"
  fix: "write {key}(x)"
argument_twice:
  cause: "{key!r} names an argument twice"
  fix: "rename one of them"
single_value_expected:
  cause: "a single value is expected here"
  fix: "put it in quotes"
empty_example:
  cause: "this example checks nothing"
  fix: "add `printed`, `expect` or `refused`"
new_without_change:
  cause: "new(x) takes one value, and needs `change`"
  fix: "add change: {{P: 2 * P}}"
bad_tolerance:
  cause: "a tolerance lies between 0 and 1"
  fix: "write it as 1e-6"
diff_of_new:
  cause: "diff cannot be combined with new or other"
  fix: "make the derivative a step"
no_cases:
  cause: "`cases` is empty"
  fix: "add a case"
case_without_when:
  cause: "only the last case may go without `when`"
  fix: "add its condition"
no_formula:
  cause: "the key 'formula' is missing"
  fix: "add the formula"
no_language:
  cause: "there is no language {language!r}"
  fix: "use ru or en"
no_file:
  cause: "there is no file {name!r}"
  fix: "check the path"
no_assignment:
  cause: "there is no assignment {name!r}"
  fix: "{hint} (`calcgraph list` shows them all)"
no_spec: "there is no spec {text!r} beside this file or among the bundled ones"
no_attachment:
  cause: "there is no file {text!r}"
  fix: "put it beside the spec"
outside_folder:
  cause: "{name!r} lies outside the spec's folder"
  fix: "copy the file into that folder"
is_a_part:
  cause: "this file is a shared part, not an assignment"
  fix: "name an assignment that includes it"
already_defined:
  cause: "{word!r} is already defined"
  fix: "rename one of them"
too_many_uses:
  cause: "`use` goes more than {limit} deep or is repeated over {most} times"
  fix: "check that the assignments do not use each other"
other_use:
  cause: "{word!r} stands for {stem!r} there"
  fix: "name an earlier step of this spec that uses the same assignment"
unknown_function: "unknown function {word!r}"
unknown_name: "unknown name {word!r}"
no_value:
  cause: "the step {word!r} has no value"
  fix: "name one of its results"
function_cycle:
  cause: "functions call each other in a circle or too deep: {chain}"
  fix: "write one of them out"
no_table: "there is no table {word!r}"
no_column: "the table {head!r} has no column {column!r}"
not_a_use: "{word!r} is not a `use` step"
no_checks:
  cause: "{word!r} has no checks"
  fix: "leave it out of this condition"
unusable:
  cause: "{word!r} cannot be used"
  fix: "correct its fault first"
name_expected:
  cause: "the name of an input or a step is expected here"
  fix: "make it a step"
symbol_length:
  cause: "a symbol has 1 to {limit} characters"
  fix: "write it as σ_в"
not_whole:
  cause: "{text!r} does not fit here"
  fix: "give a whole number, {low} to {high}"
formula_too_large:
  cause: "written out in full, this formula has more than {limit} parts or is nested more than {most} deep"
  fix: "split it into steps"
not_a_spec:
  cause: "this is not a spec: it has no keys"
  fix: "a spec has format, title, given and steps; `calcgraph new FILE` writes one"
unknown_key: "unknown key {key!r}"
other_format:
  cause: "this spec is in format {text!r}, and this calcgraph reads format {limit}"
  fix: "upgrade calcgraph, or write `format: {limit}` if the number is a slip"
two_kinds:
  cause: "a step has `{first}` or `{second}`, not both"
  fix: "make two steps of it"
computes_nothing:
  cause: "this step computes nothing"
  fix: "add `formula`, `cases`, `solve` or `check`"
misplaced_key:
  cause: "`{key}` has no meaning in a step with `{mark}`"
  fix: "remove it"
takes_no_arguments:
  cause: "only a step with `formula` or `cases` takes arguments"
  fix: "remove them"
bad_tabulate:
  cause: "`tabulate` takes two ends, for a function of one argument"
  fix: "write tabulate: [0, 10]"
digits_and_decimals:
  cause: "`digits` and `decimals` both set the precision"
  fix: "keep one of them"
not_an_argument: "{word!r} is not an argument of this step"
bad_variable:
  cause: "{word!r} cannot be a name"
  fix: "use letters, digits and _"
one_key_needed:
  cause: "one of {keys} is needed"
  fix: "give exactly one"
equation_count:
  cause: "there are {count} `unknowns`, so as many `equations` are needed"
  fix: "list one equation for each unknown"
columns_or_source:
  cause: "a table shows `columns` or a `source`"
  fix: "give exactly one"
name_with_argument: "name it as f({word})"
catalogue_form: "a catalogue has `phrases` and `symbols`, each with lines of the form original: translation"
write_instead: "write {name}"
which_logarithm: "write ln, or lg for base 10"
is_a_value: "{word} is a value: write * before the bracket"
power_of_e: "for a power of e write exp(x)"
is_a_function: "{word} is a function: give its arguments in brackets"
quote_choice: "put a choice in quotes: \"{word}\""
keys_allowed: "the keys allowed here are {keys}"
guess_and_keys: "{guess} ({keys})"
missing_key:
  cause: "the key {name!r} is missing"
  fix: "add a line with `{name}:` and its value"
not_an_option: "{key} cannot be {written!r}"
write_keys: "write it as {{{key}: …}}"
write_list: "write it as [a, b], or start each item's line with a dash"
quote_text: "put text that starts with [ or {{ in quotes"
wrong_shape: "{key!r} takes {shapes: or } here"
shape_keys: "keys with values"
shape_list: "a list"
shape_single: "a single value"
takes_list:
  cause: "{name} takes a list"
  fix: "give it a list"
takes_single_value:
  cause: "{name} takes a single value"
  fix: "give it a single value"
