format: 1
title: Driven cavity
description: The vortex in a square box whose lid slides, at any low Mach number.

parameters:
  reynolds:
    value: 100
    min: 0.1
    max: 5000
    label: Reynolds number
    help: On the side and the speed of the lid. It sets the viscosity.
    group: Flow
  mach:
    value: 0.1
    min: 1e-4
    max: 0.6
    label: Mach number
    help: Of the lid, in air at 101325 Pa and 288.15 K.
    group: Flow
  side:
    value: 1 m
    type: length
    above: 0
    label: Side
    group: Geometry
  cells:
    value: 64
    type: integer
    min: 4
    label: Base cells
    help: Along each side.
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

geometry:
  kind: blocks
  blocks:
    - corners: [[0, 0], [side, 0], [side, side], [0, side]]
      cells: [cells, cells]
      sides: { left: walls, right: walls, bottom: walls, top: lid }

mesh:
  levels: levels

physics:
  model: perfect-gas
  flow: laminar
  viscosity: { law: constant, value: 1.22523 kg/m³ * mach * 340.263 m/s * side / reynolds }

boundaries:
  walls: { type: wall, temperature: 288.15 K }
  lid: { type: wall, temperature: 288.15 K, velocityX: mach * 340.263 m/s }

initial:
  kind: given
  pressure: 101325 Pa
  temperature: 288.15 K

numerics:
  order: $order
  limiter: none

run:
  kind: steady
  solver: $solver

results:
  lidSpeed: { measure: mean, field: velocityX, boundary: lid, label: Speed of the lid }
  lidForce: { measure: force, boundary: lid, direction: x, label: Force on the lid, monitor: true }
  meanSpeed: { measure: volumeMean, field: speed, label: Mean speed, monitor: true }

plots:
  vertical:
    label: Velocity on the vertical centre line
    from: [side / 2, 0]
    to: [side / 2, side]
    value: { formula: velocityX / lidSpeed, label: u / U }
    against: { formula: y / side, label: y / side }
    upright: true
    references:
      - label: Ghia, Ghia and Shin (1982), Re = 100
        points: |
          0.0547 -0.03717
          0.0625 -0.04192
          0.0703 -0.04775
          0.1016 -0.06434
          0.1719 -0.1015
          0.2813 -0.15662
          0.4531 -0.2109
          0.5 -0.20581
          0.6172 -0.13641
          0.7344 0.00332
          0.8516 0.23151
          0.9531 0.68717
          0.9609 0.73722
          0.9688 0.78871
          0.9766 0.84123
  horizontal:
    label: Velocity on the horizontal centre line
    from: [0, side / 2]
    to: [side, side / 2]
    value: { formula: velocityY / lidSpeed, label: v / U }
    against: { formula: x / side, label: x / side }
    references:
      - label: Ghia, Ghia and Shin (1982), Re = 100
        points: |
          0.0625 0.09233
          0.0703 0.10091
          0.0781 0.1089
          0.0938 0.12317
          0.1563 0.16077
          0.2266 0.17507
          0.2344 0.17527
          0.5 0.05454
          0.8047 -0.24533
          0.8594 -0.22445
          0.9063 -0.16914
          0.9453 -0.10313
          0.9531 -0.08864
          0.9609 -0.07391
          0.9688 -0.05906
