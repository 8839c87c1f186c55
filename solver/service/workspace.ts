import { rmSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import type { CaseDocument } from '../case/parameters.ts';
import { errorAt, InputError } from '../case/problem.ts';
import { isProjectFile, Project } from '../project/project.ts';
import { listRuns, readRun } from '../project/run-reader.ts';
import type { RunSummary, StoredRun } from '../results/solution.ts';
import { ActiveRun, notUnderWay, type RunOptions } from './active-run.ts';
import { adopt, type CaseSource } from './case-sources.ts';
import type { OpenProject } from './messages.ts';
import { rememberProject, scratchFolder } from './user-data.ts';

function refuseToReplaceRuns(path: string) {
  if (!isProjectFile(path)) return;
  const other = Project.open(path);
  const runs = listRuns(other).length;
  other.close();
  if (runs === 0) return;
  const message = `This is another project, and saving over it would lose its ${runs === 1 ? 'run' : `${runs} runs`}.`;
  throw new InputError(
    errorAt(path, 'project/has-runs', message, 'Choose another name, or delete it first.'),
  );
}

/** The project that a window has open, and the run that it is computing. */
export class Workspace {
  readonly project: Project;
  /** Holds the project until it is first saved. */
  private scratch?: string;
  private lastRun?: ActiveRun;

  private constructor(project: Project, scratch?: string) {
    this.project = project;
    this.scratch = scratch;
  }

  static open(path: string): Workspace {
    const workspace = new Workspace(Project.open(resolve(path)));
    try {
      // A damaged file should fail now, before it replaces the open project.
      workspace.describe();
    } catch (error) {
      workspace.project.close();
      throw error;
    }
    rememberProject(path);
    return workspace;
  }

  static create(source: CaseSource): Workspace {
    const scratch = scratchFolder();
    const project = Project.openOrCreate(join(scratch, 'unsaved.plenum'));
    adopt(project, source);
    return new Workspace(project, scratch);
  }

  describe(): OpenProject {
    const { path, document } = this.project;
    const runs = listRuns(this.project).map((run) => this.active(run.id)?.summary ?? run);
    if (!this.scratch) return { path, name: parse(path).name, document, runs };
    return {
      name: typeof document.title === 'string' ? document.title : 'Untitled',
      document,
      runs,
    };
  }

  save(document: CaseDocument, path?: string): void {
    if (path !== undefined && resolve(path) !== this.project.path) {
      refuseToReplaceRuns(path);
      this.project.continueIn(resolve(path));
      this.dropScratch();
      rememberProject(path);
    }
    this.project.saveCase(document);
  }

  /** The run, if it is the one that is computing or paused. */
  active(runId?: number): ActiveRun | undefined {
    const run = this.lastRun;
    return run && !run.isOver && (runId === undefined || run.summary?.id === runId)
      ? run
      : undefined;
  }

  start(document: CaseDocument, options: RunOptions): Promise<RunSummary> {
    if (this.active()) {
      throw new InputError(
        errorAt('run', 'run/busy', 'Another run is under way.', 'Stop it first.'),
      );
    }
    this.lastRun = new ActiveRun(this.project, document, { ...options, isWatched: true });
    return this.lastRun.started;
  }

  retune(runId: number, document: CaseDocument): Promise<RunSummary> {
    const run = this.active(runId);
    if (!run) throw notUnderWay();
    return run.retune(document);
  }

  /** With all that a computing run has not saved yet. */
  run(runId: number): StoredRun {
    const stored = readRun(this.project, runId);
    const active = this.active(runId);
    if (!active?.summary) return stored;
    const { summary, unsaved } = active;
    const { version, document, prepared, snapshots } = stored;
    return {
      ...{ version, document, prepared, snapshots },
      summary,
      get samples() {
        return [...stored.samples, ...unsaved.samples];
      },
      log: [...stored.log, ...unsaved.log],
      solution: (index) => (index === undefined ? active.solution : stored.solution(index)),
    };
  }

  async stop(runId?: number): Promise<void> {
    const run = this.active(runId);
    run?.cancel();
    run?.send('stop');
    await run?.ended;
  }

  async close(): Promise<void> {
    await this.stop();
    this.project.close();
    this.dropScratch();
  }

  private dropScratch() {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
    this.scratch = undefined;
  }
}
