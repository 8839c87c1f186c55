title: The motor revolved into a whole body and a sector
group: motor
tier: standard
source: >-
  An axisymmetric flow solves the 3D equations too. The head-end pressure of quasi-one-dimensional flow is
  2.993 MPa, as in crv7-motor.
template: solid-motor
runs:
  plane: { set: { cells: 48, levels: 0 } }
  whole: { set: { cells: 48, levels: 0, dimensions: 3 } }
  sector: { set: { cells: 48, levels: 1, dimensions: 3, sector: 90 deg } }
checks:
  - {
      name: Head-end pressure of the whole body,
      computed: whole_headPressure,
      expected: plane_headPressure,
      tolerance: 1%,
    }
  - {
      name: Head-end pressure of the adapted sector,
      computed: sector_headPressure,
      expected: plane_headPressure,
      tolerance: 1%,
    }
  - {
      name: Thrust of the whole body,
      computed: whole_thrust,
      expected: plane_thrust,
      tolerance: 1%,
    }
  - {
      name: Thrust of the adapted sector,
      computed: sector_thrust,
      expected: plane_thrust,
      tolerance: 1%,
    }
  - {
      name: Head-end pressure,
      for: [whole],
      computed: headPressure,
      expected: 2.993 MPa,
      tolerance: 1%,
    }
