// Every curve that model space shows, with its blocks expanded.
import { errorAt, InputError } from '../../case/problem.ts';
import { reportProgress } from '../../case/progress.ts';
import { beyondLimit, LIMITS } from '../limits.ts';
import { quoted } from '../points/lines.ts';
import { curveOf } from './curves.ts';
import { FINEST_TURN } from './flatten.ts';
import { copyPlacement, placed, UNMOVED, within, type Placement } from './placement.ts';
import { damaged, type DxfRecord } from './records.ts';
import { nameIn, tooManyEntities, type Sections } from './sections.ts';

export interface SpaceCurve {
  points: number[][];
  layer: string;
  isGuide: boolean;
  isCentreLine: boolean;
}

const CENTRE_LINE_TYPE = /cent(er|re)|dashdot|mitte|achse|iso(04|08|10)/i;
const CENTRE_LAYER =
  /(?<![a-z])(cent(er|re)[ _-]?(line|mark)|cent(er|re)s?$|cl$|axis|axes|achse|mittellinie|symmetry)/i;
const NOTE_LAYER =
  /(?<![a-z])(construction|dims?(?![a-z])|dimension|bema(ss|ß)|anno|defpoints|title|border|frame$|rahmen|hatch|text|notes?$)/i;

/** A block that is stretched more than this along one axis gets no finer for it. */
const MOST_STRETCH = 16;

const copiesOf = (insert: DxfRecord) =>
  [70, 71].map((code) => Math.max(1, Math.floor(insert.number(code))));

/** Counts without expanding, so that a huge array or a block within itself is refused at once. */
function countEntities({ blocks, entities }: Sections): number {
  const known = new Map<string, { count: number; depth: number }>();
  function measure(list: DxfRecord[], outer: string[]) {
    const total = { count: list.length, depth: 0 };
    for (const insert of list.filter(({ type }) => type === 'INSERT')) {
      const name = nameIn(insert);
      const refusal = (code: string, message: string) =>
        new InputError(
          errorAt(insert.place, code, message, 'Explode the block, and export again.'),
        );
      const block = `Block ${quoted(insert.text(2) ?? '')}`;
      if (outer.includes(name)) throw refusal('dxf/recursive-block', `${block} contains itself.`);
      if (outer.length + (known.get(name)?.depth ?? 0) >= LIMITS.blockNesting) {
        const message = `${block} is nested deeper than the limit of ${LIMITS.blockNesting} blocks.`;
        throw refusal('file/too-large', message);
      }
      const inner = known.get(name) ?? measure(blocks.get(name)?.entities ?? [], [...outer, name]);
      known.set(name, inner);
      const [columns, rows] = copiesOf(insert);
      total.count += columns * rows * Math.max(1, inner.count);
      total.depth = Math.max(total.depth, inner.depth + 1);
      if (total.count > LIMITS.entities) throw tooManyEntities(insert.place);
    }
    return total;
  }
  return measure(entities, []).count;
}

function turnUnder({ axes }: Placement) {
  const [a, b] = axes.map((axis) => Math.hypot(...axis));
  return FINEST_TURN / Math.min(MOST_STRETCH, Math.ceil(Math.max(a / b, b / a) - 1e-6) || 1);
}

export function expand(sections: Sections) {
  const total = countEntities(sections);
  const curves: SpaceCurve[] = [];
  const skipped = new Map<string, number>();
  const flattened = new Map<DxfRecord, { turn: number; points: number[][] }>();
  let [visited, pointCount] = [0, 0];

  function hiddenAs(entity: DxfRecord, layer?: DxfRecord) {
    if (entity.number(67) === 1) return 'in paper space';
    if (entity.number(60) === 1) return 'invisible';
    // A block's entities on other layers still show when the block's own is only switched off.
    const isOff = (layer?.number(62) ?? 0) < 0 && entity.type !== 'INSERT';
    return isOff || layer?.hasFlag(1) ? 'on a hidden layer' : undefined;
  }

  function pointsOf(entity: DxfRecord, placement: Placement) {
    const turn = turnUnder(placement);
    const known = flattened.get(entity);
    const points = known?.turn === turn ? known.points : curveOf(entity)?.(entity, turn);
    if (!points || placement === UNMOVED) return points;
    flattened.set(entity, { turn, points });
    return points.map((point) => placed(placement, point));
  }

  /** Gives the kind under which the entity is skipped, if it is. */
  function add(entity: DxfRecord, placement: Placement, outerLayer: string): string | undefined {
    const own = entity.text(8) ?? '0';
    const layer = own === '0' ? outerLayer : own;
    const style = sections.layers.get(layer.toUpperCase());
    const hidden = hiddenAs(entity, style);
    if (hidden) return hidden;
    if (entity.type === 'INSERT') {
      const block = sections.blocks.get(nameIn(entity));
      if (!block) return 'INSERT of a missing block';
      const [columns, rows] = copiesOf(entity);
      for (let n = 0; n < columns * rows; n++) {
        const copy = copyPlacement(entity, block.base, n % columns, Math.floor(n / columns));
        addAll(block.entities, within(placement, copy), layer);
      }
      return undefined;
    }
    const points = pointsOf(entity, placement);
    if (!points) return entity.type;
    if (!points.every(([x, y, z]) => Math.abs(x) + Math.abs(y) + Math.abs(z) < 1e100)) {
      throw damaged(entity.place, `This ${entity.type} has a point at infinity.`);
    }
    if ((pointCount += points.length) > LIMITS.curvePoints) {
      const remedy = 'Export only the outline that you need.';
      throw beyondLimit(entity.place, LIMITS.curvePoints, 'points along its curves', remedy);
    }
    const lineType = /^(BYLAYER)?$/.test(nameIn(entity, 6)) ? style?.text(6) : entity.text(6);
    const isCentreLine = CENTRE_LINE_TYPE.test(lineType ?? '') || CENTRE_LAYER.test(layer);
    if (points.length < 2) return 'without length';
    curves.push({ points, layer, isCentreLine, isGuide: isCentreLine || NOTE_LAYER.test(layer) });
    return undefined;
  }

  function addAll(entities: DxfRecord[], placement: Placement, layer: string) {
    for (const entity of entities) {
      const kind = add(entity, placement, layer);
      if (kind !== undefined) skipped.set(kind, (skipped.get(kind) ?? 0) + 1);
      if (++visited % 500 === 0) reportProgress('Tracing curves', visited / total);
    }
  }

  addAll(sections.entities, UNMOVED, '0');
  return { curves, skipped };
}
