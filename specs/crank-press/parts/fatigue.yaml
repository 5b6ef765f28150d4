format: 1
part: true
title: Выносливость валов
ref: разд. «Расчёт главных валов»

tables:
  shaft_steels:
    title: Пределы выносливости сталей для валов
    ref: разд. «Расчёт главных валов»
    table: |
      steel              | label                     | sigma_end, MPa
      steel45-normalized | сталь 45, нормализация    | 280
      steel45-improved   | сталь 45, улучшение       | 320
      steel40X-improved  | сталь 40Х, улучшение      | 400

given:
  shaft_steel: {name: материал вала, default: steel45-improved, choices: shaft_steels}
  K_sigma:
    name: коэффициент концентрации напряжений при изгибе
    symbol: K_σ
    default: 2
    range: 1.5 .. 2.5
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  K_tau:
    name: коэффициент концентрации напряжений при кручении
    symbol: K_τ
    default: 1.6
    range: 1.3 .. 2
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  eps_size:
    name: масштабный фактор
    symbol: ε
    default: 0.65
    range: 0.5 .. 0.8
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  beta_surf:
    name: коэффициент состояния поверхности
    symbol: β_п
    default: 1
    range: 0.9 .. 1.3
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  psi_sigma:
    name: чувствительность к асимметрии цикла при изгибе
    symbol: ψ_σ
    default: 0.1
    range: 0 .. 0.2
    min: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  psi_tau:
    name: чувствительность к асимметрии цикла при кручении
    symbol: ψ_τ
    default: 0.05
    range: 0 .. 0.1
    min: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  tau_ratio:
    name: отношение пределов выносливости при кручении и изгибе
    symbol: χ
    default: 0.58
    range: 0.55 .. 0.6
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера

steps:
  sigma_end:
    text: Предел выносливости при симметричном изгибе выбираем по материалу вала
    name: предел выносливости
    formula: shaft_steels.sigma_end(shaft_steel)
    symbol: σ_−1и
    unit: MPa
    integer: true
  K_bend:
    text: Концентрацию напряжений, размер вала и состояние поверхности при изгибе учитываем одним коэффициентом
    name: снижение выносливости при изгибе
    formula: K_sigma / (eps_size * beta_surf)
    symbol: K_σD
  K_twist:
    text: Аналогичный коэффициент находим для кручения
    name: снижение выносливости при кручении
    formula: K_tau / (eps_size * beta_surf)
    symbol: K_τD
