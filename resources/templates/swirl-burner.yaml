format: 1
title: Swirl burner
description: A turbulent methane flame in a can, held by the backflow at the core of swirling air.

parameters:
  fuelFlow:
    value: 0.4 g/s
    type: massFlow
    above: 0
    label: Fuel flow
    group: Flow
  airSpeed:
    value: 12 m/s
    type: speed
    above: 0
    label: Air speed
    help: Along the axis.
    group: Flow
  swirlAngle:
    value: 45 deg
    type: angle
    min: 0
    max: 65 deg
    label: Swirl angle
    group: Flow
  wallTemperature:
    value: 800 K
    type: temperature
    above: 0
    label: Wall temperature
    group: Flow
  rate:
    value: mixing
    type: choice
    choices: [mixing, slower]
    label: Rate of reaction
    help: Mixing is eddy dissipation alone. Slower adds the limit of kinetics.
    group: Gas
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
      corners: [[0, 0], [500 mm, 0], [500 mm, 4 mm], [0, 4 mm]]
      cells: [cells, share(4)]
      sides: { left: fuel, right: outlet, bottom: axis }
      clustering: { left: { ratio: 12 } }
    - name: hub
      corners: [[0, 4 mm], [500 mm, 4 mm], [500 mm, 12 mm], [0, 12 mm]]
      cells: [cells, share(6)]
      sides: { left: walls, right: outlet }
      clustering: { left: { ratio: 12 } }
    - name: annulus
      corners: [[0, 12 mm], [500 mm, 12 mm], [500 mm, 24 mm], [0, 24 mm]]
      cells: [cells, share(10)]
      sides: { left: air, right: outlet }
      clustering: { left: { ratio: 12 } }
    - name: corner
      corners: [[0, 24 mm], [500 mm, 24 mm], [500 mm, 55 mm], [0, 55 mm]]
      cells: [cells, share(18)]
      sides: { left: walls, right: outlet, top: walls }
      clustering: { left: { ratio: 12 } }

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
  swirl: true
  turbulentRate: $rate

boundaries:
  fuel:
    type: mass-flow
    massFlow: fuelFlow
    temperature: 300 K
    mixture: { by: moles, of: CH4 }
    turbulenceIntensity: 10%
    turbulenceLength: 0.07 * 8 mm
  air:
    type: velocity-inlet
    velocityX: airSpeed
    velocityZ: airSpeed * tan(swirlAngle)
    temperature: 300 K
    mixture: { by: moles, of: air }
    turbulenceIntensity: 10%
    turbulenceLength: 0.07 * 24 mm
  walls: { type: wall, temperature: wallTemperature }
  axis: { type: axis }
  outlet: { type: pressure-outlet }

numerics:
  order: $order
  limiterConstant: 5

run:
  kind: steady
  solver: $solver

results:
  backflow: { measure: minimum, field: velocityX, label: Strongest backflow }
