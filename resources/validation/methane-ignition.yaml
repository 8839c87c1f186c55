title: Ignition of methane
group: burner
tier: standard
source: >-
  Burner case 3: Cantera's delays to a rise of 500 K with GRI-Mech 3.0, and an independent calculation
  with DRM19.
template: ignition
data: [chemistry/gri30/gri30.yaml, chemistry/drm19/mechanism.yaml]
case:
  results:
    ignitionDelay: { formula: finalTemperature - temperature - 500 }
runs:
  gri1200: { set: { mechanism: chemistry/gri30/gri30.yaml, temperature: 1200, endTime: 50 ms } }
  gri1400: { set: { mechanism: chemistry/gri30/gri30.yaml, temperature: 1400, endTime: 4 ms } }
  drm1200: { set: { mechanism: chemistry/drm19/mechanism.yaml, temperature: 1200, endTime: 50 ms } }
  drm1400: { set: { mechanism: chemistry/drm19/mechanism.yaml, temperature: 1400, endTime: 4 ms } }
checks:
  - name: Delay in ms, GRI-Mech, 1200 K
    computed: 1000 * gri1200_ignitionDelay
    expected: 45.47
    tolerance: 1%
  - name: Delay in ms, GRI-Mech, 1400 K
    computed: 1000 * gri1400_ignitionDelay
    expected: 3.431
    tolerance: 1%
  - name: Delay in ms, DRM19, 1200 K
    computed: 1000 * drm1200_ignitionDelay
    expected: 37.01
    tolerance: 1%
  - name: Delay in ms, DRM19, 1400 K
    computed: 1000 * drm1400_ignitionDelay
    expected: 3.579
    tolerance: 1%
