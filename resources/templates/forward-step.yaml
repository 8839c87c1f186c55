format: 1
title: Forward step
description: Shock reflections as a Mach 3 stream meets a step in a channel.

# Woodward and Colella (1984), in units in which the inflow's speed of sound is 1.
parameters:
  mach:
    value: 3
    above: 1
    label: Mach number
    group: Inflow
  endTime:
    value: 4 s
    type: time
    min: 0
    label: End time
    group: Run
  dimensions:
    value: 2
    type: integer
    min: 2
    max: 3
    label: Dimensions
    help: In 3D the case is extruded.
    group: Third dimension
  depth:
    value: 0.1 m
    type: length
    above: 0
    label: Depth
    help: Of an extruded case.
    group: Third dimension
    advanced: true
  cells:
    value: 240
    type: integer
    min: 4
    label: Base cells
    help: Along the channel; the other direction keeps its proportion.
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

geometry:
  kind: blocks
  blocks:
    - name: before the step
      corners: [[0, 0], [0.6 m, 0], [0.6 m, 0.2 m], [0, 0.2 m]]
      cells: [cells / 5, cells / 15]
      sides: { left: inlet, right: step, bottom: walls }
    - name: entry
      corners: [[0, 0.2 m], [0.6 m, 0.2 m], [0.6 m, 1 m], [0, 1 m]]
      cells: [cells / 5, 4 * cells / 15]
      sides: { left: inlet, top: walls }
    - name: over the step
      corners: [[0.6 m, 0.2 m], [3 m, 0.2 m], [3 m, 1 m], [0.6 m, 1 m]]
      cells: [4 * cells / 5, 4 * cells / 15]
      sides: { right: outlet, bottom: walls, top: walls }

thirdDimension:
  dimensions: dimensions
  depth: depth

mesh:
  levels: levels

physics:
  model: perfect-gas
  gamma: 1.4
  gasConstant: 1 / 1.4

boundaries:
  inlet: { type: supersonic-inlet, mach: mach, pressure: 1 Pa, temperature: 1 K }
  outlet: { type: open }
  step: { type: slip-wall }
  walls: { type: slip-wall }

numerics:
  order: $order

run:
  kind: unsteady
  endTime: endTime

results:
  stepPressure:
    { measure: mean, field: pressure, boundary: step, label: Pressure on the step, monitor: true }
  massFlow: { measure: massFlow, boundary: outlet, label: Mass flow out, monitor: true }
