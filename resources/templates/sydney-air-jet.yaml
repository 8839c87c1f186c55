format: 1
title: Sydney air jet
description: The cold flow of the bluff-body burner, beside its measured velocities.

parameters:
  jetSpeed:
    value: 61 m/s
    type: speed
    above: 0
    label: Jet speed
    help: The mean over the jet.
    group: Flow
  airSpeed:
    value: 20 m/s
    type: speed
    above: 0
    label: Air speed
    group: Flow
  cells:
    value: 96
    type: integer
    min: 8
    label: Base cells
    help: Along the axis; the others keep their proportion.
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

definitions:
  share(count): max(2 * round(count * cells / 128), 2)
  pipeProfile(r): 60 / 49 * max(1 - r / 0.0018, 1e-6)^(1 / 7)

geometry:
  kind: blocks
  axisymmetric: true
  blocks:
    - name: jet
      corners: [[0, 0], [300 mm, 0], [300 mm, 1.8 mm], [0, 1.8 mm]]
      cells: [cells, share(6)]
      sides: { left: jet, right: outlet, bottom: axis }
      clustering: { left: { ratio: 40 } }
    - name: wake
      corners: [[0, 1.8 mm], [300 mm, 1.8 mm], [300 mm, 25 mm], [0, 25 mm]]
      cells: [cells, share(32)]
      sides: { left: body, right: outlet }
      clustering: { left: { ratio: 40 }, bottom: { ratio: 4 }, top: { ratio: 4 } }
    - name: stream
      corners: [[0, 25 mm], [300 mm, 25 mm], [300 mm, 150 mm], [0, 150 mm]]
      cells: [cells, share(24)]
      sides: { right: outlet, top: shroud }
      clustering: { left: { ratio: 40 }, bottom: { ratio: 50 } }
    - name: annulus
      corners: [[-100 mm, 25 mm], [0, 25 mm], [0, 150 mm], [-100 mm, 150 mm]]
      cells: [share(20), share(24)]
      sides: { left: air, bottom: body, top: shroud }
      clustering: { right: { ratio: 40 }, bottom: { ratio: 50 } }

mesh:
  levels: levels

physics:
  model: reacting-mixture
  scheme: none
  flow: turbulent

boundaries:
  jet:
    type: velocity-inlet
    velocityX: jetSpeed * pipeProfile(y)
    temperature: 300 K
    mixture: { by: moles, of: air }
    turbulenceIntensity: 0.1 / pipeProfile(y)
    turbulenceLength: 0.07 * 3.6 mm
  air:
    type: velocity-inlet
    velocityX: airSpeed
    temperature: 300 K
    mixture: { by: moles, of: air }
    turbulenceIntensity: 2.8%
    turbulenceLength: 0.07 * 125 mm
  body: { type: wall }
  shroud: { type: slip-wall }
  axis: { type: axis }
  outlet: { type: pressure-outlet, backflow: air, backflowTemperature: 300 K }

numerics:
  order: $order
  limiterConstant: 5

run:
  kind: steady
  solver: $solver

results:
  recirculationLength:
    measure: extent
    field: velocityX
    side: below
    label: Length of the recirculation
    monitor: true
  backflow: { measure: minimum, field: velocityX, label: Strongest backflow, monitor: true }

# Measured at the University of Sydney, and published in its database of bluff-body flows as B4C1.
plots:
  axis:
    label: Velocity on the axis
    from: [0, 0]
    to: [130 mm, 0]
    value: { formula: velocityX }
    against: { formula: x / 0.05, label: x / D }
    references:
      - label: Sydney, set 1
        points: |
          0.2 65.7
          0.4 49.1
          0.6 43.9
          0.8 33.5
          1 20
          1.3 12.7
      - label: Sydney, set 2
        points: |
          0.06 75.18
          0.2 74.83
          0.4 65.61
          0.6 47.1
          0.8 35.38
          1 24.07
          1.2 17.79
          1.4 13.71
          1.8 11.91
          2.4 13.05
      - label: Sydney, set 3
        points: |
          0.06 76.32
          0.2 75.27
          0.4 67.29
          0.6 49.33
          0.8 35.44
          1 22.8
          1.2 15.86
          1.4 12.74
          1.8 11.54
          2.4 13.04
  near:
    label: Velocity at 0.6 D
    from: [30 mm, 0]
    to: [30 mm, 35 mm]
    value: { formula: velocityX }
    against: { formula: y / 0.025, label: r / R }
    references:
      - label: Sydney, set 2
        points: |
          0 47.1
          0.02 45.13
          0.04 42.38
          0.06 38.22
          0.08 32.19
          0.12 21.03
          0.16 12.85
          0.2 6.98
          0.24 2.37
          0.32 -4.83
          0.4 -6.67
          0.48 -6.51
          0.56 -5.09
          0.64 -2.22
          0.72 1.8
          0.8 6.17
          0.88 10.25
          0.92 11.99
          0.96 14.76
          1 16.42
          1.04 18.14
          1.12 19.14
          1.2 19.75
  far:
    label: Velocity at 1 D
    from: [50 mm, 0]
    to: [50 mm, 35 mm]
    value: { formula: velocityX }
    against: { formula: y / 0.025, label: r / R }
    references:
      - label: Sydney, set 2
        points: |
          0 24.07
          0.02 23.91
          0.04 23.31
          0.06 22.48
          0.08 21.33
          0.12 18.18
          0.16 15.29
          0.2 12.01
          0.24 9.07
          0.32 4.1
          0.4 1.38
          0.48 2.12
          0.56 5.52
          0.64 7.95
          0.72 10.85
          0.8 13.09
          0.88 15.39
          0.92 16.39
          0.96 16.72
          1 17.34
          1.04 17.77
          1.12 18.56
          1.2 19.06
