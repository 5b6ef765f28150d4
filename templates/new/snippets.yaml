# What the editor's Insert menu adds to each section of a spec. Each sample works in any spec.
# ${text_…} is a phrase of words/<language>/snippets.yaml. $result is a step that
# the spec has. Any other $name is made unique.
input:
  given: |
    $b: {name: $text_width, unit: mm, default: 40, range: 20 .. 80, above: 0}
choice:
  given: |
    $material: {name: $text_material, choices: {steel: $text_steel, iron: $text_iron}}
formula:
  steps: |
    $A:
      name: $text_area
      formula: pi * (20 mm)^2 / 4
      unit: mm^2
cases:
  steps: |
    $k:
      name: $text_factor
      cases:
        - {when: 20 mm <= 30 mm, formula: 1.2}
        - {formula: 1.5}
check:
  steps: |
    $strength_ok:
      name: $text_strength
      check: 120 MPa <= 160 MPa
      pass: $text_pass
      fail: $text_fail
solve:
  steps: |
    $d_min:
      name: $text_least_diameter
      solve: 4 * 20 kN / (pi * $d_min^2) <= 160 MPa
      unit: mm
function:
  steps: |
    $M($x):
      name: $text_moment
      args: {$x: m}
      formula: 5 kN * $x
      unit: kN*m
    $M_1: {formula: "$M(2 [m])", unit: kN*m}
lookup:
  tables: |
    $factors:
      title: $text_factors
      keys: {d: interpolate}
      table: |
        d, mm | k
        20    | 0,92
        50    | 0,81
  steps: |
    $k_d:
      name: $text_factor
      formula: $factors.k(30 mm)
pick:
  tables: |
    $motors:
      title: $text_motors
      table: |
        type | power, kW
        M1   | 4
        M2   | 7,5
  steps: |
    $engine:
      name: $text_motor
      pick: $motors
      where: $engine.power >= 5 kW
iterate:
  steps: |
    $z:
      name: $text_root
      iterate: $z_next
      start: 1
      until: abs($z_next - $z) <= 1e-4
    $z_next: {formula: ($z + 2 / $z) / 2}
equations:
  steps: |
    $balance:
      text: $text_balance
      equations:
        - $R_A + $R_B == 12 kN
        - $R_B * 3 [m] == 12 kN * 1 [m]
      unknowns:
        $R_A: {unit: kN}
        $R_B: {unit: kN}
ode:
  steps: |
    $motion:
      text: $text_motion
      ode: ["2 kg * diff($v, $time) == 10 [N] - 4 [N*s/m] * $v"]
      over: {variable: $time, unit: s, from: 0, to: 3}
      unknowns:
        $v: {unit: m/s, start: 0}
    $v_1: {formula: "$v(1 [s])", unit: m/s}
march:
  steps: |
    $channel:
      text: $text_field
      march:
        field: {variable: $theta, unit: K, initial: 0}
        along: {variable: $x, unit: m, from: 0, to: 200 mm}
        across: {variable: $y, unit: mm, from: 0, to: 1 mm}
        capacity: 2e6 [J/(m^3*K)]
        flow: 0.05 [m/s]
        conduction: 0.2 [W/(m*K)]
        source: 0
        lower: {gradient: 0}
        upper: {value: "40 [K]"}
        results:
          $theta_m: {formula: "integral($theta, $y, 0, 1 mm) / 1 mm", unit: K}
    $theta_end: {formula: $theta_m(200 mm), unit: K}
use:
  steps: |
    $bolt:
      use: joints/bolt-head
      with: {F: 12 kN}
      index: "1"
include:
  steps: |
    $sizes: {include: common/series}
text:
  steps: |
    $remark:
      heading: $text_heading
      text: $text_text
table:
  steps: |
    $lengths: {name: $text_length, formula: "[1, 2, 3] * 1 [m]", unit: m, hide: true}
    $results:
      table: {caption: $text_results, columns: [$lengths]}
figure:
  steps: |
    $diagram:
      figure:
        caption: $text_diagram
        over: {variable: $x, unit: m, from: 0, to: "2 [m]"}
        y: {symbol: M, unit: kN*m}
        plot:
          - diagram: 5 kN * $x * (1 - $x / 2 [m])
require:
  require: |
    - {that: 20 mm < 30 mm, else: $text_refusal}
example:
  examples: |
    - name: $text_example
      expect: {$result: 0}  # $text_expect
invariant:
  invariants: |
    - name: $text_invariant
      holds: $result > 0
