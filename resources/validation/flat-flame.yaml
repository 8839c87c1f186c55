title: The speed of a flat flame, by global steps
group: burner
tier: standard
source: >-
  Burner case 13: an independent, grid-converged calculation of the flame of Gao (2008), section 5.4.
template: flat-flame
runs:
  oneStep: {}
  lean: { set: { equivalenceRatio: 0.8 } }
  fractional: { set: { scheme: methane-fractional } }
  twoStep: { set: { scheme: methane-two-step } }
  schmidt:
    case:
      { physics: { diffusion: schmidt, schmidt: 1, schmidtNumbers: 'CH4:0.73, O2:0.8, H2O:0.66' } }
  unity:
    case: { physics: { diffusion: schmidt, schmidt: 1 } }
checks:
  - name: 'Speed in cm/s, one step'
    computed: 100 * oneStep_flameSpeed
    expected: 45.6
    tolerance: 3%
  - name: 'Speed in cm/s, one step at φ = 0.8'
    computed: 100 * lean_flameSpeed
    expected: 26.3
    tolerance: 3%
  - name: 'Speed in cm/s, fractional orders'
    computed: 100 * fractional_flameSpeed
    expected: 39.0
    tolerance: 3%
  - name: 'Speed in cm/s, two steps'
    computed: 100 * twoStep_flameSpeed
    expected: 45.8
    tolerance: 3%
  - name: 'Speed in cm/s, Schmidt numbers by species'
    computed: 100 * schmidt_flameSpeed
    expected: 47.8
    tolerance: 3%
  - name: 'Speed in cm/s, all Schmidt numbers 1'
    computed: 100 * unity_flameSpeed
    expected: 56.2
    tolerance: 3%
  - name: Temperature behind one step
    computed: oneStep_peakTemperature
    expected: 2326.9
    tolerance: 2
