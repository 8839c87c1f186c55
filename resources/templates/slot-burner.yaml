format: 1
title: Slot burner in 3D
description: A quarter of the laminar flame over a slot of 2 by 6 mm, which rounds off as it rises.

parameters:
  fuelSpeed:
    value: 0.25 m/s
    type: speed
    above: 0
    label: Fuel speed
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
    value: 32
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
  share(count): max(2 * round(count * cells / 64), 2)

geometry:
  kind: blocks
  dimensions: 3
  blocks:
    - name: slot
      corners:
        [
          [0, 0, 0],
          [60 mm, 0, 0],
          [60 mm, 1 mm, 0],
          [0, 1 mm, 0],
          [0, 0, 3 mm],
          [60 mm, 0, 3 mm],
          [60 mm, 1 mm, 3 mm],
          [0, 1 mm, 3 mm],
        ]
      cells: [cells, share(4), share(6)]
      sides: { left: fuel, right: outlet, bottom: planes, back: planes }
      clustering: { left: { ratio: 10 } }
    - name: side
      corners:
        [
          [0, 1 mm, 0],
          [60 mm, 1 mm, 0],
          [60 mm, 15 mm, 0],
          [0, 15 mm, 0],
          [0, 1 mm, 3 mm],
          [60 mm, 1 mm, 3 mm],
          [60 mm, 15 mm, 3 mm],
          [0, 15 mm, 3 mm],
        ]
      cells: [cells, share(12), share(6)]
      sides: { left: air, right: outlet, top: shroud, back: planes }
      clustering: { left: { ratio: 10 }, bottom: { ratio: 8 } }
    - name: end
      corners:
        [
          [0, 0, 3 mm],
          [60 mm, 0, 3 mm],
          [60 mm, 1 mm, 3 mm],
          [0, 1 mm, 3 mm],
          [0, 0, 15 mm],
          [60 mm, 0, 15 mm],
          [60 mm, 1 mm, 15 mm],
          [0, 1 mm, 15 mm],
        ]
      cells: [cells, share(4), share(10)]
      sides: { left: air, right: outlet, bottom: planes, front: shroud }
      clustering: { left: { ratio: 10 }, back: { ratio: 4 } }
    - name: corner
      corners:
        [
          [0, 1 mm, 3 mm],
          [60 mm, 1 mm, 3 mm],
          [60 mm, 15 mm, 3 mm],
          [0, 15 mm, 3 mm],
          [0, 1 mm, 15 mm],
          [60 mm, 1 mm, 15 mm],
          [60 mm, 15 mm, 15 mm],
          [0, 15 mm, 15 mm],
        ]
      cells: [cells, share(12), share(10)]
      sides: { left: air, right: outlet, top: shroud, front: shroud }
      clustering: { left: { ratio: 10 }, bottom: { ratio: 8 }, back: { ratio: 4 } }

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
    velocityX: fuelSpeed
    mixture: { by: moles, of: 'CH4:0.65, N2:0.35' }
  air:
    type: velocity-inlet
    velocityX: airSpeed
    mixture: { by: moles, of: air }
  planes: { type: slip-wall }
  shroud: { type: slip-wall }
  outlet: { type: pressure-outlet, backflow: air }

numerics:
  order: $order

run:
  kind: steady
  solver: $solver
