title: Second order in time for BDF2
group: viscous
tier: standard
source: >-
  A sine wave of shear that drifts and fades as exp(−νκ²t), at Mach 0.005. The order is Richardson's,
  from three time steps on one mesh.
case:
  parameters:
    pressure: { value: 1 bar, type: pressure }
    drift: { value: 0.5 }
    viscosity: { value: 0.02 }
    cells: { value: 64, type: integer }
    step: { value: 0.025, type: time }
  definitions:
    wave(at, time): 2 * sin(2 * pi * (at - drift * time)) * exp(-4 * pi^2 * viscosity * time)
  geometry:
    kind: blocks
    blocks:
      - corners: [[0, 0], [0.25, 0], [0.25, 1], [0, 1]]
        cells: [4, cells]
        sides: { left: left, right: right, bottom: bottom, top: top }
  physics: { model: perfect-gas, flow: laminar, viscosity: { law: constant, value: viscosity } }
  boundaries:
    left: { type: periodic, partner: right }
    bottom: { type: periodic, partner: top }
  initial:
    { kind: given, density: 1, pressure: pressure, velocityX: 'wave(y, 0)', velocityY: drift }
  numerics: { limiter: none }
  run: { kind: unsteady, endTime: 1, snapshots: 1, timeStep: step, innerDrop: 1e-5 }
runs:
  long: {}
  middle: { set: { step: 0.0125 } }
  short: { set: { step: 0.00625 } }
  smoother: { set: { step: 0.0125 }, case: { run: { solver: multigrid } } }
  adaptive:
    {
      set: { step: 0.0125, cells: 32 },
      case: { mesh: { levels: 2, refineAbove: 0.001, blockCells: 8 } },
    }
measures:
  speed: { field: velocityX, at: [0.1, 0.51] }
  error: { field: velocityX, exact: 'wave(y, 1)', norm: max }
checks:
  - name: Order in time
    computed: log((long_speed - middle_speed) / (middle_speed - short_speed)) / log(2)
    expected: 2
    tolerance: 0.1
  - name: Largest error
    for: [short, smoother, adaptive]
    computed: error
    expected: 0
    tolerance: 0.006
  - name: Multigrid within the step, against Newton-Krylov
    computed: smoother_speed
    expected: middle_speed
    tolerance: 1e-4
  - name: Finest level of the adaptive run
    computed: adaptive_finestLevel
    expected: 1.5
    tolerance: 0.5
