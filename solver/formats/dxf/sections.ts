// What the sections of a DXF file hold: its unit, layers, blocks and entities.
import { beyondLimit, LIMITS } from '../limits.ts';
import { damaged, readRecords, type DxfRecord } from './records.ts';

export interface Block {
  base: number[];
  entities: DxfRecord[];
}

/** Names of layers and blocks are in upper case, as CAD programs ignore their case. */
export interface Sections {
  /** The value of $INSUNITS, or 0. */
  unitCode: number;
  layers: Map<string, DxfRecord>;
  blocks: Map<string, Block>;
  entities: DxfRecord[];
}

export const nameIn = (record: DxfRecord, code = 2) => record.text(code)?.toUpperCase() ?? '';

export const tooManyEntities = (place: string) =>
  beyondLimit(
    place,
    LIMITS.entities,
    'entities, counting every copy of a block',
    'Export only the outline that you need.',
  );

export function readSections(bytes: Uint8Array, name: string): Sections {
  const sections: Sections = { unitCode: 0, layers: new Map(), blocks: new Map(), entities: [] };
  const state = { section: '', hasEntities: false };
  let list: DxfRecord[] | undefined;
  readRecords(bytes, name, (record) => {
    const { type } = record;
    if (type === 'SECTION') {
      state.section = nameIn(record);
      list = state.section === 'ENTITIES' ? sections.entities : undefined;
      const at = record.values.indexOf('$INSUNITS');
      if (at >= 0 && record.codes[at + 1] === 70) sections.unitCode = record.numberAt(at + 1);
    } else if (type === 'ENDSEC' || type === 'EOF') {
      state.hasEntities ||= state.section === 'ENTITIES';
      list = undefined;
    } else if (type === 'LAYER') sections.layers.set(nameIn(record), record);
    else if (type === 'BLOCK') {
      list = [];
      sections.blocks.set(nameIn(record), { base: record.point(10), entities: list });
    } else if (type === 'VERTEX') {
      const polyline = list?.at(-1);
      if (polyline) (polyline.vertices ??= []).push(record);
    } else if (type !== 'ENDBLK' && type !== 'SEQEND') list?.push(record);
    if (sections.entities.length > LIMITS.entities) throw tooManyEntities(name);
  });
  if (state.hasEntities) return sections;
  throw damaged(name, 'The file ends before its list of entities does, so it was cut short.');
}
