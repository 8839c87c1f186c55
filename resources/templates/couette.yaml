format: 1
title: Couette flow
description: Air between a wall at rest and a sliding one, with the heat of its friction.

parameters:
  gap:
    value: 1 mm
    type: length
    above: 0
    label: Gap
    help: From the lower wall at y = 0 to the upper one.
    group: Geometry
  wallSpeed:
    value: 29.4 m/s
    type: speed
    label: Wall speed
    help: Of the upper wall, along x.
    group: Walls
  lowerTemperature:
    value: 288.15 K
    type: temperature
    above: 0
    label: Lower wall temperature
    group: Walls
  upperTemperature:
    value: 288.15 K
    type: temperature
    above: 0
    label: Upper wall temperature
    group: Walls
  pressure:
    value: 101325 Pa
    type: pressure
    above: 0
    label: Pressure
    group: Gas
  viscosity:
    value: 1.8e-5 Pa s
    type: viscosity
    above: 0
    label: Viscosity
    group: Gas
  prandtl:
    value: 0.72
    above: 0
    label: Prandtl number
    group: Gas
  pressureGradient:
    value: 0 Pa/m
    type: pressureGradient
    label: Pressure gradient
    help: dp/dx. A negative one drives the air along x.
    group: Gas
    advanced: true
  cells:
    value: 40
    type: integer
    min: 4
    label: Base cells
    help: Across the gap.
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
  exactSpeed(h): wallSpeed * h / gap - pressureGradient * h * (gap - h) / (2 * viscosity)
  # μ·(du/dy)², integrated twice, with du/dy = a + b·(h − gap/2).
  rise(s, a, b): a^2 * s^2 / 2 + a * b * s^3 / 3 + b^2 * s^4 / 12
  heating(h): prandtl / (1004.5 J/(kg K)) * rise(h - gap / 2, wallSpeed / gap, pressureGradient / viscosity)
  between(low, high, h): low + (high - low) * h / gap
  exactTemperature(h): between(lowerTemperature + heating(0 m), upperTemperature + heating(gap), h) - heating(h)

geometry:
  kind: blocks
  blocks:
    - corners: [[0, 0], [2 * gap, 0], [2 * gap, gap], [0, gap]]
      cells: [4, cells]
      sides: { left: inlet, right: outlet, bottom: lower, top: upper }

mesh:
  levels: levels

physics:
  model: perfect-gas
  flow: laminar
  viscosity: { law: constant, value: viscosity }
  prandtl: prandtl
  pressureGradient: pressureGradient

boundaries:
  inlet: { type: periodic, partner: outlet }
  lower: { type: wall, temperature: lowerTemperature }
  upper: { type: wall, temperature: upperTemperature, velocityX: wallSpeed }

initial:
  kind: given
  pressure: pressure
  temperature: (lowerTemperature + upperTemperature) / 2

numerics:
  order: $order
  limiter: none

run:
  kind: steady
  solver: $solver
  closedVolume: pressure
  residualDrop: 1e-6
  resultChange: 1e-5

results:
  wallShear: { measure: mean, field: wallShear, boundary: lower, label: Wall shear, monitor: true }
  lowerHeatFlux:
    { measure: mean, field: heatFlux, boundary: lower, label: Heat flux into the lower wall }
  upperHeatFlux:
    { measure: mean, field: heatFlux, boundary: upper, label: Heat flux into the upper wall }
  peakTemperature: { measure: maximum, field: temperature, label: Peak temperature, monitor: true }

plots:
  velocity:
    label: Velocity across the gap
    from: [0.75 * gap, 0]
    to: [0.75 * gap, gap]
    value: { formula: velocityX }
    against: { formula: y }
    references:
      - { label: Exact, formula: exactSpeed(x) }
  temperature:
    label: Temperature across the gap
    from: [0.75 * gap, 0]
    to: [0.75 * gap, gap]
    value: { formula: temperature }
    against: { formula: y }
    references:
      - { label: Exact, formula: exactTemperature(x) }
