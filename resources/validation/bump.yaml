title: 'V15: multigrid on a transonic bump'
group: viscous
tier: standard
source: Sachdev (2007), section 3.6, whose four-level V-cycle gains 12 orders within 750 cycles.
case:
  geometry:
    kind: blocks
    blocks:
      - corners: [[-1, 0], [0, 0], [0, 2], [-1, 2]]
        cells: [32, 64]
        sides: { left: inlet, bottom: floor, top: roof }
        clustering: { right: { ratio: 4 }, bottom: { ratio: 10 } }
      - map: [u, 0.042 * sin(pi * u)^2 * (1 - v) + 2 * v]
        cells: [64, 64]
        sides: { bottom: bump, top: roof }
        clustering: { bottom: { ratio: 10 } }
      - corners: [[1, 0], [4.5, 0], [4.5, 2], [1, 2]]
        cells: [32, 64]
        sides: { right: outlet, bottom: floor, top: roof }
        clustering: { left: { ratio: 20 }, bottom: { ratio: 10 } }
  physics: { model: perfect-gas }
  boundaries:
    inlet: { type: prescribed, velocityX: 0.85 * 340.263 m/s }
    floor: { type: slip-wall }
    bump: { type: slip-wall }
    roof: { type: slip-wall }
    outlet: { type: pressure-outlet }
  numerics: { limiterConstant: 5 }
  run: { kind: steady, solver: multigrid, residualDrop: 1e-8, maxSteps: 1500 }
  results:
    drag: { measure: force, boundary: bump, ambientPressure: 1 atm, monitor: true }
    peakMach: { measure: maximum, field: mach }
runs:
  cycles: {}
  newton: { case: { run: { solver: newton } } }
checks:
  - name: Cycles for 8 orders, at most 1,500
    computed: cycles_stepCount
    expected: 0
    tolerance: 1500
  - name: Drag, against Newton-Krylov
    computed: cycles_drag
    expected: newton_drag
    tolerance: 1%
