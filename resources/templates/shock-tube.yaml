format: 1
title: Shock tube
description: The shock, contact and rarefaction that leave a jump between two states.

# The defaults are Sod's (1978) states.
parameters:
  leftDensity:
    value: 1 kg/m³
    type: density
    above: 0
    label: Left density
    group: Initial state
  leftVelocity:
    value: 0 m/s
    type: speed
    label: Left velocity
    group: Initial state
  leftPressure:
    value: 1 Pa
    type: pressure
    above: 0
    label: Left pressure
    group: Initial state
  rightDensity:
    value: 0.125 kg/m³
    type: density
    above: 0
    label: Right density
    group: Initial state
  rightVelocity:
    value: 0 m/s
    type: speed
    label: Right velocity
    group: Initial state
  rightPressure:
    value: 0.1 Pa
    type: pressure
    above: 0
    label: Right pressure
    group: Initial state
  split:
    value: 0.5 m
    type: length
    min: 0
    max: 1 m
    label: Position of the jump
    help: The tube runs from 0 to 1 m.
    group: Initial state
  gamma:
    value: 1.4
    min: 1.01
    max: 3
    label: Ratio of specific heats
    group: Gas
  gas:
    value: perfect
    type: choice
    choices: [perfect]
    advanced: true
    label: Gas model
    group: Gas
  endTime:
    value: 0.2 s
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
    value: 200
    type: integer
    min: 4
    label: Base cells
    help: Along the tube.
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
  blocks:
    - name: tube
      corners: [[0, 0], [1 m, 0], [1 m, 0.1 m], [0, 0.1 m]]
      cells: [cells, 4]
      sides: { left: leftEnd, right: rightEnd, bottom: walls, top: walls }

thirdDimension:
  dimensions: dimensions
  depth: depth

mesh:
  levels: levels
  directions: separately
  refineAbove: 0.01

physics:
  model: perfect-gas
  gamma: gamma

boundaries:
  leftEnd: { type: open }
  rightEnd: { type: open }
  walls: { type: slip-wall }

initial:
  kind: given
  density: rightDensity
  velocityX: rightVelocity
  pressure: rightPressure
  regions:
    - { where: x < split, density: leftDensity, velocityX: leftVelocity, pressure: leftPressure }

numerics:
  order: $order
  limiter: barth-jespersen

run:
  kind: unsteady
  endTime: endTime

results:
  totalMass: { measure: total, of: mass, label: Mass in one metre of depth }
  mass:
    measure: formula
    formula: totalMass / 0.1 m²
    type: massPerArea
    label: Mass per unit section
    monitor: true
  peakMach: { measure: maximum, field: mach, label: Peak Mach number, monitor: true }
