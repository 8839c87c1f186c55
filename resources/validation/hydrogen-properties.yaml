title: Transport and rates in hot hydrogen and oxygen
group: burner
tier: standard
source: >-
  Burner case 5: Cantera's values for H₂:O₂:Ar = 1:1:2 in equilibrium at 2800.9 K.
template: ignition
data: [chemistry/h2o2.yaml]
case:
  physics: { flow: laminar }
  initial: { reacted: equilibrium }
  results:
    mu: { measure: volumeMean, field: viscosity }
    lambda: { measure: volumeMean, field: conductivity }
    ofHydrogen: { measure: volumeMean, field: diffusivity_H2 }
    ofWater: { measure: volumeMean, field: diffusivity_H2O }
    rho: { measure: volumeMean, field: density }
    forward1: { measure: volumeMean, field: forwardRate_1 }
    reverse1: { measure: volumeMean, field: reverseRate_1 }
    forward3: { measure: volumeMean, field: forwardRate_3 }
    reverse3: { measure: volumeMean, field: reverseRate_3 }
    forward8: { measure: volumeMean, field: forwardRate_8 }
    reverse8: { measure: volumeMean, field: reverseRate_8 }
    forward11: { measure: volumeMean, field: forwardRate_11 }
    reverse11: { measure: volumeMean, field: reverseRate_11 }
    forward15: { measure: volumeMean, field: forwardRate_15 }
    reverse15: { measure: volumeMean, field: reverseRate_15 }
    forward22: { measure: volumeMean, field: forwardRate_22 }
    reverse22: { measure: volumeMean, field: reverseRate_22 }
    forward26: { measure: volumeMean, field: forwardRate_26 }
    reverse26: { measure: volumeMean, field: reverseRate_26 }
runs:
  run:
    set:
      {
        mechanism: chemistry/h2o2.yaml,
        mixture: 'H2:1, O2:1, AR:2',
        temperature: 2800.9,
        endTime: 0,
      }
checks:
  - name: Density
    computed: rho
    expected: 0.13658
    tolerance: 0.1%
  - name: Viscosity
    computed: mu
    expected: 0.00010415
    tolerance: 2%
  - name: Conductivity
    computed: lambda
    expected: 0.16396
    tolerance: 2%
  - name: Diffusivity of H₂
    computed: ofHydrogen
    expected: 0.0036495
    tolerance: 2%
  - name: Diffusivity of H₂O
    computed: ofWater
    expected: 0.0014315
    tolerance: 2%
  - name: 'Forward rate of 2 O + M'
    computed: forward1
    expected: 0.0056821
    tolerance: 0.5%
  - name: 'Reverse rate of 2 O + M'
    computed: reverse1
    expected: 0.0056821
    tolerance: 0.5%
  - name: 'Forward rate of H2 + O'
    computed: forward3
    expected: 134.45
    tolerance: 0.5%
  - name: 'Reverse rate of H2 + O'
    computed: reverse3
    expected: 134.45
    tolerance: 0.5%
  - name: 'Forward rate of H + O2 + H2O'
    computed: forward8
    expected: 0.64778
    tolerance: 0.5%
  - name: 'Reverse rate of H + O2 + H2O'
    computed: reverse8
    expected: 0.64778
    tolerance: 0.5%
  - name: 'Forward rate of H + O2'
    computed: forward11
    expected: 142.55
    tolerance: 0.5%
  - name: 'Reverse rate of H + O2'
    computed: reverse11
    expected: 142.55
    tolerance: 0.5%
  - name: 'Forward rate of H + OH + M'
    computed: forward15
    expected: 0.13038
    tolerance: 0.5%
  - name: 'Reverse rate of H + OH + M'
    computed: reverse15
    expected: 0.13038
    tolerance: 0.5%
  - name: 'Forward rate of 2 OH (+M)'
    computed: forward22
    expected: 0.54038
    tolerance: 0.5%
  - name: 'Reverse rate of 2 OH (+M)'
    computed: reverse22
    expected: 0.54038
    tolerance: 0.5%
  - name: 'Forward rate of H2O2 + OH, a duplicate'
    computed: forward26
    expected: 7.7286
    tolerance: 0.5%
  - name: 'Reverse rate of H2O2 + OH, a duplicate'
    computed: reverse26
    expected: 7.7286
    tolerance: 0.5%
