unreadable:
  cause: "cannot read {name!r}"
  fix: "put the picture beside the spec"
too_many_bytes:
  cause: "{name!r} is larger than {limit} MB"
  fix: "save it smaller"
too_many_pixels:
  cause: "{name!r} has more than {limit} million pixels"
  fix: "save it smaller"
damaged_png:
  cause: "{name!r} is a damaged PNG"
  fix: "save it again"
item_count:
  cause: "`{key}` has {count} items"
  fix: "give it 1 to {most}"
long_label:
  cause: "a label in a figure has at most {limit} characters"
  fix: "move the rest to the step's `text`"
paper_size:
  cause: "`{key}` is a size on paper, and {key2!r} does not fit"
  fix: "give a number of millimetres, {low} to {high}"
bad_variable:
  cause: "{text!r} cannot be a variable's name"
  fix: "use letters, digits and _, such as x or alpha"
no_kind:
  cause: "this part does not say what it is"
  fix: "start it with one of: {kinds}"
two_kinds:
  cause: "one part cannot be both `{name}` and `{named}`"
  fix: "start the second on its own line, with a dash"
misplaced_key:
  cause: "`{key}` has no meaning for `{name}`"
  fix: "remove it; `{name}` takes {allowed}"
missing_key:
  cause: "`{name}` needs `{key}`"
  fix: "add it"
no_style: "`{name}` has no style {text!r}"
needs_plot:
  cause: "`{key}` has no meaning without a `plot`"
  fix: "remove it"
nothing_for_sheet:
  cause: "only sketches, block schemes and images go on a task sheet, and there is none here"
  fix: "remove `task`: a plot would give the answer away"
shows_nothing:
  cause: "this {what} shows nothing"
  fix: "add one of: {options}"
two_contents:
  cause: "a {what} has `{found}` or `{found2}`, not both"
  fix: "give each its own item of `panels`, or its own figure"
unsuitable_key:
  cause: "`{key}` has no meaning beside `{found}`"
  fix: "put it beside a `{suits}`"
no_curve:
  cause: "this plot has no curve"
  fix: "add a `curve`, `diagram` or `steps`"
over_what:
  cause: "`over` needs a `variable` or an `input`"
  fix: "give just one"
input_has_unit:
  cause: "an input already has its unit"
  fix: "to show the axis in another, write x: {{unit: …}}"
not_inside:
  cause: "only a dimension can be `inside`"
  fix: "remove `side`"
nothing_to_narrow:
  cause: "`{key}` narrows the figure's `over`, and it has none"
  fix: "remove it, or set the limits under the figure's `x`"
family_lengths:
  cause: "this family's lists have {counts} values"
  fix: "give all one length, {limit} at most"
log_not_positive:
  cause: "a logarithmic axis shows only positive values"
  fix: "raise this limit, or remove `log`"
backwards:
  cause: "`to` is not above `from`"
  fix: "swap them"
point_count:
  cause: "`{kind}` has {count} points"
  fix: "give it 2 to {limit}"
frame_values:
  cause: "the frame has {count} nodes and {count2} values"
  fix: "give one value for each node"
too_much:
  cause: "this figure takes more than {most} {what}"
  fix: "use fewer, or split the figure"
not_drawable:
  cause: "{value!r} cannot be drawn"
  fix: "check the formula"
list_lengths:
  cause: "the lists here differ in length: {listed}"
  fix: "give them all one length"
label_count:
  cause: "there are {count} labels for {count2} things drawn"
  fix: "give one label, or one for each"
svg_not_drawable:
  cause: "the attached SVG cannot be drawn: {error}"
  fix: "attach it as a PNG"
bad_svg:
  cause: "{name!r} {flaw}"
  fix: "save it as a plain SVG with everything embedded, or as a PNG"
svg_entities: "declares entities or refers to a style sheet"
not_a_picture: "is neither an SVG nor a PNG"
save_as_picture: "save the picture in one of these formats"
svg_too_large: "draws more than {limit} elements, or nests them too deeply"
svg_no_size: "has no size"
give_size: "give its <svg> element a viewBox, or a width and a height"
svg_active: "holds a <{tag}> element, and only a still picture may be attached"
svg_link_in_styles: "refers to another file in its styles"
svg_script: "holds a script in {key!r}"
svg_link: "refers to another file in {key!r}"
pair_expected:
  cause: "two formulas are expected here"
  fix: "write a point as [x, y]"
write_span: "write the x of its two ends, as [0, L]"
path_points:
  cause: "`{part}` takes two points or more, not {count}"
  fix: "write them as [[x1, y1], [x2, y2]]"
two_points:
  cause: "`{part}` takes two points, not {count}"
  fix: "write them as [[x1, y1], [x2, y2]]"
a_figure: "figure"
a_panel: "panel"
empty_on_sheet:
  cause: "this figure is empty on the task sheet"
  fix: "put the `when` on the whole step, or remove `task`"
empty_for_data:
  cause: "this figure is empty for these data"
  fix: "put the `when` on the whole step"
values_and_x:
  cause: "there are {values} values, and x has {xs}"
  fix: "give each its x: {needed} in all"
give_interval_ends: "give x the ends of all intervals: {needed} in all"
counted_marks: "marks and levels"
counted_parts: "parts"
counted_vertices: "points in its sketches"
counted_letters: "characters in its labels"
counted_points: "points in its plots"
counted_solutions: "solutions of the assignment"
counted_operations: "million operations"
