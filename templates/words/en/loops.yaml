from_series: Sizes are taken from the series
not_below: starting from
least: Of those that fit, we take the one with the least
trials: Trials
row: option
check: Check
outcome: Outcome
taken: accepted
fits: fits
misses: does not fit
no_value: there is no value of
accepted: We accept
first_round: For the first round we take
second_round: The second round starts from
until: The calculation is repeated until
rounds: Successive approximations
round: Round
then: then
solved_from: The system is solved numerically, starting from
substituted: "Substitution shows that the equations hold:"
initial: The initial values are
integrated_from: The equations are integrated numerically from
integrated_to: to
solution: The solution of the equations
