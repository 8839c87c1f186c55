title: The Sydney bluff-body flame
group: burner
tier: standard
source: >-
  Burner case 16: the computation of Gao (2008), chapter 6. The measured flame has 1120 K at the point in
  the wake. On 10,000 cells ours has 1340 K there, which is out of the range, towards the measurement.
template: bluff-body-burner
measures:
  inWake: { plot: temperature, at: 0.4 }
checks:
  - name: Peak temperature
    computed: peakTemperature
    expected: 2180
    tolerance: 120
  - name: Temperature at 1.92 D and 0.4 R
    computed: inWake
    expected: 1620
    tolerance: 250
  - name: Carbon imbalance
    computed: carbonImbalance
    expected: 0
    tolerance: 0.001
  - name: Energy imbalance
    computed: energyImbalance
    expected: 0
    tolerance: 0.001
