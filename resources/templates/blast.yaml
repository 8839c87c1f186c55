format: 1
title: Blast
description: A blast wave in a periodic box, followed by an adaptive mesh.

parameters:
  blastPressure:
    value: 10 Pa
    type: pressure
    above: 0
    label: Blast pressure
    group: Initial state
  ambientPressure:
    value: 0.1 Pa
    type: pressure
    above: 0
    label: Ambient pressure
    group: Initial state
  blastRadius:
    value: 0.1 m
    type: length
    above: 0
    label: Blast radius
    group: Initial state
  dimensions:
    value: 2
    type: integer
    min: 2
    max: 3
    label: Dimensions
    group: Geometry
  endTime:
    value: 0.2 s
    type: time
    min: 0
    label: End time
    group: Run
  cells:
    value: if(dimensions == 2, 64, 32)
    type: integer
    min: 4
    label: Base cells
    help: Along each side of the box.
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

geometry:
  kind: blocks
  dimensions: dimensions
  blocks:
    - name: box
      corners:
        - [-0.5 m, -0.5 m, -0.5 m]
        - [0.5 m, -0.5 m, -0.5 m]
        - [0.5 m, 0.5 m, -0.5 m]
        - [-0.5 m, 0.5 m, -0.5 m]
        - [-0.5 m, -0.5 m, 0.5 m]
        - [0.5 m, -0.5 m, 0.5 m]
        - [0.5 m, 0.5 m, 0.5 m]
        - [-0.5 m, 0.5 m, 0.5 m]
      cells: [cells, cells, cells]
      sides: { left: left, right: right, bottom: bottom, top: top, back: back, front: front }

mesh:
  levels: levels

physics:
  model: perfect-gas
  gamma: 5 / 3

boundaries:
  left: { type: periodic, partner: right }
  right: { type: periodic, partner: left }
  bottom: { type: periodic, partner: top }
  top: { type: periodic, partner: bottom }
  back: { type: periodic, partner: front }
  front: { type: periodic, partner: back }

initial:
  kind: given
  density: 1 kg/m³
  pressure: ambientPressure
  regions:
    - { where: x^2 + y^2 + z^2 < blastRadius^2, density: 1 kg/m³, pressure: blastPressure }

numerics:
  order: $order

run:
  kind: unsteady
  endTime: endTime

results:
  massDrift: { measure: drift, of: mass, label: Mass drift }
  energyDrift: { measure: drift, of: energy, label: Energy drift }
  peakPressure: { measure: maximum, field: pressure, label: Peak pressure, monitor: true }
