form_size:
  cause: "the `{key}` of a form must list from 1 to {limit} titles"
  fix: list their titles, or give their number
not_a_step:
  cause: "{word!r} is not a step"
  fix: list the steps that use it
unstated_erratum:
  cause: "the step {name!r} corrects the manual ({ref}), but the task sheet does not say so"
  fix: "add `instruction: true` to the step; if the erratum does not concern it, list the erratum's `steps`"
unstated_change:
  cause: "the step {name!r} departs from the manual's method, but the task sheet does not say so"
  fix: "add `instruction: true` to the step, or a sentence in place of true"
no_instructions:
  cause: the assignment departs from the manual's method, but the task sheet does not say so
  fix: add a sentence to `instructions`, or `instruction` to the step that differs
