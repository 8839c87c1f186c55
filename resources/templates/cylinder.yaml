format: 1
title: Cylinder
description: The drag and the steady wake of a cylinder in a slow stream.

parameters:
  reynolds:
    value: 30
    min: 1
    max: 200
    label: Reynolds number
    help: On the diameter. It sets the viscosity. Above 47 a real wake sheds vortices.
    group: Flow
  mach:
    value: 0.1
    min: 1e-4
    max: 0.6
    label: Mach number
    help: Of air at 101325 Pa and 288.15 K.
    group: Flow
  diameter:
    value: 1 m
    type: length
    above: 0
    label: Diameter
    help: The cylinder stands at the origin.
    group: Geometry
  reach:
    value: 40
    min: 3
    label: Far field
    help: Its distance, in diameters.
    group: Geometry
    advanced: true
  cells:
    value: 160
    type: integer
    min: 8
    label: Base cells
    help: Round the cylinder; the radial count keeps its proportion.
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
  radiusAt(v): diameter / 2 * (2 * reach)^v

geometry:
  kind: blocks
  blocks:
    - name: front
      map: [-radiusAt(v) * sin(pi * u), -radiusAt(v) * cos(pi * u)]
      cells: [cells / 2, cells / 2]
      sides: { bottom: cylinder, top: inlet }
    - name: rear
      map: [radiusAt(v) * sin(pi * u), radiusAt(v) * cos(pi * u)]
      cells: [cells / 2, cells / 2]
      sides: { bottom: cylinder, top: outlet }

mesh:
  levels: levels

physics:
  model: perfect-gas
  flow: laminar
  viscosity: { law: constant, value: 1.22523 kg/m³ * mach * 340.263 m/s * diameter / reynolds }

boundaries:
  cylinder: { type: wall }
  inlet: { type: velocity-inlet, velocityX: mach * 340.263 m/s, temperature: 288.15 K }
  outlet: { type: pressure-outlet, pressure: 101325 Pa }

numerics:
  order: $order
  limiter: none

run:
  kind: steady
  solver: $solver

results:
  drag:
    {
      measure: force,
      boundary: cylinder,
      direction: x,
      ambientPressure: 101325 Pa,
      label: Drag of one metre of span,
      monitor: true,
    }
  frictionDrag:
    { measure: force, boundary: cylinder, direction: x, part: friction, label: Friction drag }
  streamSpeed:
    { measure: formula, formula: mach * 340.263 m/s, type: speed, label: Speed of the stream }
  dragCoefficient:
    {
      measure: formula,
      formula: drag / (0.5 * 1.22523 kg/m³ * streamSpeed^2 * diameter * 1 m),
      label: Drag coefficient,
    }

plots:
  wake:
    label: Velocity on the centre line of the wake
    from: [diameter / 2, 0]
    to: ['min(5, reach) * diameter', 0]
    value: { formula: velocityX / streamSpeed, label: u / U }
    against: { formula: x / diameter - 0.5, label: Diameters behind the cylinder }
    references:
      - label: End of the eddies, Coutanceau and Bouard (1977), Re = 30
        points: [[1.55, 0]]
  drag:
    label: Drag coefficient
    value: { formula: dragCoefficient, min: 1.5, max: 2 }
    against: { formula: step }
    references:
      - { label: 'Henderson (1995), Re = 30', formula: 1.737 }
