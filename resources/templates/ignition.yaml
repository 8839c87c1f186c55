format: 1
title: Ignition
description: A uniform mixture at constant pressure, which ignites by itself.

parameters:
  mixture:
    value: 'CH4:1, O2:2, N2:7.52'
    type: mixture
    label: Mixture
    help: By moles, in any proportion.
    group: Flow
  temperature:
    value: 1200 K
    type: temperature
    above: 0
    label: Temperature
    group: Flow
  pressure:
    value: 1 atm
    type: pressure
    above: 0
    label: Pressure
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
  endTime:
    value: 1 s
    type: time
    min: 0
    label: End time
    group: Run
  cells:
    value: 2
    type: integer
    min: 1
    label: Base cells
    help: The mixture is uniform, and needs no more.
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

# So small that the gas expands without a rise in pressure.
geometry:
  kind: blocks
  blocks:
    - corners: [[0, 0], [1 µm, 0], [1 µm, 1 µm], [0, 1 µm]]
      cells: [cells, 2]
      sides: { left: walls, bottom: walls, top: walls, right: opening }

mesh:
  levels: levels

physics:
  model: reacting-mixture
  scheme: $scheme
  mechanism: $mechanism
  thermo: $thermo
  transport: $transport
  phase: $phase
  pressure: pressure
  flow: inviscid

boundaries:
  walls: { type: slip-wall }
  opening: { type: pressure-outlet }

initial:
  kind: given
  mixture: { by: moles, of: $mixture }
  temperature: temperature

numerics:
  order: $order

run:
  kind: unsteady
  endTime: endTime
  stepTolerance: 0.003

results:
  finalTemperature: { measure: volumeMean, field: temperature, label: Final temperature }
  ignitionDelay:
    measure: onset
    formula: finalTemperature - temperature - 400
    label: Ignition delay

warnings:
  - when: ignitionDelay != ignitionDelay
    place: endTime
    message: The mixture has not ignited by the end time.
    remedy: Raise the end time or the temperature.
