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
legend_right: "right (tolerance {percent} %)"
legend_follow_through: "right given the student's own earlier values: counts"
legend_wrong: wrong
legend_missing: no answer
legend_unreadable: "not read or not marked: see the feedback"
points: Points for the step
hardest: Hardest steps
share_lost: Not credited
first_for: first error
absent: Handed in nothing
notices: To ask about
notice: What was noticed (it costs no points)

feedback_title: Feedback on your answers
your_answer: Your answer
right_answer: Right answer
verdict: Verdict
verdict_right: right
verdict_other: also right
verdict_follow_through: follows from earlier values
verdict_wrong: wrong
verdict_missing: no answer
verdict_unreadable: not read
first_gap: First step with no answer
working: The right working
other_remarks: Other remarks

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
follows_baseless: It follows from an earlier answer that no slip explains, so it does not count.
is_missing: there is no answer.
not_needed: Your data do not call for this value.
expected: "The right answer is {value}."

moodle_hint: Type numbers without units, with a decimal point (12.5) and at least three significant figures.
