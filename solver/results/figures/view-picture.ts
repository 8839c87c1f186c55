// Any view that the window can show or a project can keep, drawn without a display.
import type { Canvas } from '@napi-rs/canvas';
import type { StoredRun } from '../solution.ts';
import type { PictureOptions } from '../views.ts';
import { paintPicture } from './picture.ts';

export interface ViewOfRun {
  run: StoredRun;
  snapshot: number | 'latest';
  options: PictureOptions;
}

/** `runOf` finds a run that the view is compared with. Throws an InputError. */
export function paintView(
  { run, snapshot, options }: ViewOfRun,
  _runOf: (id: number) => StoredRun,
): Canvas {
  return paintPicture(
    run.solution(snapshot === 'latest' ? undefined : snapshot),
    options,
    run.summary.title,
  );
}
