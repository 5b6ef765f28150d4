format: 1
part: true
title: Теории прочности

# Equivalent stresses for a normal stress sigma and a shear stress tau.
functions:
  max_strain(sigma, tau, mu):
    formula: (1 - mu) / 2 * sigma + (1 + mu) / 2 * sqrt(sigma^2 + 4 * tau^2)
  max_shear(sigma, tau):
    formula: sqrt(sigma^2 + 4 * tau^2)
  von_mises(sigma, tau):
    formula: sqrt(sigma^2 + 3 * tau^2)
  # Mohr's theory for cast iron that is four times as strong in compression as in tension.
  mohr_iron(sigma, tau):
    formula: 0.375 * sigma + 0.625 * sqrt(sigma^2 + 4 * tau^2)
  # The safety factor in fatigue under both stresses, from the factor under each alone.
  gough_pollard(n_sigma, n_tau):
    formula: n_sigma * n_tau / sqrt(n_sigma^2 + n_tau^2)
