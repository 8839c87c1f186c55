title: A density wave crosses level jumps at second order
group: core
tier: quick
source: The wave is carried unchanged at the speed of the flow, an exact solution of the Euler equations.
case:
  parameters:
    cells: { value: 32, type: integer }
    levelAcross: { value: 1, type: integer }
  definitions:
    wave(x, y): 1 + 0.2 * sin(2 * pi * (x + y))
  geometry:
    kind: blocks
    blocks:
      - corners: [[0, 0], [1, 0], [1, 1], [0, 1]]
        cells: [cells, cells]
        sides: { left: left, right: right, bottom: bottom, top: top }
  mesh:
    blockCells: cells / 4
    regions:
      - { where: abs(x - 0.5) < 0.25 and abs(y - 0.5) < 0.25, levels: [1, levelAcross] }
  physics: { model: perfect-gas }
  boundaries:
    left: { type: periodic, partner: right }
    bottom: { type: periodic, partner: top }
  initial: { kind: given, density: 'wave(x, y)', velocityX: 1, velocityY: 0.5, pressure: 1 }
  numerics: { limiter: none }
  run: { kind: unsteady, endTime: 0.4, snapshots: 1 }
  results:
    massDrift: { measure: drift, of: mass }
runs:
  coarse: {}
  fine: { set: { cells: 64 } }
  coarseAlong: { set: { levelAcross: 0 } }
  fineAlong: { set: { levelAcross: 0, cells: 64 } }
  coarseLimited: { case: &limited { numerics: { limiter: venkatakrishnan, limiterConstant: 5 } } }
  fineLimited: { case: *limited, set: { cells: 64 } }
measures:
  error: { field: density, exact: 'wave(x - t, y - 0.5 * t)', norm: L1 }
checks:
  - {
      name: L1 order,
      computed: log(coarse_error / fine_error) / log(2),
      expected: 2,
      tolerance: 0.2,
    }
  - name: L1 order, refined along x only
    computed: log(coarseAlong_error / fineAlong_error) / log(2)
    expected: 2
    tolerance: 0.2
  - name: L1 order, with the limiter
    computed: log(coarseLimited_error / fineLimited_error) / log(2)
    expected: 2
    tolerance: 0.2
  - { name: Cells, for: [fine], computed: cellCount, expected: 64^2 + 3 * 32^2, tolerance: 0 }
  - {
      name: Mass drift,
      for: [fine, fineAlong],
      computed: massDrift,
      expected: 0,
      tolerance: roundOff,
    }
