title: "V7: Traineau's duct"
group: viscous
tier: standard
source: >-
  The measurements of Traineau, Hervat and Kuentzmann (1986), quasi-one-dimensional flow, and Sachdev
  (2007), section 5.4.1.
template: traineau
measures:
  pressure1: { plot: pressure, at: 0.409 }
  pressure2: { plot: pressure, at: 0.8 }
  pressure3: { plot: pressure, at: 0.903 }
  profile1: { plot: station1, from: 0.2 }
  profile2: { plot: station2, from: 0.2 }
  profile4: { plot: station4, from: 0.2 }
  profile5: { plot: station5, from: 0.2 }
  profile6: { plot: station6, from: 0.2 }
checks:
  - name: p over that at the head end, at x/L = 0.409
    computed: pressure1
    expected: 0.943
    tolerance: 0.03
  - name: p over that at the head end, at x/L = 0.8
    computed: pressure2
    expected: 0.743
    tolerance: 0.03
  - name: p over that at the head end, at x/L = 0.903
    computed: pressure3
    expected: 0.65
    tolerance: 0.03
  - name: Largest error of u/u_c at x = 3.5 h
    computed: profile1
    expected: 0
    tolerance: 0.08
  - name: Largest error of u/u_c at x = 19 h
    computed: profile2
    expected: 0
    tolerance: 0.08
  - name: Largest error of u/u_c at x = 38 h
    computed: profile4
    expected: 0
    tolerance: 0.08
  - name: Largest error of u/u_c at x = 45.5 h
    computed: profile5
    expected: 0
    tolerance: 0.08
  - name: Largest error of u/u_c at x = 47 h
    computed: profile6
    expected: 0
    tolerance: 0.08
  - name: Head-end pressure
    computed: headPressure
    expected: 316 kPa
    tolerance: 6%
  - name: Peak Mach number, above 2.25
    computed: peakMach
    expected: 2.75
    tolerance: 0.5
