format: 1
title: Ramp
description: The oblique shock on a wedge or a cone in supersonic air.

parameters:
  mach:
    value: 2
    above: 1
    label: Mach number
    help: Of air at 101325 Pa and 288.15 K.
    group: Inflow
  angle:
    value: 15 deg
    type: angle
    min: 0
    max: 60 deg
    label: Ramp angle
    help: The floor rises from x = 0.
    group: Geometry
  length:
    value: 1 m
    type: length
    above: 0
    below: 1 m / max(tan(angle), 0.001)
    label: Ramp length
    help: Along x. The ramp must end below the top, at y = 1 m.
    group: Geometry
  axisymmetric:
    value: false
    type: flag
    label: Axisymmetric
    help: Makes the ramp a cone in a pipe.
    group: Geometry
  dimensions:
    value: 2
    type: integer
    min: 2
    max: 3
    label: Dimensions
    help: In 3D a wedge is extruded, and a cone is revolved.
    group: Third dimension
  sector:
    value: 360 deg
    type: angle
    label: Sector
    help: Of a revolved case. Less than 360° lies between two planes of symmetry.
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
    value: 64
    type: integer
    min: 4
    label: Base cells
    help: Along x; the other direction keeps its proportion.
    group: Mesh
  levels:
    value: if(dimensions == 2, 2, 1)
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
  mesh:
    value: fitted
    type: choice
    choices: [fitted, embedded]
    label: Mesh type
    help: Embedded lays square cells over the geometry, and moves their nodes onto its outline.
    group: Mesh
  solver:
    value: auto
    type: choice
    choices: [auto, explicit, multigrid, newton]
    label: Solver
    group: Run
    advanced: true

definitions:
  cellsOver(span): cells * span / (length + 0.3 m)

geometry:
  kind: blocks
  axisymmetric: axisymmetric
  blocks:
    - name: approach
      corners: [[-0.3 m, 0], [0, 0], [0, 1 m], [-0.3 m, 1 m]]
      cells: [cellsOver(0.3 m), cellsOver(1 m)]
      sides: { left: inlet, bottom: floor, top: top }
    - name: ramp
      corners: [[0, 0], [length, length * tan(angle)], [length, 1 m], [0, 1 m]]
      cells: [cellsOver(length), cellsOver(1 m)]
      sides: { right: outlet, bottom: ramp, top: top }

thirdDimension:
  dimensions: dimensions
  sector: sector
  depth: depth

mesh:
  type: $mesh
  levels: levels

physics:
  model: perfect-gas

boundaries:
  inlet: { type: supersonic-inlet, mach: mach, pressure: 101325 Pa, temperature: 288.15 K }
  floor: { type: slip-wall }
  ramp: { type: slip-wall }
  top: { type: slip-wall }
  outlet: { type: supersonic-outlet }

numerics:
  order: $order
  limiterConstant: 3

run:
  kind: steady
  solver: $solver

results:
  rampPressure:
    { measure: mean, field: pressure, boundary: ramp, label: Mean ramp pressure, monitor: true }
  massFlow: { measure: massFlow, boundary: outlet, label: Mass flow, monitor: true }
  massImbalance: { measure: massImbalance, label: Mass imbalance }
