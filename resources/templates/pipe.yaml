format: 1
title: Turbulent pipe
description: Developed turbulent flow in a smooth pipe, and its friction factor.

# The defaults are those of Laufer's (1954) pipe.
parameters:
  reynolds:
    value: 436000
    min: 2000
    max: 1e9
    label: Reynolds number
    help: On the bulk speed and the diameter. It sets the viscosity.
    group: Flow
  bulkSpeed:
    value: 26.6 m/s
    type: speed
    above: 0
    max: 150 m/s
    label: Bulk speed
    group: Flow
  density:
    value: 1.2 kg/m³
    type: density
    above: 0
    label: Density
    help: At 293.15 K.
    group: Flow
    advanced: true
  radius:
    value: 123 mm
    type: length
    above: 0
    label: Radius
    group: Geometry
  treatment:
    value: auto
    type: choice
    choices: [auto, resolved, wall-function]
    label: Wall treatment
    help: Resolved needs y⁺ below about 2, and wall functions 30 to 300. Automatic suits any.
    group: Mesh
  cells:
    value: 96
    type: integer
    min: 4
    label: Base cells
    help: Along the radius.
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
  firstYPlus:
    value: 10 / cells
    above: 0
    label: y⁺ of the first cell
    help: About. The other cells grow from it towards the axis.
    group: Mesh

definitions:
  # Prandtl's law for smooth pipes.
  lawError(f, re): 1 / sqrt(f) - 2 * log(re * sqrt(f)) / log(10) + 0.8
  smoothPipe(re): root(lawError, 0.002, 0.2, re)
  frictionReynolds(re): re / 2 * sqrt(smoothPipe(re) / 8)

geometry:
  kind: blocks
  axisymmetric: true
  blocks:
    - corners: [[0, 0], [2 * radius, 0], [2 * radius, radius], [0, radius]]
      cells: [4, cells]
      sides: { left: inlet, right: outlet, bottom: axis, top: wall }
      clustering:
        top: { firstCell: 2 * firstYPlus * radius / frictionReynolds(reynolds) }

mesh:
  levels: levels

physics:
  model: perfect-gas
  flow: turbulent
  viscosity: { law: constant, value: density * bulkSpeed * 2 * radius / reynolds }
  meanSpeed: bulkSpeed

boundaries:
  inlet: { type: periodic, partner: outlet }
  axis: { type: axis }
  wall: { type: wall, temperature: 293.15 K, treatment: $treatment }

initial:
  kind: given
  density: density
  pressure: density * 287 J/(kg K) * 293.15 K
  velocityX: 60 / 49 * bulkSpeed * (1 - y / radius)^(1 / 7)

numerics:
  order: $order
  limiter: none

run:
  kind: steady
  solver: $solver

results:
  wallShear: { measure: mean, field: wallShear, boundary: wall, label: Wall shear, monitor: true }
  meanSpeed: { measure: volumeMean, field: velocityX, label: Bulk speed }
  centreSpeed: { measure: maximum, field: velocityX, label: Speed on the axis, monitor: true }
  frictionFactor:
    {
      measure: formula,
      formula: 8 * wallShear / (density * meanSpeed^2),
      label: Darcy friction factor,
    }
  prandtlFactor:
    { measure: formula, formula: smoothPipe(reynolds), label: "Friction factor by Prandtl's law" }
  frictionSpeed:
    { measure: formula, formula: sqrt(wallShear / density), type: speed, label: Friction speed }
  wallYPlus: { measure: mean, field: yPlus, boundary: wall, label: y⁺ of the first cell }
  peakEnergy: { measure: maximum, field: turbulentEnergy, label: Peak turbulent energy }

plots:
  profile:
    label: Velocity across the pipe
    from: [0.75 * radius, 0]
    to: [0.75 * radius, radius]
    value: { formula: velocityX / centreSpeed, label: u / u on the axis }
    against: { formula: y / radius, label: r / R }
    references:
      - label: Laufer (1954), at the default Reynolds number
        points: [[0.3, 0.972], [0.5, 0.937], [0.7, 0.879], [0.9, 0.761]]
  wallLaw:
    label: The law of the wall
    from: [0.75 * radius, 0]
    to: [0.75 * radius, radius]
    value: { formula: velocityX / frictionSpeed, label: u⁺ }
    against:
      {
        formula: (radius - y) * frictionSpeed * density / viscosity,
        label: y⁺,
        log: true,
        min: 0.5,
      }
    references:
      - { label: Sublayer, formula: x, to: 5 }
      - {
          label: Log law,
          formula: log(x) / 0.41 + 5,
          from: 30,
          to: 0.2 * frictionReynolds(reynolds),
        }
