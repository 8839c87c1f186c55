format: 1
title: Pitching airfoil
description: A NACA section nods in transonic air, and its shocks change sides.

# After Sachdev (2007), section 4.2.2, and the experiment of Landon that it follows.
parameters:
  mach:
    value: 0.755
    above: 0
    label: Mach number
    help: Of air at 101325 Pa and 288.15 K.
    group: Inflow
  chord:
    value: 0.1016 m
    type: length
    above: 0
    label: Chord
    group: Airfoil
  far:
    value: 8 * chord
    type: length
    above: chord
    label: Distance of the far field
    group: Airfoil
    advanced: true
  meanAngle:
    value: 0.016 deg
    type: angle
    min: -45 deg
    max: 45 deg
    label: Mean angle of attack
    group: Airfoil
  amplitude:
    value: 2.51 deg
    type: angle
    min: 0
    max: 45 deg
    label: Amplitude
    help: About the quarter chord.
    group: Airfoil
  frequency:
    value: 62.5 Hz
    type: frequency
    above: 0
    label: Frequency
    group: Airfoil
  endTime:
    value: 1.25 / frequency
    type: time
    min: 0
    label: End time
    help: The first quarter of a cycle still shows the sudden start.
    group: Run
  cells:
    value: 32
    type: integer
    min: 4
    label: Base cells
    help: Across the square of air.
    group: Mesh
  levels:
    value: 5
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

definitions:
  speedAt(m): m * sqrt(1.4 * 287 J/(kg K) * 288.15 K)
  coefficientOf(force): force / (0.7 * 101325 Pa * mach^2 * chord)

geometry:
  kind: blocks
  blocks:
    - name: air
      corners: [[-far, -far], [far, -far], [far, far], [-far, far]]
      cells: [cells, cells]
      sides: { left: farField, right: farField, bottom: farField, top: farField }

sketch:
  shapes:
    - kind: naca
      name: Airfoil
      code: '0012'
      x: -chord / 4
      chord: chord
      boundary: airfoil
      motion: { kind: pitching, mean: meanAngle, amplitude: amplitude, frequency: frequency }

mesh:
  levels: levels
  blockCells: 8

physics:
  model: perfect-gas

boundaries:
  farField:
    { type: prescribed, pressure: 101325 Pa, temperature: 288.15 K, velocityX: speedAt(mach) }
  airfoil: { type: slip-wall }

initial:
  kind: given
  pressure: 101325 Pa
  temperature: 288.15 K
  velocityX: speedAt(mach)

numerics:
  order: $order

run:
  kind: unsteady
  endTime: endTime

results:
  lift: { measure: force, boundary: airfoil, direction: y, label: Lift }
  drag: { measure: force, boundary: airfoil, direction: x, label: Drag }
  liftCoefficient:
    measure: formula
    formula: coefficientOf(lift)
    label: Lift coefficient
    monitor: true
  dragCoefficient:
    measure: formula
    formula: coefficientOf(drag)
    label: Drag coefficient
    monitor: true
