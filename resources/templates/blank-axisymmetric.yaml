format: 1
title: Blank axisymmetric case
description: Draw or import half the section of a motor or a nozzle.

parameters:
  cells:
    value: 96
    type: integer
    min: 4
    label: Base cells
    help: Along the longest side; the others keep their proportion.
    group: Mesh
  levels:
    value: 1
    type: integer
    min: 0
    max: 10
    label: Refinement levels
    help: Each level halves the cells where the flow needs it; 0 keeps the mesh fixed.
    group: Mesh

geometry:
  kind: drawn
  dimensions: 2
  axisymmetric: true
  cells: cells

sketch:
  shapes: []

mesh:
  levels: levels

physics:
  model: perfect-gas

boundaries: {}

numerics:
  limiterConstant: 3

run:
  kind: steady

results:
  peakMach: { measure: maximum, field: mach, label: Peak Mach number }
  peakPressure: { measure: maximum, field: pressure, label: Peak pressure }
  peakTemperature: { measure: maximum, field: temperature, label: Peak temperature }
  massImbalance: { measure: massImbalance, label: Mass imbalance }
