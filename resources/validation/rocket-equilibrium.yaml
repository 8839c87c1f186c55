title: Complete burning, and a hydrogen rocket
group: burner
tier: standard
source: >-
  Burner cases 2 and 6: an energy balance for methane that burns out, and example 8 of NASA's CEA.
runs: {}
equilibria:
  methane:
    only: CH4 O2 CO2 H2O N2
    reactants:
      kind: gases
      temperature: 300 K
      mixture: { by: equivalence-ratio, oxidiser: 'air', ratio: 1 }
  rocket:
    pressure: 53.3172 bar
    reactants: { kind: propellant, ingredients: 'H2(L):1, O2(L):5.55157' }
checks:
  - name: Temperature of complete burning
    computed: methane_temperature
    expected: 2326.9
    tolerance: 2
  - name: Chamber temperature
    computed: rocket_temperature
    expected: 3383.84
    tolerance: 3
  - name: Molar mass
    computed: rocket_molarMass
    expected: 12.716
    tolerance: 0.2%
  - name: c*
    computed: rocket_characteristicVelocity
    expected: 2332.3
    tolerance: 0.2%
