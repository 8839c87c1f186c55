title: The Sydney bluff body with a jet of ethylene
group: burner
tier: standard
source: >-
  Burner case 16: the measured mixture fraction of the flow B4C1.
template: sydney-ethylene-jet
measures:
  near: { plot: axis, at: 0.61 }
  far: { plot: axis, at: 1.01 }
checks:
  - name: Mixture fraction on the axis at 30.5 mm
    computed: near
    expected: 0.69
    tolerance: 25%
  - name: Mixture fraction on the axis at 50.5 mm
    computed: far
    expected: 0.45
    tolerance: 25%
  - name: Carbon imbalance
    computed: carbonImbalance
    expected: 0
    tolerance: 0.001
