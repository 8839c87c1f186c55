format: 1
title: Nozzle
description: Mass flow and thrust of a bell nozzle, or of your own wall contour.

parameters:
  contour:
    value: ''
    type: file
    label: Wall contour
    help: A list of x and radius, or a DXF drawing. Without one the wall is a built-in bell.
    group: Geometry
  contourUnit:
    value: auto
    type: choice
    choices: [auto, m, cm, mm, um, in, ft]
    label: Contour unit
    help: Automatic takes the file's own unit, or else metres.
    group: Geometry
  totalPressure:
    value: 2 MPa
    type: pressure
    above: 0
    label: Total pressure
    help: Absolute.
    group: Reservoir
  totalTemperature:
    value: 3000 K
    type: temperature
    above: 0
    label: Total temperature
    group: Reservoir
  gamma:
    value: 1.2
    min: 1.01
    max: 3
    label: Ratio of specific heats
    group: Gas
  gasConstant:
    value: 350 J/(kg K)
    type: specificHeat
    above: 0
    label: Gas constant
    help: 8314.46 J/(kmol K) divided by the molar mass.
    group: Gas
  dimensions:
    value: 2
    type: integer
    min: 2
    max: 3
    label: Dimensions
    help: In 3D the case is revolved about its axis.
    group: Third dimension
  sector:
    value: 360 deg
    type: angle
    label: Sector
    help: Of a revolved case. Less than 360° lies between two planes of symmetry.
    group: Third dimension
  cells:
    value: 64
    type: integer
    min: 4
    label: Base cells
    help: Along the axis; the radial count keeps its proportion.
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

geometry:
  kind: nozzle
  contour: $contour
  contourUnit: $contourUnit
  cells: cells

thirdDimension:
  dimensions: dimensions
  sector: sector

mesh:
  type: $mesh
  levels: levels

physics:
  model: perfect-gas
  gamma: gamma
  gasConstant: gasConstant

boundaries:
  inlet:
    type: reservoir
    totalPressure: totalPressure
    totalTemperature: totalTemperature
    direction: along-mesh
  wall: { type: wall }
  exit: { type: supersonic-outlet }
  axis: { type: axis }

numerics:
  order: $order
  limiterConstant: 5

run:
  kind: steady
  solver: $solver

results:
  massFlow: { measure: massFlow, boundary: exit, label: Mass flow, monitor: true }
  vacuumThrust: { measure: thrust, boundary: exit, label: Vacuum thrust, monitor: true }
  idealMassFlow:
    measure: formula
    formula: >-
      totalPressure * throatArea * sqrt(gamma / (gasConstant * totalTemperature))
      * (2 / (gamma + 1)) ^ ((gamma + 1) / (2 * (gamma - 1)))
    type: massFlow
    label: One-dimensional mass flow
  dischargeCoefficient:
    { measure: formula, formula: massFlow / idealMassFlow, label: Discharge coefficient }
  vacuumSpecificImpulse:
    measure: formula
    formula: vacuumThrust / (9.80665 * massFlow)
    type: time
    label: Vacuum specific impulse
  exitMach:
    { measure: mean, field: mach, boundary: exit, weight: massFlow, label: Exit Mach number }
  exitPressure: { measure: mean, field: pressure, boundary: exit, label: Exit pressure }
  throatRadius: { measure: formula, formula: throatRadius, type: length, label: Throat radius }
  areaRatio: { measure: formula, formula: exitArea / throatArea, label: Area ratio }
  massImbalance: { measure: massImbalance, label: Mass imbalance }
