long_page: "it makes a page of more than {limit} pieces"
block_in_line: it puts a heading, an equation, a table or a whole part inside a line of text
not_called: "it prints a function; call it with brackets, as in heading(\"Text\")"
no_figure:
  cause: "the template asks for the figure {name!r}, which this assignment does not have"
  fix: give the name of a step with `figure`
