title: A steady coflow flame
group: burner
tier: standard
source: >-
  Burner case 17, the flame of Northrup and Groth (2013). They give only figures, so the checks are the
  stoichiometric 2240 K, the balances, and the lower heating value of methane, 50.03 MJ/kg. The run
  converges only once its residuals have fallen four orders.
template: coflow-burner
case:
  results:
    fuelFlow: { measure: massFlow, boundary: fuel }
checks:
  - name: 'Peak temperature, at most 100 K below 2240 K'
    computed: peakTemperature
    expected: 2190
    tolerance: 50
  - name: Carbon imbalance
    computed: carbonImbalance
    expected: 0
    tolerance: 0.001
  - name: Hydrogen imbalance
    computed: hydrogenImbalance
    expected: 0
    tolerance: 0.001
  - name: Energy imbalance
    computed: energyImbalance
    expected: 0
    tolerance: 0.001
  - name: 'Heat release per fuel, in MJ/kg'
    computed: -heatRelease / (0.5149e6 * fuelFlow)
    expected: 50.03
    tolerance: 0.2%
