format: 1
title: Sydney ethylene jet
description: Ethylene that mixes with air behind the bluff body, beside its measured mixture fraction.

parameters:
  jetSpeed:
    value: 50 m/s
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
    mixture: { by: moles, of: C2H4 }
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
    label: Mixture fraction on the axis
    from: [0, 0]
    to: [80 mm, 0]
    value: { formula: mixtureFraction }
    against: { formula: x / 0.05, label: x / D }
    references:
      - label: Sydney
        points: |
          1.1 0.359
          1.16 0.328
          1.22 0.296
          1.28 0.243
          1.34 0.182
  near:
    label: Mixture fraction at 30.5 mm
    from: [30.5 mm, 0]
    to: [30.5 mm, 30 mm]
    value: { formula: mixtureFraction }
    against: { formula: y / 0.025, label: r / R }
    references:
      - label: Sydney
        points: |
          0.008 0.665
          0.08 0.511
          0.152 0.359
          0.224 0.246
          0.296 0.188
          0.368 0.159
          0.44 0.129
          0.512 0.106
          0.584 0.103
          0.656 0.091
          0.728 0.09
          0.8 0.073
          0.872 0.052
          0.944 0.022
          1.016 0.003
          1.088 0.001
          1.16 0.002
  far:
    label: Mixture fraction at 50.5 mm
    from: [50.5 mm, 0]
    to: [50.5 mm, 30 mm]
    value: { formula: mixtureFraction }
    against: { formula: y / 0.025, label: r / R }
    references:
      - label: Sydney
        points: |
          0.016 0.451
          0.088 0.421
          0.16 0.375
          0.232 0.271
          0.304 0.198
          0.376 0.121
          0.448 0.088
          0.52 0.06
          0.592 0.052
          0.664 0.042
          0.736 0.03
          0.808 0.027
          0.88 0.015
          0.952 0.009
          1.024 0.003
          1.096 0.005
          1.168 0.004
