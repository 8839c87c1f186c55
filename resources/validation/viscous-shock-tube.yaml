title: A shock tube with viscosity, in 2D and 3D
group: viscous
tier: standard
source: >-
  Burner case 14, and the exact Riemann solution for pressure and density ratios of 10: p* = 2.848 p and
  u* = 0.8212 c, of the gas ahead.
case:
  parameters:
    dimensions: { value: 2, type: integer }
  geometry:
    kind: blocks
    blocks:
      - corners: [[0, 0], [10 m, 0], [10 m, 1 m], [0, 1 m]]
        cells: [128, 4]
        sides: { left: ends, right: ends, bottom: walls, top: walls }
  thirdDimension: { dimensions: dimensions, depth: 1 m }
  physics: { model: perfect-gas, flow: laminar }
  boundaries: { ends: { type: open }, walls: { type: slip-wall } }
  initial:
    kind: given
    pressure: 101325 Pa
    density: 1.225
    regions: [{ where: x < 5, pressure: 1013250 Pa, density: 12.25 }]
  run: { kind: unsteady, endTime: 6.1 ms }
runs:
  plane: {}
  solid: { set: { dimensions: 3 } }
measures:
  pressure: { field: pressure, meanWhere: x > 5.5 and x < 7.5 }
  speed: { field: velocityX, meanWhere: x > 5.5 and x < 7.5 }
checks:
  - name: Pressure behind the shock
    for: [plane, solid]
    computed: pressure / 101325
    expected: 2.848
    tolerance: 1%
  - name: Speed behind the shock
    for: [plane, solid]
    computed: speed / 340.294
    expected: 0.8212
    tolerance: 1%
  - name: 3D against 2D
    computed: solid_pressure
    expected: plane_pressure
    tolerance: 0.05%
