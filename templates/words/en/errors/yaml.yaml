invalid:
  cause: "this is not valid YAML"
  fix: "check the indents, colons and quotes here"
control_character:
  cause: "there is an invisible control character (U+{code}) here"
  fix: "retype this line"
second_document:
  cause: "a second YAML document starts here"
  fix: "remove the '---' line, or move what follows to a file of its own"
tag:
  cause: "a value that starts with ! is a YAML tag, and tags are not allowed"
  fix: "remove the tag, or put the value in quotes"
too_many_values:
  cause: "the file holds more than {limit} keys and values"
  fix: "split it, or move long tables to CSV files"
too_deep:
  cause: "lists and blocks are nested more than {limit} deep"
  fix: "make the structure flatter"
deep_brackets:
  cause: "brackets are nested too deep"
  fix: "make the structure flatter"
unknown_alias:
  cause: "*{anchor} is a YAML alias, and no complete &{anchor} stands above it"
  fix: "if the star is part of the text, put the value in quotes"
too_many_aliases:
  cause: "aliases repeat more than {limit} keys and values"
  fix: "use fewer aliases of aliases"
decimal_comma:
  cause: "inside [...] or {{...}} a comma separates values, so the decimal comma splits {number} in two"
  fix: "write {pointed}, or put the whole value in quotes; if these are two values, add a space after the comma"
comma_ends_value:
  cause: "inside [...] or {{...}} a comma ends the value, here after {value}"
  fix: "put the whole value in quotes"
compound_key:
  cause: "a key must be plain text, not [...] or {{...}}"
  fix: "put it in quotes"
key_twice:
  cause: "the key {key!r} is given twice, first on line {line}"
  fix: "remove or rename one of the two"
no_space_after_colon:
  cause: "there is no space after the colon"
  fix: "write {spaced}"
no_space_above:
  cause: "the line above has no space after its colon"
  fix: "write it as 'key: value'"
key_without_value:
  cause: "{key!r} inside {{...}} has no value"
  fix: "write {{key: value}}; if the braces are part of the text, put the value in quotes"
tab:
  cause: "YAML does not allow a tab here"
  fix: "replace the tab with spaces"
backslash:
  cause: "a backslash is special inside double quotes"
  fix: "use 'single quotes' here"
open_quote:
  cause: "a quote is opened here and never closed"
  fix: "add the closing quote"
no_key:
  cause: "this line has no key"
  fix: "write it as 'key: value', with a space after the colon"
colon_in_text:
  cause: "a colon followed by a space cannot stand in plain text"
  fix: "put the value in quotes: {quoted}"
continues_line:
  cause: "this line is indented as if it continued the line above"
  fix: "indent the keys of one block by the same number of spaces, and end each with ': '"
misaligned:
  cause: "this line does not line up with the lines above it"
  fix: "indent the keys of one block by the same number of spaces, and end each with ': '"
special_sign_inside:
  cause: "a value inside {{...}} starts with a special sign"
  fix: "put that value in quotes"
special_sign:
  cause: "a value that starts with {sign} has a special meaning in YAML"
  fix: "put the value in quotes: {quoted}"
open_bracket:
  cause: "a {opening} is not closed"
  fix: "add the {closing} where its contents end"
stray_sign:
  cause: "unexpected {sign!r} inside {opening}...{closing}"
  fix: "separate entries with commas, and put in quotes any value that holds a bracket, a comma or a colon: {{default: \"[1, 2] m\"}}"
cut_at_hash:
  cause: "a # after a space starts a comment, so {lost!r} is left out of this text"
  fix: "put the value in quotes: {quoted}; if it is a comment, put two spaces before the # and one after it"
