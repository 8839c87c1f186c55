format: 1
title: Bluff-body burner
description: A turbulent jet of methane, whose flame holds in the wake of a cylinder.

parameters:
  fuelSpeed:
    value: 108 m/s
    type: speed
    above: 0
    label: Fuel speed
    help: The mean over the jet.
    group: Flow
  airSpeed:
    value: 25 m/s
    type: speed
    above: 0
    label: Air speed
    group: Flow
  fuel:
    value: CH4
    type: mixture
    label: Fuel
    help: By moles.
    group: Flow
  scheme:
    value: methane-one-step
    type: choice
    choices:
      [methane-one-step, methane-fractional, methane-two-step, hydrogen, propane, typed, none]
    label: Built-in chemistry
    help: A mechanism file takes its place.
    group: Gas
  mechanism:
    value: ''
    type: file
    label: Mechanism
    help: CHEMKIN, or Cantera YAML.
    group: Gas
  thermo:
    value: ''
    type: file
    label: Thermodynamic data
    help: Where the mechanism has none of its own.
    group: Gas
  transport:
    value: ''
    type: file
    label: Transport data
    help: Where the mechanism has none of its own.
    group: Gas
  phase:
    value: ''
    type: name
    label: Phase
    help: Of a YAML file that has several. Without a value, the first ideal gas.
    group: Gas
    advanced: true
  cells:
    value: 64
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
      sides: { left: fuel, right: outlet, bottom: axis }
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
  scheme: $scheme
  mechanism: $mechanism
  thermo: $thermo
  transport: $transport
  phase: $phase
  flow: turbulent

boundaries:
  fuel:
    type: velocity-inlet
    velocityX: fuelSpeed * pipeProfile(y)
    temperature: 300 K
    mixture: { by: moles, of: $fuel }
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

# The points are those that Gao (2008) quotes from his own result and from the Sydney measurements.
plots:
  temperature:
    label: Temperature at 1.92 D
    from: [96 mm, 0]
    to: [96 mm, 30 mm]
    value: { formula: temperature }
    against: { formula: y / 0.025, label: r / R }
    references:
      - label: Gao (2008), computed
        points: |
          0.4 1620
          0.52 1380
      - label: Sydney, measured
        points: |
          0.4 1120
          0.52 810
  carbonDioxide:
    label: Carbon dioxide at 1.92 D
    from: [96 mm, 0]
    to: [96 mm, 30 mm]
    value: { formula: Y_CO2 }
    against: { formula: y / 0.025, label: r / R }
    references:
      - label: Gao (2008), computed
        points: |
          0.4 0.116
          0.52 0.076
      - label: Sydney, measured
        points: |
          0.4 0.07
          0.52 0.055
