title: The manual checked against the calculation
method: >-
  Each figure of the manual's examples was computed anew from the example's data, with no rounding
  on the way. A figure agrees if it differs from the computed one by at most half a unit of its
  last digit.
summary: "Figures checked: {total}. In agreement: {agrees}. Known errata: {erratum}. Unexplained: {unexplained}."
listed: "Errata in formulas, tables and text: {errata}. Assumptions: {assumptions}."
figures: Worked examples
no_figures: The manual prints no figures to check.
example: "Example {number}"
variant: "variant {variant}"
printed: Printed
computed: Computed
agrees: agrees
erratum: "erratum, note {number}"
unexplained: unexplained
needless: agrees, but is marked as an erratum
not_solved: "The example could not be solved: {cause}."
reason: "Note {number}."
errata: Errata in formulas, tables and text
erratum_printed: "Printed: {text}"
erratum_right: "Used in the calculation: {text}"
erratum_kept: The calculation keeps the printed form.
erratum_why: "Reason: {text}"
editorial: Remarks for the lecturer
assumptions: Assumptions
assumptions_lead: The manual lacks the following or leaves it in doubt. The calculations assume this.
in_all: This applies to every assignment.
in_some: "This applies to: {titles}."
in_most: "This applies to every assignment but: {titles}."
