// Hydrogen in one step, as a CHEMKIN file with made-up rates and constant heat capacities.

const fortran = (value: number) =>
  value
    .toExponential(8)
    .replace(/e([+-])(\d)$/, 'E$10$2')
    .padStart(15);

/** With cp/R, the enthalpy of formation in kJ/mol, and s/R at 298.15 K. */
function thermo(name: string, atoms: string, cp: number, formation: number, entropy: number) {
  const fit = [
    cp,
    0,
    0,
    0,
    0,
    formation / 8.31446e-3 - cp * 298.15,
    entropy - cp * Math.log(298.15),
  ];
  const numbers = [...fit, ...fit].map(fortran);
  const rows = [0, 5, 10].map((first) => numbers.slice(first, first + 5).join(''));
  const heading = `${name.padEnd(24)}${atoms.padEnd(20)}G   200.000  4000.000 1000.00`;
  return [heading, ...rows].map((row, n) => `${row.padEnd(79)}${n + 1}`).join('\n');
}

export const HYDROGEN_MECHANISM = `ELEMENTS H O N END
SPECIES H2 O2 H2O N2 END
THERMO
   200.000  1000.000  4000.000
${thermo('H2', 'H   2', 3.7, 0, 15.7)}
${thermo('O2', 'O   2', 4.2, 0, 24.7)}
${thermo('H2O', 'H   2O   1', 5.2, -241.8, 22.7)}
${thermo('N2', 'N   2', 4, 0, 23)}
END
TRANSPORT
H2   1   38.0  2.920  0.0    0.79  280.0
O2   1  107.4  3.458  0.0    1.60    3.8
H2O  2  572.4  2.605  1.844  0.0     4.0
N2   1   97.5  3.621  0.0    1.76    4.0
END
REACTIONS
2H2 + O2 => 2H2O    1.0E13  0.0  20000.
  FORD / H2 1.0 /
END
`;
