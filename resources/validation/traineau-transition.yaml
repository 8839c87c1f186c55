title: "V7: Traineau's profile in transition, which the model misses"
group: viscous
tier: long
source: >-
  The measurements of Traineau, Hervat and Kuentzmann (1986). The computed flow turns turbulent later
  than the measured one, on this mesh as on one with a quarter of its cells.
template: traineau
runs:
  run: { set: { cells: 256 } }
measures:
  profile: { plot: station3, from: 0.2 }
checks:
  - { name: Largest error of u/u_c at x = 28.5 h, computed: profile, expected: 0, tolerance: 0.08 }
