title: 'V6: Taylor-Culick flow in a porous tube'
group: motor
tier: standard
source: >-
  The exact incompressible solution of Taylor (1956) and Culick (1966): u = (πVx/R)·cos(πr²/2R²), with
  R = 20 mm and V = 1 m/s, and Bernoulli's equation along the axis.
case:
  geometry:
    kind: blocks
    axisymmetric: true
    blocks:
      - corners: [[0, 0], [200 mm, 0], [200 mm, 20 mm], [0, 20 mm]]
        cells: [128, 32]
        sides: { left: head, right: outlet, bottom: axis, top: wall }
  physics: { model: perfect-gas }
  boundaries:
    head: { type: slip-wall }
    axis: { type: axis }
    wall: { type: mass-flow, massFlux: 1.225, totalTemperature: 288.15 }
    outlet: { type: pressure-outlet, pressure: 101325 Pa }
  numerics: { limiter: none }
  run: { kind: steady }
  results:
    massFlow: { measure: massFlow, boundary: outlet, monitor: true }
    thrust: { measure: thrust, boundary: outlet, ambientPressure: 101325 Pa, monitor: true }
measures:
  onAxis: { field: velocityX, at: [100 mm, 0] }
  halfWay: { field: velocityX, at: [100 mm, 10 mm] }
  headPressure: { field: pressure, at: [0, 0] }
  middlePressure: { field: pressure, at: [100 mm, 0] }
checks:
  - { name: Speed on the axis at 100 mm, computed: onAxis, expected: 15.708, tolerance: 2% }
  - { name: Speed at half the radius, computed: halfWay, expected: 14.512, tolerance: 2% }
  - {
      name: Pressure drop along the axis,
      computed: headPressure - middlePressure,
      expected: 151.1,
      tolerance: 5%,
    }
