format: 1
title: Moving ellipse
description: An ellipse flies along a channel, and the mesh follows it and its shocks.

# After Sachdev (2007), section 4.2.3, which gives the speed and the times but no sizes.
parameters:
  mach:
    value: 1.5
    min: 0
    max: 5
    label: Mach number
    help: Towards the left, through air at rest at 101325 Pa and 288.15 K.
    group: Body
  length:
    value: 0.2 m
    type: length
    above: 0
    max: 0.5 m
    label: Length
    group: Body
  thickness:
    value: 0.1 m
    type: length
    above: 0
    max: 0.5 m
    label: Thickness
    help: The channel is 0.6 m high.
    group: Body
  endTime:
    value: 1.47 ms
    type: time
    min: 0
    label: End time
    group: Run
  cells:
    value: 80
    type: integer
    min: 4
    label: Base cells
    help: Along the channel; the other direction keeps its proportion.
    group: Mesh
  levels:
    value: 2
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
    - name: channel
      corners: [[-1.1 m, 0], [0.4 m, 0], [0.4 m, 0.6 m], [-1.1 m, 0.6 m]]
      cells: [cells, 0.4 * cells]
      sides: { left: ends, right: ends, bottom: walls, top: walls }

sketch:
  shapes:
    - kind: ellipse
      name: Ellipse
      role: solid
      y: 0.3 m
      radiusX: length / 2
      radiusY: thickness / 2
      boundary: body
      motion: { kind: translation, velocityX: -mach * sqrt(1.4 * 287 J/(kg K) * 288.15 K) }

mesh:
  levels: levels

physics:
  model: perfect-gas

boundaries:
  ends: { type: open }
  walls: { type: slip-wall }
  body: { type: slip-wall }

initial:
  kind: given
  pressure: 101325 Pa
  temperature: 288.15 K

numerics:
  order: $order

run:
  kind: unsteady
  endTime: endTime

results:
  drag: { measure: force, boundary: body, direction: x, label: Drag, monitor: true }
  peakPressure: { measure: maximum, field: pressure, label: Peak pressure, monitor: true }
