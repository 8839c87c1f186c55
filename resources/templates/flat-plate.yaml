format: 1
title: Flat plate
description: The laminar boundary layer on a plate, against Blasius's solution.

parameters:
  reynolds:
    value: 10000
    min: 100
    max: 1e7
    label: Reynolds number
    help: On the length of the plate. It sets the viscosity.
    group: Flow
  mach:
    value: 0.2
    min: 1e-4
    max: 0.6
    label: Mach number
    help: Of air at 288.15 K.
    group: Flow
  length:
    value: 1 m
    type: length
    above: 0
    label: Length
    help: The plate starts at x = 0.
    group: Geometry
  cells:
    value: 96
    type: integer
    min: 4
    label: Base cells
    help: Along x; the other direction keeps its proportion.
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
  # The height that is η = 1.
  layerUnit(at): sqrt(2 * at * length / reynolds)

geometry:
  kind: blocks
  blocks:
    - name: approach
      corners: [[-length, 0], [0, 0], [0, length], [-length, length]]
      cells: [cells / 3, cells * 2 / 3]
      sides: { left: inlet, bottom: symmetry, top: top }
      clustering:
        right: { ratio: 80 }
        bottom: { ratio: 3 * sqrt(reynolds) }
    - name: plate
      corners: [[0, 0], [length, 0], [length, length], [0, length]]
      cells: [cells * 2 / 3, cells * 2 / 3]
      sides: { right: outlet, bottom: plate, top: top }
      clustering:
        left: { ratio: 25 }
        bottom: { ratio: 3 * sqrt(reynolds) }

mesh:
  levels: levels

physics:
  model: perfect-gas
  flow: laminar
  viscosity: { law: constant, value: 1.22523 kg/m³ * mach * 340.263 m/s * length / reynolds }

boundaries:
  inlet: { type: velocity-inlet, velocityX: mach * 340.263 m/s, temperature: 288.15 K }
  symmetry: { type: slip-wall }
  plate: { type: wall }
  top: { type: pressure-outlet, pressure: 101325 Pa }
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
      boundary: plate,
      direction: x,
      label: Drag of one metre of span,
      monitor: true,
    }
  streamSpeed:
    { measure: formula, formula: mach * 340.263 m/s, type: speed, label: Speed of the stream }
  area: { measure: area, boundary: plate, label: Area }
  dragCoefficient:
    { measure: formula, formula: drag / (0.7 * 101325 Pa * mach^2 * area), label: Drag coefficient }
  massImbalance: { measure: massImbalance, label: Mass imbalance }

plots:
  friction:
    label: Skin friction
    boundary: plate
    value: { formula: wallShearX / (0.5 * density * streamSpeed^2), label: Cf, log: true }
    against:
      {
        formula: reynolds * x / length,
        label: Reynolds number on x,
        log: true,
        min: reynolds / 100,
      }
    references:
      - { label: Blasius, formula: 0.6641 / sqrt(x) }
  profile:
    label: Velocity at 0.8 of the length
    from: [0.8 * length, 0]
    to: [0.8 * length, 'min(6 * layerUnit(0.8 * length), length)']
    value: { formula: velocityX / streamSpeed, label: u / U }
    against: { formula: y / layerUnit(0.8 * length), label: η = y·√(U / 2νx) }
    upright: true
    references:
      - label: Blasius
        points:
          [
            [0.4, 0.1876],
            [1, 0.4606],
            [1.4, 0.6244],
            [2, 0.8167],
            [2.4, 0.9011],
            [3, 0.9691],
            [4, 0.9978],
            [5, 0.9999],
          ]
