import {
  Circle,
  createLucideIcon,
  Ellipse,
  MousePointer2,
  RectangleHorizontal,
  SquareRoundCorner,
} from '@lucide/vue';
import type { Component } from 'vue';
import type { PathTool } from '../../solver/sketch/editing/new-paths.ts';
import { makers, type MadeKind } from '../../solver/sketch/editing/new-shapes.ts';

export type ToolName = 'select' | 'fillet' | PathTool | MadeKind;

interface Tool {
  label: string;
  icon: Component;
  key?: string;
  /** What to do before the first click, and after it. */
  steps: [string, string?];
  startsGroup?: boolean;
}

const icon = (name: string, ...paths: string[]) =>
  createLucideIcon(
    name,
    paths.map((d) => ['path', { d, key: d }]),
  );

const dot = (x: number, y: number) => `M${x - 2} ${y}a2 2 0 1 0 4 0a2 2 0 1 0-4 0`;

const START = 'Click the first point.';
const FINISH = 'The first point closes the outline, and Enter leaves it open.';
const NOZZLE: Tool['steps'] = ['Click the middle of the inlet.', "Click the inlet's wall."];

export const TOOLS: Record<ToolName, Tool> = {
  select: {
    label: 'Select',
    icon: MousePointer2,
    key: 'V',
    steps: ['Click an edge to name its boundary. Drag a point, an edge or a shape to move it.'],
  },
  line: {
    label: 'Line',
    icon: icon('line', 'M6.5 17.5l11-11', dot(5, 19), dot(19, 5)),
    key: 'L',
    steps: [START, `Click the next point. ${FINISH}`],
    startsGroup: true,
  },
  arc: {
    label: 'Arc',
    icon: icon('arc', 'M5 17A12 12 0 0 1 17 5', dot(5, 19), dot(19, 5)),
    key: 'A',
    steps: [START, 'Click the end of the arc, and then a point on it.'],
  },
  spline: {
    label: 'Spline',
    icon: icon('spline', 'M4 16C5 5 10 6 12 12s7 7 8-4', dot(4, 18), dot(20, 6)),
    key: 'S',
    steps: [START, `Click points on the curve. ${FINISH}`],
  },
  fillet: {
    label: 'Fillet',
    icon: SquareRoundCorner,
    key: 'I',
    steps: ['Click a corner of a path or a rectangle to round it.'],
  },
  rectangle: {
    label: 'Rectangle',
    icon: RectangleHorizontal,
    key: 'R',
    steps: ['Click one corner.', 'Click the opposite corner.'],
    startsGroup: true,
  },
  circle: {
    label: 'Circle',
    icon: Circle,
    key: 'C',
    steps: ['Click the centre.', 'Click a point on the circle.'],
  },
  ellipse: {
    label: 'Ellipse',
    icon: Ellipse,
    key: 'E',
    steps: ['Click the centre.', 'Click a corner of the box round it.'],
  },
  'conical-nozzle': {
    label: 'Conical nozzle',
    icon: icon('conical-nozzle', 'M2 5l7 5 13-6v16L9 14l-7 5z'),
    key: 'N',
    steps: NOZZLE,
    startsGroup: true,
  },
  'bell-nozzle': {
    label: 'Bell nozzle',
    icon: icon('bell-nozzle', 'M2 6l5 4Q11 4 22 3.5v17Q11 20 7 14l-5 4z'),
    key: 'B',
    steps: NOZZLE,
  },
  naca: {
    label: 'NACA section',
    icon: icon('naca', 'M23 16C14 8 1 5 1 11.5c0 4 12 3 22 4.5z'),
    steps: ['Click the nose.', 'Click the trailing edge.'],
  },
};

export const toolNames = Object.keys(TOOLS) as ToolName[];

export const isPathTool = (tool: ToolName): tool is PathTool =>
  ['line', 'arc', 'spline'].includes(tool);

export const isMaker = (tool: ToolName): tool is MadeKind => tool in makers;
