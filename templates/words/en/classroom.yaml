student: Student
key: Key
data: Data
answers: Answers
steps: Steps
steps_title: The table of answers may have a column for any of these steps
column: Column name

marks: Marks
feedback: Feedback
score: Score
out_of: Out of
score_of: "{score} of {most}"
first_error: First error
legend_right: "right (tolerance {percent} %): 1 point"
legend_follow_through: "right given the student's own earlier values: 1 point"
legend_wrong: wrong
legend_missing: no answer
legend_unreadable: "not read or not marked: see the feedback"

all_right: All answers are right.
nothing_answered: There are no answers.
not_marked: "Not marked: {problem}."
first_wrong: "First error: {step}."
no_answer: "Not answered: {steps}."
unreadable: "“{text}” could not be read."
is_wrong: "the answer “{answer}” is wrong."
follows: "the answer “{answer}” follows from your earlier values, and counts."
too_large: "It is {times} times too large: check the units and the powers of ten."
too_small: "It is {times} times too small: check the units and the powers of ten."
wrong_sign: Check the sign.
not_needed: Your data do not call for this value.
expected: "The right answer is {value}."

moodle_hint: Type numbers without units, with a decimal point (12.5) and at least three significant figures.
