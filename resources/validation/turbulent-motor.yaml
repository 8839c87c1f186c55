title: 'V2: the turbulent motor, gas only'
group: viscous
tier: standard
source: >-
  Quasi-one-dimensional ballistics, and Sachdev (2007), section 5.4.2.
template: solid-motor
runs:
  run:
    set:
      {
        flow: turbulent,
        portRadius: 31.75 mm,
        caseRadius: 31.75 mm,
        grainLength: 208.75 mm,
        throatRadius: 10.15 mm,
      }
checks:
  - name: Head-end pressure
    computed: headPressure
    expected: 2.134 MPa
    tolerance: 3%
  - name: Exit Mach number, above 3
    computed: exitMach
    expected: 3.2
    tolerance: 0.2
  - name: Mass imbalance
    computed: massImbalance
    expected: 0
    tolerance: 0.001
