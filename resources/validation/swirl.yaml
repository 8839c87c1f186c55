title: Swirl between two turning cylinders
group: viscous
tier: standard
source: >-
  The exact solution w = A·r + B/r, and its radial balance dp/dr = ρw²/r.
case:
  definitions:
    exactSwirl(r): (0.0004 / r - r) / 0.03
  geometry:
    kind: blocks
    axisymmetric: true
    blocks:
      - corners: [[0, 10 mm], [4 mm, 10 mm], [4 mm, 20 mm], [0, 20 mm]]
        cells: [4, 64]
        sides: { left: left, right: right, bottom: inner, top: outer }
  physics:
    { model: perfect-gas, flow: laminar, swirl: true, viscosity: { law: constant, value: 1e-3 } }
  boundaries:
    left: { type: periodic, partner: right }
    inner: { type: wall, velocityZ: 1 m/s, temperature: 288.15 K }
    outer: { type: wall, temperature: 288.15 K }
  numerics: { limiter: none }
  run: { kind: steady, resultChange: 1e-5 }
  results:
    shear: { measure: mean, field: wallShear, boundary: inner, monitor: true }
    innerPressure: { measure: mean, field: pressure, boundary: inner }
    outerPressure: { measure: mean, field: pressure, boundary: outer }
measures:
  error: { field: swirl, exact: exactSwirl(y), norm: max }
checks:
  - name: Largest error of the swirl
    computed: error
    expected: 0
    tolerance: 0.001
  - name: Shear on the inner cylinder
    computed: shear
    expected: 1e-3 * 2 * 0.0004 / 0.03 / 0.01^2
    tolerance: 1%
  - name: Rise of the pressure
    computed: outerPressure - innerPressure
    expected: 1.22523 * (15 / 2 - 8 * log(2)) / 9
    tolerance: 1%
