title: Ignition of hydrogen
group: burner
tier: standard
source: >-
  Burner case 4: Cantera's example of a reactor at constant pressure, and an independent calculation.
template: ignition
data: [chemistry/h2o2.yaml]
runs:
  run:
    set:
      {
        mechanism: chemistry/h2o2.yaml,
        mixture: 'H2:2, O2:1, N2:4',
        temperature: 1001,
        endTime: 1 ms,
      }
checks:
  - name: Delay in ms
    computed: 1000 * ignitionDelay
    expected: 0.314
    tolerance: 1%
  - name: Temperature at 1 ms
    computed: finalTemperature
    expected: 2665.6
    tolerance: 1
