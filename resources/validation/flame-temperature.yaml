title: Methane and air in equilibrium
group: burner
tier: standard
source: >-
  Burner case 1: Cantera's test of the adiabatic flame temperature with GRI-Mech 3.0, and an independent
  calculation on the same data.
data: [chemistry/gri30/gri30.yaml]
runs: {}
equilibria:
  lean:
    mechanism: chemistry/gri30/gri30.yaml
    reactants:
      kind: gases
      temperature: 300 K
      mixture: { by: equivalence-ratio, oxidiser: 'O2:21, N2:79', ratio: 0.9 }
  even:
    mechanism: chemistry/gri30/gri30.yaml
    reactants:
      kind: gases
      temperature: 300 K
      mixture: { by: equivalence-ratio, oxidiser: 'O2:21, N2:79', ratio: 1 }
checks:
  - name: Temperature at φ = 0.9
    computed: lean_temperature
    expected: 2133.79
    tolerance: 0.5
  - name: Temperature at φ = 1
    computed: even_temperature
    expected: 2225.1
    tolerance: 0.5
