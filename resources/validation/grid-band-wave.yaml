title: The grid study's band covers a fading wave, with its time step refined too
group: viscous
tier: standard
source: >-
  A sine wave of shear that drifts and fades as exp(−νκ²t), with a mean square of 2·exp(−2νκ²t). The
  tolerance is the band.
like: dual-time
case:
  results:
    speed: { measure: volumeMean, field: speed }
    peak: { measure: maximum, field: velocityX }
runs:
  study: { gridStudy: {} }
checks:
  - { name: Peak, computed: peak, expected: 2 * exp(-4 * pi^2 * 0.02), tolerance: peak_band }
