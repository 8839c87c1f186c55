title: "V8: Ringleb's transonic flow on an embedded mesh"
group: geometry
tier: standard
source: >-
  The exact solution of Ringleb (1940), as in Sachdev (2007), section 4.1.1, who measured the orders
  1.93 and 1.81. The limits are 1.8 and 1.7.
like: ringleb
case:
  mesh: { type: embedded }
runs:
  walls10: { set: { cells: 10 } }
  walls20: { set: { cells: 20 } }
  walls40: {}
  walls80: { set: { cells: 80 } }
measures:
  mean: { field: density, exact: 'density(speed(x, y))', norm: L1 }
  rms: { field: density, exact: 'density(speed(x, y))', norm: L2 }
  checkPoint: { field: density, at: [-0.854349, 1.969027] }
checks:
  - name: L1 order from 10² to 80²
    computed: 2 * log(walls10_mean / walls80_mean) / log(walls80_cellCount / walls10_cellCount)
    expected: 2
    tolerance: 0.2
  - name: L2 order from 10² to 80²
    computed: 2 * log(walls10_rms / walls80_rms) / log(walls80_cellCount / walls10_cellCount)
    expected: 2
    tolerance: 0.3
  - name: L1 order from 40² to 80²
    computed: 2 * log(walls40_mean / walls80_mean) / log(walls80_cellCount / walls40_cellCount)
    expected: 2
    tolerance: 0.2
  - name: L2 order from 40² to 80²
    computed: 2 * log(walls40_rms / walls80_rms) / log(walls80_cellCount / walls40_cellCount)
    expected: 2
    tolerance: 0.3
  - name: Density at q = 0.5 on k = 1
    for: [walls80]
    computed: checkPoint
    expected: 0.879648
    tolerance: 0.3%
