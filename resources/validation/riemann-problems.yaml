title: Exact Riemann problems, with each flux
group: core
tier: quick
source: >-
  The exact solutions of five standard shock tubes, known as Toro's tests 1 to 5. Their star states
  were solved separately, by bisection on the shock and rarefaction relations. In the collision
  the left shock creeps across the mesh and sheds ripples of about 1.5%, so that star state is
  checked by its mean between the shocks.
template: shock-tube
case:
  parameters:
    starPressure: { value: 0.30313 }
    starVelocity: { value: 0.92745 }
    starLeft: { value: 0.42632 }
    starRight: { value: 0.26557 }
    starProbe: { value: 0.6 }
  definitions:
    fan(s, d, u, p): >-
      d * max((2 + (gamma - 1) * (u - s) / sqrt(gamma * p / d)) / (gamma + 1), 1e-9) ^ (2 / (gamma - 1))
    leftOfContact(s, d, u, p, star, contact): >-
      if(starPressure > p, if(s < (star * contact - d * u) / (star - d), d, star),
      min(d, max(star, fan(s, d, u, p))))
    exactDensity(s): >-
      if(s < starVelocity,
      leftOfContact(s, leftDensity, leftVelocity, leftPressure, starLeft, starVelocity),
      leftOfContact(-s, rightDensity, -rightVelocity, rightPressure, starRight, -starVelocity))
runs:
  sodHllc: {}
  sodRoe: { case: { numerics: { flux: roe, limiter: venkatakrishnan } } }
  sodHlle: { case: { numerics: { flux: hlle, scheme: rk4 } } }
  nearVacuum:
    set:
      {
        leftVelocity: -2,
        leftPressure: 0.4,
        rightDensity: 1,
        rightVelocity: 2,
        rightPressure: 0.4,
        endTime: 0.15,
        starPressure: 0.00189,
        starVelocity: 0,
        starLeft: 0.02185,
        starRight: 0.02185,
      }
  leftBlast:
    set:
      {
        leftPressure: 1000,
        rightDensity: 1,
        rightPressure: 0.01,
        endTime: 0.012,
        starPressure: 460.894,
        starVelocity: 19.5975,
        starLeft: 0.57506,
        starRight: 5.99924,
      }
  rightBlast:
    case: { numerics: { flux: roe } }
    set:
      {
        leftPressure: 0.01,
        rightDensity: 1,
        rightPressure: 100,
        endTime: 0.035,
        starProbe: 0.45,
        starPressure: 46.095,
        starVelocity: -6.19633,
        starLeft: 5.99242,
        starRight: 0.57511,
      }
  collision:
    set:
      {
        leftDensity: 5.99924,
        leftVelocity: 19.5975,
        leftPressure: 460.894,
        rightDensity: 5.99242,
        rightVelocity: -6.19633,
        rightPressure: 46.095,
        endTime: 0.035,
        starPressure: 1691.64,
        starVelocity: 8.68975,
        starLeft: 14.2823,
        starRight: 31.0426,
      }
measures:
  pressure: { field: pressure, at: [starProbe, 0.05] }
  velocity: { field: velocityX, at: [starProbe, 0.05] }
  meanPressure: { field: pressure, meanWhere: x > 0.55 and x < 0.9 }
  meanVelocity: { field: velocityX, meanWhere: x > 0.55 and x < 0.9 }
  crossFlow: { field: velocityY, exact: 0, norm: max }
  error: { field: density, exact: exactDensity((x - split) / t), norm: L1 }
checks:
  - name: Star pressure
    for: &plateaus [sodHllc, sodRoe, sodHlle, leftBlast, rightBlast]
    computed: pressure
    expected: starPressure
    tolerance: 0.5%
  - {
      name: Star velocity,
      for: *plateaus,
      computed: velocity,
      expected: starVelocity,
      tolerance: 0.5%,
    }
  - {
      name: Mean star pressure,
      for: [collision],
      computed: meanPressure,
      expected: starPressure,
      tolerance: 0.2%,
    }
  - {
      name: Mean star velocity,
      for: [collision],
      computed: meanVelocity,
      expected: starVelocity,
      tolerance: 0.2%,
    }
  - name: Mean density error, over the largest density
    for: [sodHllc, sodRoe, sodHlle, nearVacuum, leftBlast, rightBlast, collision]
    computed: error / max(leftDensity, starLeft, starRight)
    expected: 0
    tolerance: 0.005
  - {
      name: Flow across the tube,
      for: [sodRoe],
      computed: crossFlow,
      expected: 0,
      tolerance: 1e-10 + roundOff,
    }
  - {
      name: Mass per unit section,
      for: [sodHllc],
      computed: mass,
      expected: 0.5625,
      tolerance: 10 * roundOff,
    }
