title: The grid study's band covers the pressure on a cone at Mach 2
group: core
tier: standard
source: >-
  The Taylor-Maccoll equation, solved separately: on a 15° cone the pressure is 1.566293 times that of
  the stream. The tolerance is the band.
template: ramp
runs:
  study: { set: { axisymmetric: true, levels: 0 }, gridStudy: {} }
checks:
  - {
      name: Mean pressure on the cone,
      computed: rampPressure,
      expected: 1.566293 * 101325,
      tolerance: rampPressure_band,
    }
