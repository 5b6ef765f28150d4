format: 1
part: true
title: Привод валковой машины
ref: §1.6
include: [polymer-rolls/parts/nip, polymer-rolls/parts/machines, common/series]

# The including spec gives the radius R, the separating force F_sep and the process power N_tech.
given:
  mu_bearing: {name: коэффициент трения в подшипниках, symbol: f_п, default: 0.02, range: 0.005 .. 0.1, min: 0}
  eta_drive: {}

steps:
  d_neck:
    text: Назначаем диаметр шейки валка
    name: диаметр шейки
    formula: round_up(1.1 * R, Ra40)
    symbol: d_ш
    unit: mm
    editorial:
      change: Соотношения размеров валка пособие не задаёт; они приняты близкими к его примерам.
    instruction: true
  N_bearing:
    text: Находим потери на трение в подшипниках
    name: потери в подшипниках
    formula: F_sep * mu_bearing * d_neck * U_m / R
    symbol: N_тр
    unit: kW
    ref: (2.27)
    editorial:
      change: Множители формулы (2.27) восстановлены по трению цапф двух валков.
    instruction: true
  N_drive:
    text: Находим мощность привода с учётом потерь в передачах
    name: мощность привода
    formula: (N_tech + N_bearing) / eta_drive
    symbol: N_пр
    unit: kW
    instruction: true
  motor:
    text: Выбираем двигатель ближайшей большей мощности
    name: двигатель
    pick: motors
    where: motor.N >= N_drive
    instruction: true
  N_rated:
    text: Выписываем его мощность
    name: номинальная мощность двигателя
    formula: motor.N
    symbol: N_дв
    unit: kW
