title: 'N1: a cylinder at Re = 30, at second order'
group: viscous
tier: standard
source: >-
  Ivan and Groth's drag coefficient on their finest mesh, and the length of the eddies that Coutanceau
  and Bouard (1977) measured.
template: cylinder
measures:
  inside: { plot: wake, at: 1.45 }
  beyond: { plot: wake, at: 1.65 }
checks:
  - name: Drag coefficient
    computed: dragCoefficient
    expected: 1.7541
    tolerance: 3%
  - name: Length of the eddies
    computed: 1.45 + 0.2 * inside / (inside - beyond)
    expected: 1.55
    tolerance: 5%
