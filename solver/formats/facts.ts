// The facts of a geometry file in words, for the command line and the import dialog.
import { counted, formatCount, formatNumber } from '../case/display.ts';
import type { GeometryFacts } from './describe.ts';
import { skippedText } from './drawing.ts';

export type Fact = [label: string, text: string];

const FORMAT_NAMES = {
  dxf: 'DXF drawing',
  points: 'Point list',
  stl: 'STL surface',
  plot3d: 'Plot3D grid',
};

const MOST_NAMES = 12;

const listOf = (names: string[]) =>
  names.slice(0, MOST_NAMES).join(', ') +
  (names.length > MOST_NAMES ? ` and ${formatCount(names.length - MOST_NAMES)} more` : '');

function contentOf(facts: GeometryFacts): Fact[] {
  if (facts.kind === 'stl') {
    return [
      ['Triangles', formatCount(facts.triangles)],
      ['Solids', listOf(facts.solids.map(({ name }) => name))],
      ['Surface', facts.openEdges === 0 ? 'closed' : counted(facts.openEdges, 'open edge')],
    ];
  }
  if (facts.kind === 'plot3d') {
    return [
      ['Layout', facts.encoding],
      ['Grid', `${facts.plane ? `2D in ${facts.plane}` : '3D'}, ${counted(facts.cells, 'cell')}`],
      [
        'Blocks',
        `${formatCount(facts.blocks.length)}, with ${counted(facts.joins.length, 'join')}`,
      ],
      ['Boundaries', listOf(facts.boundaries)],
    ];
  }
  const curves: Fact = [
    'Curves',
    `${counted(facts.loops.length, 'loop')}, ${counted(facts.chains.length, 'open chain')}`,
  ];
  return facts.kind === 'points' ? [['Points', formatCount(facts.points)], curves] : [curves];
}

export const summaryOf = (facts: GeometryFacts): Fact[] => [
  ['Format', FORMAT_NAMES[facts.kind]],
  ...contentOf(facts),
  ['Skipped', skippedText(facts.skipped ?? []) || 'nothing'],
];

/** A line for each loop, solid or block. */
export function detailsOf(facts: GeometryFacts): Fact[] {
  const measure = (value: number) => formatNumber(value, 6);
  if (facts.kind === 'stl') {
    const { area, volume, solids } = facts;
    const named = solids.length > 1 ? solids : [];
    return [
      ['Area', measure(area)],
      ['Volume', volume === null ? 'none, as the surface leaks' : measure(volume)],
      ...named.map(({ name, triangles }): Fact => [
        'Solid',
        `${name}, ${counted(triangles, 'triangle')}`,
      ]),
    ];
  }
  if (facts.kind === 'plot3d') {
    return [
      ...facts.blocks.map(({ size }, n): Fact => [`Block ${n + 1}`, `${size.join(' × ')} nodes`]),
      ...facts.joins.map(({ from, to, faces }): Fact => [
        'Join',
        `block ${from.block} ${from.side} to block ${to.block} ${to.side}, ${counted(faces, 'face')}`,
      ]),
    ];
  }
  const where = ({ layer, isGuide }: { layer?: string; isGuide?: boolean }) =>
    (layer === undefined ? '' : `, layer ${layer}`) + (isGuide ? ', a guide' : '');
  const zones = facts.kind === 'points' ? (facts.zones ?? []) : [];
  return [
    ...zones.map(({ title, points }): Fact => ['Zone', `"${title}", ${counted(points, 'point')}`]),
    ...facts.chains.map((chain): Fact => [
      'Open chain',
      `length ${measure(chain.length)}${where(chain)}`,
    ]),
    ...facts.loops.map((loop): Fact => ['Loop', `area ${measure(loop.area)}${where(loop)}`]),
  ];
}
