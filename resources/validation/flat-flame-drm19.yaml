title: The speed of a flat flame, by DRM19
group: burner
tier: standard
source: >-
  Burner case 13, with the 21 species of Kazakov and Frenklach.
template: flat-flame
data: [chemistry/drm19/mechanism.yaml]
runs:
  run: { set: { mechanism: chemistry/drm19/mechanism.yaml } }
checks:
  - name: Speed in cm/s
    computed: 100 * flameSpeed
    expected: 39.7
    tolerance: 3%
  - name: Carbon imbalance
    computed: carbonImbalance
    expected: 0
    tolerance: 0.001
