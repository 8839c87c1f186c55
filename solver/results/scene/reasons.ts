import type { Reason } from '../../numerics/adaptation.ts';

export const REASONS: Record<Reason, { label: string; text: string }> = {
  base: { label: 'Base mesh', text: 'It is a block of the base mesh.' },
  flow: {
    label: 'Flow',
    text: 'The flow changes steeply here: its indicator is above the threshold.',
  },
  rough: { label: 'Not smooth', text: 'The flow here is not smooth enough for it to merge.' },
  margin: { label: 'Margin', text: 'It lies beside a flagged cell, and keeps up with its level.' },
  balance: {
    label: 'Neighbours',
    text: 'Neighbours differ by a level at most, and siblings merge only together.',
  },
  wall: { label: 'Wall', text: 'An embedded wall cuts it.' },
  region: { label: 'Region', text: 'It lies in a region of fixed refinement.' },
  yPlus: { label: 'y⁺', text: 'Coarser cells would have too large a y⁺ at the wall.' },
};
