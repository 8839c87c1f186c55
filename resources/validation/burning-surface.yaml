title: 'V4: the burning surface beside gas at rest'
group: motor
tier: quick
source: >-
  Sachdev (2007), equations D.1 to D.16 with the factor 1 − α restored to D.15, solved separately for
  the propellant of table 5.1 with 3% of particles, beside gas at 2 MPa and 3060 K.
case:
  geometry:
    kind: blocks
    blocks:
      - corners: [[0, 0], [10 mm, 0], [10 mm, 10 mm], [0, 10 mm]]
        cells: [4, 4]
        sides: { left: grain, right: walls, bottom: walls, top: walls }
  physics: { model: perfect-gas, gamma: 1.21, gasConstant: 318 }
  boundaries:
    grain:
      type: burning-surface
      propellantDensity: 1740
      burnRateCoefficient: 5.11646e-5
      burnRateExponent: 0.33
      flameTemperature: 3060
      condensedFraction: 0.03
    walls: { type: slip-wall }
  initial: { kind: given, pressure: 2 MPa, temperature: 3060 K }
  numerics: { limiter: barth-jespersen }
  run: { kind: unsteady, endTime: 0 }
  results:
    pressure: { measure: mean, field: pressure, boundary: grain }
    injection: { measure: mean, field: velocityX, boundary: grain }
    outflow: { measure: massFlow, boundary: grain }
    burnRate: { measure: formula, formula: -outflow / 0.01 / (0.97 * 1740) }
checks:
  - { name: Surface pressure, computed: pressure, expected: 2011221, tolerance: 0.001% }
  - {
      name: Gas speed beside the receding surface,
      computed: injection - burnRate,
      expected: 5.01868,
      tolerance: 0.001%,
    }
  - {
      name: Particle concentration,
      computed: 0.03 * 1740 * burnRate / injection,
      expected: 0.0639235,
      tolerance: 0.001%,
    }
