format: 1
title: Flat flame
description: A premixed flame in a tube. The inflow adjusts itself until the front rests, and so gives the flame speed.

parameters:
  equivalenceRatio:
    value: 1
    above: 0
    label: Equivalence ratio
    group: Flow
  temperature:
    value: 300 K
    type: temperature
    above: 0
    label: Unburnt temperature
    group: Flow
  pressure:
    value: 1 atm
    type: pressure
    above: 0
    label: Pressure
    help: The tube shortens as it rises, as the flame does.
    group: Flow
  fuel:
    value: CH4
    type: mixture
    label: Fuel
    help: By moles.
    group: Flow
  oxidiser:
    value: air
    type: mixture
    label: Oxidiser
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
    value: 100
    type: integer
    min: 16
    label: Base cells
    help: Along the tube.
    group: Mesh
  levels:
    value: 1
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
  share(count): max(2 * round(count * cells / 200), 2)
  size(millimetres): millimetres / 1000 * min(1 atm / pressure, (1 atm / pressure)^0.75)

geometry:
  kind: blocks
  blocks:
    - name: unburnt
      corners: [[0, 0], [size(9.4), 0], [size(9.4), size(0.2)], [0, size(0.2)]]
      cells: [share(18), 2]
      sides: { left: inlet, bottom: sides, top: sides }
      clustering: { right: { ratio: 100 } }
    - name: front
      corners: [[size(9.4), 0], [size(10.6), 0], [size(10.6), size(0.2)], [size(9.4), size(0.2)]]
      cells: [share(60), 2]
      sides: { bottom: sides, top: sides }
    - name: burnt
      corners: [[size(10.6), 0], [size(20), 0], [size(20), size(0.2)], [size(10.6), size(0.2)]]
      cells: [share(22), 2]
      sides: { right: outlet, bottom: sides, top: sides }
      clustering: { left: { ratio: 80 } }

mesh:
  levels: levels
  directions: separately

physics:
  model: reacting-mixture
  scheme: $scheme
  mechanism: $mechanism
  thermo: $thermo
  transport: $transport
  phase: $phase
  pressure: pressure

boundaries:
  inlet:
    type: velocity-inlet
    velocityX: 0.4 m/s
    unburntShare: 0.495
    temperature: temperature
    mixture: { by: equivalence-ratio, fuel: $fuel, oxidiser: $oxidiser, ratio: equivalenceRatio }
  sides: { type: slip-wall }
  outlet: { type: pressure-outlet }

initial:
  kind: given
  mixture: { by: equivalence-ratio, fuel: $fuel, oxidiser: $oxidiser, ratio: equivalenceRatio }
  temperature: temperature
  velocityX: 0.4 m/s
  regions:
    - {
        where: x > size(10),
        mixture:
          { by: equivalence-ratio, fuel: $fuel, oxidiser: $oxidiser, ratio: equivalenceRatio },
        temperature: temperature,
        velocityX: 3 m/s,
        reacted: burnt,
      }

numerics:
  order: $order

run:
  kind: steady
  solver: $solver

results:
  flameSpeed:
    { measure: mean, field: velocityX, boundary: inlet, label: Flame speed, monitor: true }

plots:
  temperature:
    label: Temperature through the front
    from: [size(9), size(0.05)]
    to: [size(12), size(0.05)]
    value: { formula: temperature }
    against: { formula: x }
