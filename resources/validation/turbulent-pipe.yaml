title: A turbulent pipe and channel, with each wall treatment
group: viscous
tier: standard
source: >-
  Burner case 15: the k-ω model's own one-dimensional solutions, and Prandtl's law.
template: pipe
runs:
  resolved: { set: { cells: 80, firstYPlus: 0.6, treatment: resolved } }
  blended: { set: { cells: 40, firstYPlus: 16.6 } }
  functions: { set: { cells: 32, firstYPlus: 43, treatment: wall-function } }
  slow: { set: { reynolds: 2e4 } }
  fast: { set: { reynolds: 1e7 } }
  channel:
    set: { radius: 63.5 mm, bulkSpeed: 6.653, reynolds: 55378 }
    case: { geometry: { axisymmetric: false }, boundaries: { axis: { type: slip-wall } } }
checks:
  - name: Friction factor
    for: [resolved]
    computed: frictionFactor
    expected: 0.0137
    tolerance: 4%
  - name: Friction factor
    for: [blended, functions]
    computed: frictionFactor
    expected: 0.0137
    tolerance: 8%
  - name: Bulk speed over that on the axis
    for: [resolved]
    computed: meanSpeed / centreSpeed
    expected: 0.872
    tolerance: 4%
  - name: Peak k over the friction speed squared
    for: [resolved]
    computed: peakEnergy / frictionSpeed^2
    expected: 3.2
    tolerance: 4%
  - name: Friction factor against Prandtl's law
    for: [slow, fast]
    computed: frictionFactor
    expected: prandtlFactor
    tolerance: 6%
  - name: Skin friction coefficient
    for: [channel]
    computed: frictionFactor / 4
    expected: 0.00476
    tolerance: 4%
  - name: Bulk speed over that in the middle
    for: [channel]
    computed: meanSpeed / centreSpeed
    expected: 0.899
    tolerance: 4%
