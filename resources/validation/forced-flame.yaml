title: A forced coflow flame
group: burner
tier: standard
source: >-
  Burner case 17: the flame must answer at the 20 Hz of its forcing, over four periods on an adaptive
  mesh, and BDF2 must be of second order.
template: forced-flame
runs:
  whole: {}
  coarse:
    set: { cells: 16, levels: 0, endTime: 20 ms, timeStep: 0.5 ms }
    case: { run: { innerDrop: 1e-5, snapshots: 1 } }
  medium:
    set: { cells: 16, levels: 0, endTime: 20 ms, timeStep: 0.25 ms }
    case: { run: { innerDrop: 1e-5, snapshots: 1 } }
  fine:
    set: { cells: 16, levels: 0, endTime: 20 ms, timeStep: 0.125 ms }
    case: { run: { innerDrop: 1e-5, snapshots: 1 } }
checks:
  - name: Period in ms
    computed: 1000 / whole_flameFrequency
    expected: 50
    tolerance: 1%
  - name: Finest level
    computed: whole_finestLevel
    expected: 1
    tolerance: 0
  - name: Order in time of the heat release
    computed: log((coarse_heatRelease - medium_heatRelease) / (medium_heatRelease - fine_heatRelease)) / log(2)
    expected: 2
    tolerance: 0.25
