format: 1
title: Flickering flame
description: A lean Bunsen flame in still air, whose hot plume sheds vortices by its own buoyancy. A run takes long.

parameters:
  speed:
    value: 0.73 m/s
    type: speed
    above: 0
    label: Speed
    help: On the axis of its parabolic profile.
    group: Flow
  equivalenceRatio:
    value: 0.8
    above: 0
    label: Equivalence ratio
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
    value: 3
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
  endTime:
    value: 0.75 s
    type: time
    min: 0
    label: End time
    group: Run
  timeStep:
    value: 1 ms
    type: time
    above: 0
    label: Time step
    group: Run

definitions:
  share(count): max(2 * round(count * cells / 128), 2)

geometry:
  kind: blocks
  axisymmetric: true
  blocks:
    - name: cone
      corners: [[0, 0], [30 mm, 0], [30 mm, 12.5 mm], [0, 12.5 mm]]
      cells: [share(32), share(16)]
      sides: { left: burner, bottom: axis }
    - name: rim
      corners: [[0, 12.5 mm], [30 mm, 12.5 mm], [30 mm, 100 mm], [0, 100 mm]]
      cells: [share(32), share(24)]
      sides: { left: base, top: surroundings }
      clustering: { bottom: { ratio: 12 } }
    - name: plume
      corners: [[30 mm, 0], [300 mm, 0], [300 mm, 12.5 mm], [30 mm, 12.5 mm]]
      cells: [share(48), share(16)]
      sides: { right: outlet, bottom: axis }
      clustering: { left: { ratio: 12 } }
    - name: room
      corners: [[30 mm, 12.5 mm], [300 mm, 12.5 mm], [300 mm, 100 mm], [30 mm, 100 mm]]
      cells: [share(48), share(24)]
      sides: { right: outlet, top: surroundings }
      clustering: { left: { ratio: 12 }, bottom: { ratio: 12 } }

mesh:
  levels: levels
  interval: 3
  blockCells: 8
  gradient: false
  species: false
  refineAbove: 0.35
  coarsenBelow: 0.45

physics:
  model: reacting-mixture
  scheme: $scheme
  mechanism: $mechanism
  thermo: $thermo
  transport: $transport
  phase: $phase
  gravityX: -9.81 m/s²

boundaries:
  burner:
    type: velocity-inlet
    velocityX: speed * (1 - (y / 12.5 mm)^2)
    temperature: 298 K
    mixture: { by: equivalence-ratio, ratio: equivalenceRatio }
  base: { type: slip-wall }
  axis: { type: axis }
  surroundings: { type: pressure-outlet, backflow: air, backflowTemperature: 298 K }
  outlet: { type: pressure-outlet, backflow: air, backflowTemperature: 298 K }

# A cone of fresh gas in a pocket of burnt gas. The steady flame would never start to flicker.
initial:
  kind: given
  temperature: 298 K
  regions:
    - where: x < 30 mm and y < 15 mm
      mixture: { by: equivalence-ratio, ratio: equivalenceRatio }
      temperature: 298 K
      reacted: burnt
      velocityX: 2 * speed
    - where: x < 20 mm * (1 - y / 11 mm)
      mixture: { by: equivalence-ratio, ratio: equivalenceRatio }
      temperature: 298 K
      velocityX: speed * (1 - (y / 12.5 mm)^2)

numerics:
  order: $order

run:
  kind: unsteady
  endTime: endTime
  timeStep: timeStep
  innerDrop: 0.02
  snapshots: 30

results:
  axisSpeed:
    {
      measure: point,
      field: velocityX,
      x: 100 mm,
      label: Speed on the axis at 100 mm,
      monitor: true,
    }
  flickerFrequency: { measure: frequency, formula: axisSpeed, label: Frequency of the flicker }
