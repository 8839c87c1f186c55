// A view of a run as a picture, or of all its snapshots as a video.
import { writeFile } from 'node:fs/promises';
import { errorAt, InputError } from '../../case/problem.ts';
import type { WebpFrame } from '../../formats/webm.ts';
import { FRAME_RATES } from '../../results/export/formats.ts';
import { paintView, rangeOfView } from '../../results/figures/view-picture.ts';
import { spanning } from '../../results/scene/colouring.ts';
import type { PictureOptions } from '../../results/views.ts';
import { momentsOf } from './moments.ts';
import type { Desk, JobOf } from './orders.ts';

/** At 100 WebP turns lossless, which is not VP8. */
const FRAME_QUALITY = 92;

/** A logarithmic scale ends at this share of its top, if the field goes down to zero. */
const LEAST_SHARE = 1e-6;

export async function writePicture({ snapshot, options }: JobOf<'picture'>, desk: Desk) {
  const { run, runOf, file } = desk;
  await writeFile(file, await paintView({ run, snapshot, options }, runOf).encode('png'));
}

/** One range for all frames, so that a colour means the same throughout. */
function lockedRange(options: PictureOptions, { run, runOf, tell }: Desk): [number, number] {
  const moments = momentsOf(run);
  const [low, high] = spanning(
    moments.map((snapshot, index) => {
      tell('Finding the range of colours', index / moments.length);
      return rangeOfView({ run, snapshot, options }, runOf);
    }),
  );
  return [options.isLogarithmic && low <= 0 && high > 0 ? LEAST_SHARE * high : low, high];
}

async function* framesOf(asked: PictureOptions, desk: Desk): AsyncIterable<WebpFrame> {
  const { run, runOf, tell } = desk;
  const moments = momentsOf(run);
  const options = { ...asked, range: asked.range ?? lockedRange(asked, desk) };
  const natural =
    options.width && options.height
      ? { width: options.width, height: options.height }
      : paintView({ run, snapshot: 'latest', options }, runOf);
  // Colours are kept for pairs of pixels, and many programs refuse an odd side.
  const [width, height] = [natural.width & ~1, natural.height & ~1];
  for (const [index, snapshot] of moments.entries()) {
    tell('Drawing the frames', index / moments.length);
    const canvas = paintView({ run, snapshot, options: { ...options, width, height } }, runOf);
    yield { width, height, webp: await canvas.encode('webp', FRAME_QUALITY) };
  }
}

export async function writeVideo({ options, frameRate }: JobOf<'video'>, desk: Desk) {
  if (desk.run.snapshots.length < 2) {
    const message = 'This run has only one snapshot, and a video needs at least two.';
    const remedy = 'Export an image, or run an unsteady case with more snapshots.';
    throw new InputError(
      errorAt(`run ${desk.run.summary.id}`, 'export/one-frame', message, remedy),
    );
  }
  const { writeWebm } = await import('../../formats/webm.ts');
  await writeWebm(desk.file, framesOf(options, desk), frameRate ?? FRAME_RATES.usual);
}
