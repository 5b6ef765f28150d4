no_language:
  cause: there is no language {name!r}
  fix: use one of {names}
not_words:
  cause: this is not a list of words
  fix: 'write lines of key: text'
no_word: there is no word {key!r} to replace
not_text:
  cause: '{key!r} must be text'
  fix: put the text in quotes
no_field:
  cause: nothing can fill in {field} here
  fix: remove the braces
only_fields: use only {names}
variant_not_text:
  cause: the variant {variant} is not text
  fix: put it in quotes
no_style: there is no style {name!r}
cover_needs_style:
  cause: a cover file fills in the title page, and this style has none
  fix: add --style gost
not_cover:
  cause: this is not a cover file
  fix: 'write lines of key: text, with any of {keys}'
no_cover_key: a title page has no field {key!r}
long_cover_text:
  cause: '{key!r} is too long for a title page'
  fix: keep it within {characters} characters and {lines} lines
