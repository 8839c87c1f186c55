format: 1
title: Traineau's duct
description: Cold turbulent flow in a motor without a nozzle, against its measurements.

parameters:
  massFlux:
    value: 13 kg/(m² s)
    type: massFlux
    above: 0
    label: Injected mass flux
    help: Through both walls.
    group: Flow
  totalTemperature:
    value: 260 K
    type: temperature
    above: 0
    label: Total temperature
    group: Flow
  surfaceIntensity:
    value: 1
    above: 0
    label: Surface turbulence
    help: σ in k = (σ·v)², with v the speed of injection.
    group: Flow
  surfaceLength:
    value: 25 µm
    type: length
    above: 0
    label: Surface length scale
    help: l in ω = √k / l.
    group: Flow
  halfHeight:
    value: 10 mm
    type: length
    above: 0
    label: Half height h
    help: The duct is 48 h long. One half of it is solved.
    group: Geometry
  cells:
    value: 128
    type: integer
    min: 4
    label: Base cells
    help: Along x; the other direction keeps its proportion.
    group: Mesh
  levels:
    value: 0
    type: integer
    min: 0
    max: 10
    label: Refinement levels
    help: Each level halves the cells where the flow needs it; 0 keeps the mesh fixed.
    group: Mesh
  order:
    value: 2
    type: choice
    choices: [2]
    label: Order in space
    group: Numerics
    advanced: true
  solver:
    value: auto
    type: choice
    choices: [auto, explicit, multigrid, newton]
    label: Solver
    group: Run
    advanced: true

geometry:
  kind: blocks
  blocks:
    - name: duct
      corners: [[0, 0], [48 * halfHeight, 0], [48 * halfHeight, halfHeight], [0, halfHeight]]
      cells: [cells * 3 / 4, cells * 3 / 8]
      sides: { left: head, bottom: symmetry, top: porousWall }
      clustering:
        right: { ratio: 12 }
        top: { ratio: 100 }
    - name: divergent
      corners:
        - [48 * halfHeight, 0]
        - [51.2 * halfHeight, 0]
        - [51.2 * halfHeight, (1 + 3.2 * tan(15 deg)) * halfHeight]
        - [48 * halfHeight, halfHeight]
      cells: [cells / 4, cells * 3 / 8]
      sides: { right: exit, bottom: symmetry, top: divergent }
      clustering:
        top: { ratio: 100 }

mesh:
  levels: levels

physics:
  model: perfect-gas
  flow: turbulent

boundaries:
  head: { type: wall }
  symmetry: { type: slip-wall }
  porousWall:
    type: injecting-wall
    massFlux: massFlux
    totalTemperature: totalTemperature
    surfaceIntensity: surfaceIntensity
    surfaceLength: surfaceLength
  divergent: { type: wall }
  exit: { type: supersonic-outlet }

numerics:
  order: $order
  limiterConstant: 5

run:
  kind: steady
  solver: $solver

results:
  headPressure:
    { measure: mean, field: pressure, boundary: head, label: Head-end pressure, monitor: true }
  massFlow: { measure: massFlow, boundary: exit, label: Mass flow of the half, monitor: true }
  exitMach:
    { measure: mean, field: mach, boundary: exit, weight: massFlow, label: Exit Mach number }
  peakMach: { measure: maximum, field: mach, label: Peak Mach number }
  massImbalance: { measure: massImbalance, label: Mass imbalance }

plots:
  pressure:
    label: Pressure on the centre line
    from: [0, 0]
    to: [51.2 * halfHeight, 0]
    value: { formula: pressure / pressureAtStart, label: p / p at the head end }
    against: { formula: x / (48 * halfHeight), label: x / length }
    references:
      - label: Traineau, Hervat and Kuentzmann (1986)
        points: |
          0.209 0.986
          0.409 0.943
          0.583 0.879
          0.800 0.743
          0.903 0.650
          0.955 0.579
          0.974 0.533
          0.987 0.479
          1.000 0.414
  station1:
    label: Velocity at x = 3.5 h
    from: [3.5 * halfHeight, 0]
    to: [3.5 * halfHeight, halfHeight]
    value: { formula: velocityX / velocityXAtStart, label: u / u on the centre line }
    against: { formula: 1 - y / halfHeight, label: Distance from the wall / h }
    upright: true
    references:
      - label: Traineau, Hervat and Kuentzmann (1986)
        points: |
          0.099 0.140
          0.191 0.354
          0.282 0.485
          0.380 0.634
          0.482 0.757
          0.573 0.845
          0.677 0.935
          0.782 0.970
          0.878 0.998
          1.000 1.000
  station2:
    label: Velocity at x = 19 h
    from: [19 * halfHeight, 0]
    to: [19 * halfHeight, halfHeight]
    value: { formula: velocityX / velocityXAtStart, label: u / u on the centre line }
    against: { formula: 1 - y / halfHeight, label: Distance from the wall / h }
    upright: true
    references:
      - label: Traineau, Hervat and Kuentzmann (1986)
        points: |
          0.087 0.221
          0.188 0.361
          0.292 0.505
          0.388 0.632
          0.486 0.753
          0.593 0.856
          0.688 0.928
          0.787 0.983
          0.902 1.000
          1.000 1.000
  station3:
    label: Velocity at x = 28.5 h
    from: [28.5 * halfHeight, 0]
    to: [28.5 * halfHeight, halfHeight]
    value: { formula: velocityX / velocityXAtStart, label: u / u on the centre line }
    against: { formula: 1 - y / halfHeight, label: Distance from the wall / h }
    upright: true
    references:
      - label: Traineau, Hervat and Kuentzmann (1986)
        points: |
          0.103 0.287
          0.193 0.480
          0.295 0.615
          0.394 0.725
          0.487 0.803
          0.586 0.888
          0.683 0.948
          0.787 0.987
          0.895 0.997
          1.000 1.000
  station4:
    label: Velocity at x = 38 h
    from: [38 * halfHeight, 0]
    to: [38 * halfHeight, halfHeight]
    value: { formula: velocityX / velocityXAtStart, label: u / u on the centre line }
    against: { formula: 1 - y / halfHeight, label: Distance from the wall / h }
    upright: true
    references:
      - label: Traineau, Hervat and Kuentzmann (1986)
        points: |
          0.085 0.397
          0.172 0.536
          0.286 0.661
          0.383 0.762
          0.487 0.825
          0.590 0.890
          0.687 0.933
          0.796 0.968
          0.894 0.987
          1.000 1.000
  station5:
    label: Velocity at x = 45.5 h
    from: [45.5 * halfHeight, 0]
    to: [45.5 * halfHeight, halfHeight]
    value: { formula: velocityX / velocityXAtStart, label: u / u on the centre line }
    against: { formula: 1 - y / halfHeight, label: Distance from the wall / h }
    upright: true
    references:
      - label: Traineau, Hervat and Kuentzmann (1986)
        points: |
          0.091 0.494
          0.188 0.634
          0.301 0.715
          0.394 0.808
          0.494 0.864
          0.599 0.917
          0.690 0.959
          0.795 0.984
          0.892 1.000
          0.994 0.997
  station6:
    label: Velocity at x = 47 h
    from: [47 * halfHeight, 0]
    to: [47 * halfHeight, halfHeight]
    value: { formula: velocityX / velocityXAtStart, label: u / u on the centre line }
    against: { formula: 1 - y / halfHeight, label: Distance from the wall / h }
    upright: true
    references:
      - label: Traineau, Hervat and Kuentzmann (1986)
        points: |
          0.092 0.507
          0.186 0.661
          0.289 0.776
          0.389 0.838
          0.492 0.891
          0.590 0.944
          0.679 0.966
          0.791 0.989
          0.888 0.997
          0.997 1.000
