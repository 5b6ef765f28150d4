form: Answer form
assignment: Assignment
variant: Variant
asked: To find
working: Intermediate values (optional)
answer: Answer
list: separate the values with semicolons
how_to_fill: Fill in the yellow cells, in the units shown and to three significant figures or more.
why_working: Intermediate values let a result count even after a slip earlier in the working.
