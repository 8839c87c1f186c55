title: Thirty random motors converge on the defaults
group: viscous
tier: standard
source: >-
  Lumped ballistics, which the head-end pressure exceeds by up to 9% in a narrow port. Kn runs from 80 to
  400, and the port has 1.5 to 10 times the area of the throat.
template: solid-motor
case:
  parameters:
    seed: { value: 1, type: integer }
  definitions:
    # The generator of Park and Miller (1988).
    wrap(n): n - 2147483647 * floor(n / 2147483647)
    next(n): wrap(16807 * n)
    draw(index, low, high): low + (high - low) * next(next(next(seed^2 * 1000 + index^3 * seed))) / 2147483647
    portOf(throat): throat * sqrt(draw(2, 1.5, 10))
  geometry:
    throatRadius: draw(1, 0.005, 0.025)
    portRadius: portOf(draw(1, 0.005, 0.025))
    caseRadius: portOf(draw(1, 0.005, 0.025)) * draw(3, 1, 2.5)
    grainLength: draw(4, 80, 400) * draw(1, 0.005, 0.025) / (2 * sqrt(draw(2, 1.5, 10)))
    exitRadius: draw(1, 0.005, 0.025) * draw(5, 1.5, 4)
    convergentLength: max(0.05, 1.25 * portOf(draw(1, 0.005, 0.025)) * draw(3, 1, 2.5))
    divergentLength: max(0.05, 2.5 * draw(1, 0.005, 0.025) * (draw(5, 1.5, 4) - 1))
runs:
  m1: { set: { seed: 1 } }
  m2: { set: { seed: 2 } }
  m3: { set: { seed: 3 } }
  m4: { set: { seed: 4 } }
  m5: { set: { seed: 5 } }
  m6: { set: { seed: 6 } }
  m7: { set: { seed: 7 } }
  m8: { set: { seed: 8 } }
  m9: { set: { seed: 9 } }
  m10: { set: { seed: 10 } }
  m11: { set: { seed: 11 } }
  m12: { set: { seed: 12 } }
  m13: { set: { seed: 13 } }
  m14: { set: { seed: 14 } }
  m15: { set: { seed: 15 } }
  m16: { set: { seed: 16 } }
  m17: { set: { seed: 17 } }
  m18: { set: { seed: 18 } }
  m19: { set: { seed: 19 } }
  m20: { set: { seed: 20 } }
  m21: { set: { seed: 21 } }
  m22: { set: { seed: 22 } }
  m23: { set: { seed: 23 } }
  m24: { set: { seed: 24 } }
  m25: { set: { seed: 25 } }
  m26: { set: { seed: 26 } }
  m27: { set: { seed: 27 } }
  m28: { set: { seed: 28 } }
  m29: { set: { seed: 29 } }
  m30: { set: { seed: 30 } }
checks:
  - name: Head-end pressure over the lumped one
    for:
      [
        m1,
        m2,
        m3,
        m4,
        m5,
        m6,
        m7,
        m8,
        m9,
        m10,
        m11,
        m12,
        m13,
        m14,
        m15,
        m16,
        m17,
        m18,
        m19,
        m20,
        m21,
        m22,
        m23,
        m24,
        m25,
        m26,
        m27,
        m28,
        m29,
        m30,
      ]
    computed: headPressure / (1740 * 5.11646e-5 * 1516.53 * kn)^(1 / 0.67)
    expected: 1.04
    tolerance: 0.05
