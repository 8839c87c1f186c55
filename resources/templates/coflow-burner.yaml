format: 1
title: Coflow burner
description: A laminar flame of diluted methane, which rises in a stream of air.

parameters:
  fuelSpeed:
    value: 0.7 m/s
    type: speed
    above: 0
    label: Fuel speed
    help: On the axis of its parabolic profile.
    group: Flow
  airSpeed:
    value: 0.35 m/s
    type: speed
    above: 0
    label: Air speed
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

geometry:
  kind: blocks
  axisymmetric: true
  blocks:
    - name: jet
      corners: [[0, 0], [100 mm, 0], [100 mm, 2 mm], [0, 2 mm]]
      cells: [cells, share(8)]
      sides: { left: fuel, right: outlet, bottom: axis }
      clustering: { left: { ratio: 20 } }
    - name: lip
      corners: [[0, 2 mm], [100 mm, 2 mm], [100 mm, 2.38 mm], [0, 2.38 mm]]
      cells: [cells, share(2)]
      sides: { left: lip, right: outlet }
      clustering: { left: { ratio: 20 } }
    - name: stream
      corners: [[0, 2.38 mm], [100 mm, 2.38 mm], [100 mm, 25 mm], [0, 25 mm]]
      cells: [cells, share(32)]
      sides: { left: air, right: outlet }
      clustering: { left: { ratio: 20 }, bottom: { ratio: 16 } }
    - name: surroundings
      corners: [[0, 25 mm], [100 mm, 25 mm], [100 mm, 50 mm], [0, 50 mm]]
      cells: [cells, share(6)]
      sides: { left: shroud, right: outlet, top: shroud }
      clustering: { left: { ratio: 20 }, bottom: { ratio: 2 } }

mesh:
  levels: levels

physics:
  model: reacting-mixture
  scheme: $scheme
  mechanism: $mechanism
  thermo: $thermo
  transport: $transport
  phase: $phase
  gravityX: -9.81 m/s²

boundaries:
  fuel:
    type: velocity-inlet
    velocityX: fuelSpeed * (1 - (y / 2 mm)^2)
    temperature: 298 K
    mixture: { by: mass-fractions, of: 'CH4:0.5149, N2:0.4851' }
  air:
    type: velocity-inlet
    velocityX: airSpeed
    temperature: 298 K
    mixture: { by: mass-fractions, of: 'O2:0.232, N2:0.768' }
  lip: { type: wall, temperature: 298 K }
  shroud: { type: slip-wall }
  axis: { type: axis }
  outlet: { type: pressure-outlet, backflow: air, backflowTemperature: 298 K }

numerics:
  order: $order

run:
  kind: steady
  solver: $solver
  residualDrop: 1e-4

plots:
  axis:
    label: Temperature on the axis
    from: [0, 0]
    to: [100 mm, 0]
    value: { formula: temperature }
    against: { formula: x }
