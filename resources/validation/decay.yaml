title: A shear wave and turbulence that decay in time
group: viscous
tier: quick
source: >-
  The exact solutions: a sine wave that drifts and fades as exp(−νκ²t), and k = k₀·(1 + βω₀t)^(−β*/β).
case:
  parameters:
    pressure: { value: 100, type: pressure }
    drift: { value: 0.5 }
    viscosity: { value: 0.02 }
    cells: { value: 32, type: integer }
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
  run: { kind: unsteady, endTime: 0.2, snapshots: 1 }
runs:
  laminar: {}
  turbulent:
    case:
      physics: { flow: turbulent }
      initial: { velocityX: 0, turbulentEnergy: 0.5, turbulentFrequency: 20 }
measures:
  error: { field: velocityX, exact: 'wave(y, 0.2)', norm: max }
  energy: { field: turbulentEnergy, at: [0.1, 0.4] }
checks:
  - name: Largest error of the wave
    computed: laminar_error
    expected: 0
    tolerance: 0.01
  - name: Turbulent energy
    computed: turbulent_energy
    expected: 0.5 * (1 + 0.072 * 20 * 0.2)^(-0.09 / 0.072)
    tolerance: 0.5%
