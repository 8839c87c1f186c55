// Exact derivatives of traced values, by the chain rule in forward mode. A select picks the
// derivative of its own branch, so a branch that is not taken may be undefined.
import { asNumber, record, Term } from './graph.ts';
import { add, choose, divide, less, multiply, negate, subtract } from './operators.ts';
import { countUses } from './term-writer.ts';

type Slope = Term | number;

const either = (condition: unknown, a: Slope, b: Slope) =>
  choose(
    condition,
    () => a,
    () => b,
  ) as Slope;

/** Constants as plain numbers, which the operators can fold. */
const plain = (term: Term) => (term.operation === 'constant' ? term.value : term);

function chainRule(term: Term, slopeOf: (operand: Term) => Slope): Slope {
  const { operation, operands } = term;
  if (operation === 'select')
    return either(operands[0], slopeOf(operands[1]), slopeOf(operands[2]));
  const [a, b] = operands.map(plain);
  const [da, db] = operands.map(slopeOf);
  if (!da && !db) return 0;
  switch (operation) {
    case 'add':
      return add(da, db);
    case 'subtract':
      return subtract(da, db);
    case 'multiply':
      return add(multiply(da, b), multiply(a, db));
    case 'divide':
      return multiply(subtract(da, multiply(term, db)), divide(1, b));
    case 'negate':
      return negate(da);
    case 'abs':
      // At the kink, the mean of the two sides.
      return multiply(either(less(a, 0), -1, either(less(0, a), 1, 0)), da);
    case 'sqrt':
      return multiply(either(less(0, a), divide(0.5, term), 0), da);
    case 'min':
      return either(less(b, a), db, da);
    case 'max':
      return either(less(a, b), db, da);
    case 'exp':
      return multiply(term, da);
    case 'log':
      return multiply(divide(1, a), da);
    case 'sin':
      return multiply(record('cos', a), da);
    case 'cos':
      return multiply(negate(record('sin', a)), da);
    default:
      // Conditions and roundings are constant between their jumps.
      return 0;
  }
}

const hubs = new WeakSet<Term>();

/**
 * Marks a value that depends on many variables and that much depends on, as a mixture's density does.
 * Derivatives go through it once, and stay as sparse as they are without it.
 */
export function hub(value: number): number {
  const term: unknown = value;
  if (term instanceof Term) hubs.add(term);
  return value;
}

/** With respect to one term, while some others are held still. */
function slopesBy(variable: unknown, held: readonly Term[] = []) {
  const slopes = new Map<unknown, Slope>([
    ...held.map((term) => [term, 0] as const),
    [variable, 1],
  ]);
  return function slopeOf(value: Slope): Slope {
    if (!(value instanceof Term)) return 0;
    const slope = slopes.get(value) ?? chainRule(value, slopeOf);
    slopes.set(value, slope);
    return slope;
  };
}

/** While tracing: for each variable, the derivatives of all values with respect to it. */
export function jacobianColumns(values: readonly number[], variables: readonly number[]) {
  const terms = (values as readonly unknown[]).filter((value) => value instanceof Term);
  const passed = [...countUses(terms).keys()].filter((term) => hubs.has(term));
  const throughHubs = passed.map((term) => values.map(slopesBy(term, passed)));
  return variables.map((variable) => {
    const ofHubs = passed.map(slopesBy(variable));
    return values
      .map(slopesBy(variable, passed))
      .map((direct, row) =>
        asNumber(
          ofHubs.reduce(
            (total, slope, n) => add(total, multiply(throughHubs[n][row], slope)),
            direct,
          ),
        ),
      );
  });
}
