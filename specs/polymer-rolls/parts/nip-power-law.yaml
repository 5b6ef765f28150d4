format: 1
part: true
title: Течение степенной жидкости между валками
include: [polymer-rolls/parts/nip]

# In a section, a is the exit coordinate and c the entry coordinate; both are positive.
functions:
  wall_rate(U, h0): {formula: (2 * n + 1) / n * U / h0}
  force_integral(a, c): {formula: "integral(X * s(X, a), X, a, c)"}
  power_integral(a, c): {formula: "integral((1 + X^2) * s(X, a), X, -c, a, [-a])"}
  exit_of(c):
    formula: root(integral(s(X, a), X, a, c) == -2 * integral(s(X, a), X, 0, a), a, 0, min(c, 1))

steps:
  gamma_0:
    text: Находим характерную скорость сдвига у поверхности валка
    name: характерная скорость сдвига
    formula: wall_rate(U, h0)
    unit: 1/s
    ref: §1.2
    instruction: true
  tau_0:
    text: Материал подчиняется степенному закону. Напряжение при этой скорости сдвига находим
    name: характерное напряжение сдвига
    formula: power_law(gamma_0)
    unit: kPa
    ref: (1.34)
    instruction: true
  s(X, a):
    text: Безразмерный градиент давления в зазоре с координатой выхода {a} задаём
    formula: spow(X^2 - a^2, n) / (1 + X^2)^(2 * n + 1)
    ref: §1.2
    name: безразмерный градиент давления
    instruction: true
