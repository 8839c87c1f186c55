title: "V10: Blasius's boundary layer"
group: viscous
tier: standard
source: >-
  Blasius's solution, at Mach 0.2 and Re = 10,000. Also burner case 14.
template: flat-plate
runs:
  run: { set: { cells: 192 } }
measures:
  friction: { plot: friction, at: 8000 }
  first: { plot: profile, at: 1 }
  second: { plot: profile, at: 2 }
  third: { plot: profile, at: 3 }
checks:
  - name: Cf·√Re at Re = 8000
    computed: friction * sqrt(8000)
    expected: 0.6641
    tolerance: 3%
  - name: u/U at η = 1
    computed: first
    expected: 0.4606
    tolerance: 0.01
  - name: u/U at η = 2
    computed: second
    expected: 0.8167
    tolerance: 0.01
  - name: u/U at η = 3
    computed: third
    expected: 0.9691
    tolerance: 0.01
