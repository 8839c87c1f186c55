title: The speed of a flat flame, by GRI-Mech 3.0
group: burner
tier: long
source: >-
  Burner case 13, with 53 species.
template: flat-flame
data: [chemistry/gri30/gri30.yaml]
runs:
  run: { set: { mechanism: chemistry/gri30/gri30.yaml } }
checks:
  - name: Speed in cm/s
    computed: 100 * flameSpeed
    expected: 37.3
    tolerance: 3%
