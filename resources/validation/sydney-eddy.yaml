title: The eddy behind the Sydney bluff body
group: burner
tier: long
source: >-
  Burner case 16: 1 diameter measured, and 0.8 to 1 as Gao (2008) computes it. This case fails: the eddy
  is 1.12 diameters long on 4,400 cells, and 1.23 on 40,000.
template: sydney-air-jet
checks:
  - name: 'End of the recirculation, in diameters'
    computed: recirculationLength / 0.05
    expected: 0.95
    tolerance: 0.2
