export const WALL = { type: 'slip-wall' };

/** Gas at rest in some shapes. It ends at once, so every expected value is a formula's. */
export const drawnCase = (shapes: object[], names: string[], geometry = {}, more = {}) => ({
  title: 'Drawn',
  parameters: { cells: { value: 40, type: 'integer' } },
  geometry: { kind: 'drawn', cells: 'cells', ...geometry },
  sketch: { shapes },
  physics: { model: 'perfect-gas' },
  boundaries: Object.fromEntries(names.map((name) => [name, WALL])),
  initial: { kind: 'given', density: '1 + x', pressure: '1 bar' },
  numerics: { backend: 'wasm' },
  run: { kind: 'unsteady', endTime: 0 },
  ...more,
});

export const DUCT = { kind: 'rectangle', width: 2, height: 1 };
export const DISC = {
  kind: 'circle',
  role: 'solid',
  x: 0.7,
  y: 0.5,
  radius: 0.3,
  boundary: 'disc',
};
export const GAS_ROUND_DISC = 2 - Math.PI * 0.3 ** 2;
