/**
 * $invert for a large block: Gauss-Jordan elimination in place, on its columns. Each step calls the
 * next and then undoes its own swap, so that the stack remembers the pivots.
 */
export function invertInLoops(size: number, width: number, type: string): string {
  const [column, whole] = [8 * width, 8 * width * size];
  const get = (local: string) => `local.get $${local}`;
  const plus = (local: string, by: number | string) =>
    `${get(local)} ${typeof by === 'number' ? `${type}.const ${by}` : get(by)} ${type}.add`;
  const eachColumn = (first: string, body: string) => `
    ${get(first)} local.set $other
    loop ${body} ${plus('other', column)} local.tee $other ${plus('a', whole)} ${type}.lt_u br_if 0 end`;
  const eachPair = (body: (offset: string) => string) =>
    Array.from({ length: width / 2 }, (_, pair) => body(`offset=${16 * pair}`)).join('\n');

  const findPivot = eachColumn(
    'own',
    `${plus('other', 'row')} f64.load f64.abs local.tee $value ${get('largest')} f64.gt
     if ${get('value')} local.set $largest ${get('other')} local.set $pivot end`,
  );
  const swapColumns = eachPair(
    (at) =>
      `${get('own')} ${get('pivot')} v128.load ${at} ${get('pivot')} ${get('own')} v128.load ${at} v128.store ${at} v128.store ${at}`,
  );
  /** Takes a column's entry in the pivot's row as the factor, and leaves a number there. */
  const takeFactor = (of: string, left: number) =>
    `${plus(of, 'row')} v128.load64_splat local.set $factor ${plus(of, 'row')} f64.const ${left} f64.store`;
  const normalise = `${takeFactor('own', 1)}
    v128.const f64x2 1 1 ${get('factor')} f64x2.div local.set $factor
    ${eachPair((at) => `${get('own')} ${get('own')} v128.load ${at} ${get('factor')} f64x2.mul v128.store ${at}`)}`;
  const eliminate = eachColumn(
    'a',
    `${get('other')} ${get('own')} ${type}.ne if
      ${takeFactor('other', 0)}
      ${eachPair((at) => `${get('other')} ${get('own')} v128.load ${at} ${get('factor')} ${get('other')} v128.load ${at} f64x2.relaxed_nmadd v128.store ${at}`)}
    end`,
  );
  const swapRows = eachColumn(
    'a',
    `${plus('other', 'row')} ${plus('other', 'pivot')} f64.load ${plus('other', 'pivot')} ${plus('other', 'row')} f64.load f64.store f64.store`,
  );

  return `(func $eliminate (param $a ${type}) (param $own ${type}) (param $row ${type})
      (local $other ${type}) (local $pivot ${type}) (local $value f64) (local $largest f64) (local $factor v128)
      ${get('own')} local.set $pivot
      ${findPivot} ${swapColumns} ${normalise} ${eliminate}
      ${get('row')} ${type}.const ${8 * (size - 1)} ${type}.lt_u
      if ${get('a')} ${plus('own', column)} ${plus('row', 8)} call $eliminate end
      ${get('pivot')} ${get('a')} ${type}.sub ${type}.const ${width} ${type}.div_u local.set $pivot
      ${swapRows})
    (func $invert (param $a ${type}) (param $b ${type}) (param $c ${type})
      ${get('a')} ${get('a')} ${type}.const 0 call $eliminate)`;
}
