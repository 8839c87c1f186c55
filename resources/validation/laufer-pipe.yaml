title: "V11: Laufer's pipe"
group: viscous
tier: standard
source: >-
  The k-ω model's own one-dimensional solution, and the measurements of Laufer (1954).
template: pipe
case: { physics: { meanSpeed: null, pressureGradient: -23.61, viscosity: { value: 1.845e-5 } } }
runs:
  resolved: { set: { cells: 128, firstYPlus: 0.05, treatment: resolved } }
  functions: { set: { cells: 32, firstYPlus: 16, treatment: wall-function } }
measures:
  at3: { plot: profile, at: 0.3 }
  at5: { plot: profile, at: 0.5 }
  at7: { plot: profile, at: 0.7 }
  at9: { plot: profile, at: 0.9 }
  measured: { plot: profile }
  energy: { field: turbulentEnergy, at: [0.1, 0.0615] }
checks:
  - name: Speed on the axis
    for: [resolved, functions]
    computed: centreSpeed
    expected: 30.38
    tolerance: 3%
  - name: u/U at r/R = 0.3
    for: [resolved, functions]
    computed: at3
    expected: 0.983
    tolerance: 0.015
  - name: u/U at r/R = 0.5
    for: [resolved, functions]
    computed: at5
    expected: 0.952
    tolerance: 0.015
  - name: u/U at r/R = 0.7
    for: [resolved, functions]
    computed: at7
    expected: 0.901
    tolerance: 0.015
  - name: u/U at r/R = 0.9
    for: [resolved, functions]
    computed: at9
    expected: 0.793
    tolerance: 0.015
  - name: k at half the radius
    for: [resolved, functions]
    computed: energy
    expected: 2.05
    tolerance: 10%
  - name: Largest difference of u/U from the measurements
    for: [resolved, functions]
    computed: measured
    expected: 0
    tolerance: 0.045
