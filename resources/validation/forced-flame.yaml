title: A forced coflow flame
group: burner
tier: standard
source: >-
  Burner case 17: the flame must answer at the 20 Hz of its forcing, over four periods on an adaptive
  mesh, and BDF2 must be of second order. The heat release is no measure of that: at these steps it changes by
  only 1 part in 10⁵, and at first order.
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
  - name: Order in time of the flame height
    computed: log((coarse_flameHeight - medium_flameHeight) / (medium_flameHeight - fine_flameHeight)) / log(2)
    expected: 2
    tolerance: 0.25
  - name: Order in time of the peak temperature
    computed: log((coarse_peakTemperature - medium_peakTemperature) / (medium_peakTemperature - fine_peakTemperature)) / log(2)
    expected: 2
    tolerance: 0.25
