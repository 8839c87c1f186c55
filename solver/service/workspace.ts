import { rmSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import type { CaseDocument } from '../case/parameters.ts';
import { errorAt, InputError, type Problem } from '../case/problem.ts';
import { isProjectFile, Project } from '../project/project.ts';
import { listRuns, readRun } from '../project/run-reader.ts';
import type { RunSummary, StoredRun } from '../results/solution.ts';
import { studyOfRun } from '../studies/store.ts';
import { viewStudy } from '../studies/view.ts';
import { ActiveRun, notUnderWay, type RunOptions } from './active-run.ts';
import { ActiveStudy, type StudyHost } from './active-study.ts';
import { adopt, type CaseSource } from './case-sources.ts';
import { problemsOf } from './failures.ts';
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

/** The project that a window has open, and the run or the study that it is computing. */
export class Workspace {
  readonly project: Project;
  /** Holds the project until it is first saved. */
  private scratch?: string;
  private lastRun?: ActiveRun;
  private lastStudy?: ActiveStudy;
  /** Once the window has heard how the last study ended. */
  private studyEnded = Promise.resolve();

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

  /** The study that is computing. */
  get study(): ActiveStudy | undefined {
    return this.lastStudy?.isOver ? undefined : this.lastStudy;
  }

  expectIdle(): void {
    if (!this.study && !this.active()) return;
    const message = this.study ? 'A study is under way.' : 'Another run is under way.';
    throw new InputError(errorAt('run', 'run/busy', message, 'Stop it first.'));
  }

  start(document: CaseDocument, options: RunOptions): Promise<RunSummary> {
    this.expectIdle();
    return this.launch(document, options).started;
  }

  startStudy(
    studyId: number,
    options: RunOptions,
    onChange: StudyHost['onChange'],
    onFailure: (problems: Problem[]) => void,
  ): void {
    const { project } = this;
    this.expectIdle();
    this.lastStudy = new ActiveStudy(project, studyId, {
      launch: (document, own) => this.launch(document, { ...options, ...own }),
      onChange,
    });
    this.studyEnded = this.lastStudy.ended
      .then((problems) => {
        if (problems.length > 0) onFailure(problems);
        onChange(viewStudy(project, studyId));
      })
      .catch((error: unknown) => onFailure(problemsOf(error, project.path)));
  }

  retune(runId: number, document: CaseDocument): Promise<RunSummary> {
    const run = this.active(runId);
    if (!run) throw notUnderWay();
    if (studyOfRun(this.project, runId)) {
      const message = 'This run is a point of a study, whose table would no longer fit it.';
      throw new InputError(errorAt('run', 'run/in-study', message, 'Start a new study or run.'));
    }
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

  async stopStudy(): Promise<void> {
    this.study?.stop();
    await this.studyEnded;
  }

  /** A study stops with its run. */
  async stop(runId?: number): Promise<void> {
    const run = this.active(runId);
    if (this.study && (run ?? runId === undefined)) return this.stopStudy();
    run?.cancel();
    run?.send('stop');
    await run?.ended;
  }

  async close(): Promise<void> {
    await this.stop();
    this.project.close();
    this.dropScratch();
  }

  private launch(document: CaseDocument, options: RunOptions): ActiveRun {
    return (this.lastRun = new ActiveRun(this.project, document, { ...options, isWatched: true }));
  }

  private dropScratch() {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
    this.scratch = undefined;
  }
}
