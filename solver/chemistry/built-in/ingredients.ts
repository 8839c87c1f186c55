/** Something that a propellant is made of. */
export interface Ingredient {
  name: string;
  title: string;
  formula: string;
  /** In J/kmol, as it is stored: from the elements at 298.15 K. */
  enthalpy: number;
}

/** With the enthalpy in kJ/mol. All are at 298.15 K unless the title says otherwise. */
const ROWS: [name: string, title: string, formula: string, enthalpy: number][] = [
  // McBride, Zehe and Gordon (2002), as the database of NASA's CEA has them.
  ['O2(L)', 'Liquid oxygen, 90.17 K', 'O2', -12.979],
  ['N2O4(L)', 'Dinitrogen tetroxide', 'N2O4', -17.549],
  ['H2O2(L)', 'Hydrogen peroxide', 'H2O2', -187.78],
  ['HNO3(L)', 'Nitric acid', 'HNO3', -173.013],
  ['H2(L)', 'Liquid hydrogen, 20.27 K', 'H2', -9.012],
  ['CH4(L)', 'Liquid methane, 111.64 K', 'CH4', -89.233],
  ['C3H8(L)', 'Liquid propane, 231.08 K', 'C3H8', -128.228],
  ['NH3(L)', 'Liquid ammonia, 239.72 K', 'NH3', -71.555],
  ['RP-1', 'Rocket kerosene', 'CH1.95', -24.7177],
  ['Jet-A', 'Jet fuel', 'C12H23', -303.403],
  ['ethanol', 'Ethanol', 'C2H6O', -277.51],
  ['methanol', 'Methanol', 'CH4O', -238.91],
  ['hydrazine', 'Hydrazine', 'N2H4', 50.38],
  ['MMH', 'Monomethylhydrazine', 'CH6N2', 54.2],
  ['UDMH', 'Unsymmetrical dimethylhydrazine', 'C2H8N2', 48.9],
  ['water', 'Liquid water', 'H2O', -285.83],
  ['AP', 'Ammonium perchlorate', 'NH4ClO4', -295.767],
  ['AN', 'Ammonium nitrate', 'N2H4O3', -365.6],
  ['KNO3', 'Potassium nitrate', 'KNO3', -494],
  ['Al', 'Aluminium', 'Al', 0],
  ['Al2O3', 'Alumina', 'Al2O3', -1675.7],
  ['graphite', 'Graphite', 'C', 0],
  ['polyethylene', 'Polyethylene', 'CH2', -25.6],
  // The card for R-45 in RocketCEA: 1200 cal/mol.
  ['HTPB', 'Hydroxyl-terminated polybutadiene, R-45', 'C7.3165H10.336O0.1063', 5.0208],
  // The NIST Chemistry WebBook, as the Python package chemicals tabulates it.
  ['sorbitol', 'Sorbitol', 'C6H14O6', -1353.7],
  ['sucrose', 'Sucrose', 'C12H22O11', -2221.2],
];

export const INGREDIENTS: readonly Ingredient[] = ROWS.map(([name, title, formula, enthalpy]) => ({
  name,
  title,
  formula,
  enthalpy: enthalpy * 1e6,
}));
