format: 1
title: Counterflow flame
description: Methane against air in a planar gap, with the flame where the two jets meet.

parameters:
  speed:
    value: 0.1 m/s
    type: speed
    above: 0
    label: Speed of the jets
    help: Faster jets strain the flame, until it blows out.
    group: Flow
  fuel:
    value: CH4
    type: mixture
    label: Fuel
    help: By moles.
    group: Flow
  scheme:
    value: typed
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
    value: 100
    type: integer
    min: 8
    label: Base cells
    help: Across the gap; the others keep their proportion.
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
    - corners: [[0, -10 mm], [20 mm, -10 mm], [20 mm, 10 mm], [0, 10 mm]]
      cells: [cells, 'max(2 * round(cells / 5), 2)']
      sides: { left: fuel, right: air, bottom: outlet, top: outlet }

mesh:
  levels: levels

physics:
  model: reacting-mixture
  scheme: $scheme
  mechanism: $mechanism
  thermo: $thermo
  transport: $transport
  phase: $phase
  steps:
    - equation: CH4 + 2 O2 => CO2 + 2 H2O
      factor: 5.2e16
      activationTemperature: 14906 K
  pressure: 1 bar
  diffusion: schmidt
  schmidt: 1

boundaries:
  fuel:
    type: velocity-inlet
    velocityX: speed
    temperature: 293 K
    mixture: { by: moles, of: $fuel }
    holdsComposition: true
  air:
    type: velocity-inlet
    velocityX: -speed
    temperature: 293 K
    mixture: { by: mass-fractions, of: 'O2:0.23, N2:0.77' }
    holdsComposition: true
  outlet: { type: pressure-outlet, backflow: N2, backflowTemperature: 293 K }

numerics:
  order: $order

run:
  kind: steady
  solver: $solver

plots:
  temperature:
    label: Temperature across the gap
    from: [0, 0]
    to: [20 mm, 0]
    value: { formula: temperature }
    against: { formula: x }
