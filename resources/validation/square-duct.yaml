title: Laminar flow along a square duct, in 3D
group: viscous
tier: standard
source: >-
  The series solution: f·Re = 14.227 (Shah and London 1978).
case:
  geometry:
    kind: blocks
    dimensions: 3
    blocks:
      - map: [0.01 * u, 0.01 * v, 0.01 * w]
        cells: [4, 40, 40]
        sides: { left: left, right: right, bottom: walls, top: walls, back: walls, front: walls }
  physics:
    {
      model: perfect-gas,
      flow: laminar,
      viscosity: { law: constant, value: 2e-5 },
      pressureGradient: -10,
    }
  boundaries:
    left: { type: periodic, partner: right }
    walls: { type: wall, temperature: 288.15 K }
  numerics: { limiter: none }
  run: { kind: steady }
  results:
    meanSpeed: { measure: volumeMean, field: velocityX, monitor: true }
checks:
  - name: f·Re
    computed: 10 * 0.01^2 / (2 * 2e-5 * meanSpeed)
    expected: 14.227
    tolerance: 0.5%
