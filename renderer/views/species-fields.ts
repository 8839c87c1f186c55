/** A mixture has two fields for each of its species. Lists offer each set as one entry. */
export const FAMILIES = { Y_: 'Mass fraction of…', X_: 'Mole fraction of…' };

export const familyOf = (name = '') =>
  Object.keys(FAMILIES).find((prefix) => name.startsWith(prefix));
