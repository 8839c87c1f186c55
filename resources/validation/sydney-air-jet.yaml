title: The Sydney bluff body with a jet of air
group: burner
tier: standard
source: 'Burner case 16: three sets of measurements of the flow B4C1.'
template: sydney-air-jet
measures:
  near: { plot: axis, at: 0.6 }
  far: { plot: axis, at: 1 }
checks:
  - name: 'Speed on the axis at 0.6 D, within 25% of 44 to 49 m/s'
    computed: near
    expected: 47.125
    tolerance: 14.125
  - name: 'Speed on the axis at 1 D, within 25% of 20 to 24 m/s'
    computed: far
    expected: 22.5
    tolerance: 7.5
  - name: Strongest backflow
    computed: backflow
    expected: -7
    tolerance: 25%
