// Keeps an engine process alive and carries calls to it. Knows nothing of Electron.
import { spawn } from 'node:child_process';
import type { Writable } from 'node:stream';
import { errorAt, type Problem } from '../solver/case/problem.ts';
import type {
  EngineEvent,
  EngineMessage,
  RequestMessage,
  Result,
} from '../solver/service/contract.ts';
import { readFrames, writeFrame } from '../solver/service/frames.ts';

/** An engine that dies this often within this time would only die again. */
const CRASH_LOOP = { deaths: 4, milliseconds: 20_000 };
const SAVE_MILLISECONDS = 60_000;

export interface EngineOptions {
  node: string;
  script: string;
  /** Only the first engine opens it: it may be what killed that one. */
  project?: string;
  onEvent: (event: EngineEvent) => void;
  onRestart: () => void;
  onGiveUp: (problem: Problem) => void;
}

interface RunningEngine {
  input: Writable;
  ended: Promise<void>;
  kill: () => void;
}

const failure = (problem: Problem): Result<never> => ({ ok: false, problems: [problem] });

const diedProblem = (cause: string) =>
  errorAt(
    'Engine',
    'engine/died',
    `The engine stopped unexpectedly (${cause}).`,
    'Open the project again: it holds all that was saved.',
  );

const unavailableProblem = (cause: string) =>
  errorAt(
    'Engine',
    'engine/unavailable',
    `The engine does not stay running (${cause}).`,
    'Start Plenum from a terminal to see its messages, or install Plenum again.',
  );

export class EngineClient {
  private readonly options: EngineOptions;
  private readonly pending = new Map<number, (result: Result<unknown>) => void>();
  private engine: RunningEngine;
  private deathTimes: number[] = [];
  private lastId = 0;
  /** Once set, no engine is started, and every call fails with it. */
  private refusal: Problem | undefined;

  constructor(options: EngineOptions) {
    this.options = options;
    this.engine = this.start(options.project);
  }

  /** A call that the engine does not live to answer fails with a problem, as any other does. */
  call(channel: string, request: unknown): Promise<Result<unknown>> {
    if (this.refusal) return Promise.resolve(failure(this.refusal));
    const message: RequestMessage = { id: ++this.lastId, channel, request };
    writeFrame(this.engine.input, message);
    return new Promise((resolve) => this.pending.set(message.id, resolve));
  }

  /** Closes the engine's input, on which it saves and exits, and waits for that. */
  async stop(): Promise<void> {
    this.refusal = errorAt('Engine', 'engine/closed', 'Plenum is closing.', 'Start it again.');
    this.engine.input.end();
    const deadline = setTimeout(this.engine.kill, SAVE_MILLISECONDS);
    await this.engine.ended;
    clearTimeout(deadline);
  }

  private start(project?: string): RunningEngine {
    const { node, script } = this.options;
    const engine = spawn(node, project ? [script, project] : [script], {
      stdio: ['pipe', 'pipe', 'inherit'],
      windowsHide: true,
    });
    // A write fails only when the engine has ended, which is handled below.
    engine.stdin.on('error', () => undefined);
    readFrames(engine.stdout, (message) => this.receive(message as EngineMessage));
    const ended = new Promise<string>((resolve) => {
      engine.on('error', (error) => resolve(error.message));
      engine.on('exit', (status, signal) => {
        resolve(signal ?? `exit status ${status}`);
      });
    }).then((cause) => this.handleEnd(cause));
    return { input: engine.stdin, ended, kill: () => engine.kill('SIGKILL') };
  }

  private receive(message: EngineMessage) {
    if ('event' in message) {
      this.options.onEvent(message.event);
    } else {
      this.pending.get(message.id)?.(message.result);
      this.pending.delete(message.id);
    }
  }

  private handleEnd(cause: string) {
    for (const resolve of this.pending.values()) {
      resolve(failure(this.refusal ?? diedProblem(cause)));
    }
    this.pending.clear();
    if (this.refusal) return;

    const now = Date.now();
    const isRecent = (time: number) => now - time < CRASH_LOOP.milliseconds;
    this.deathTimes = [...this.deathTimes.filter(isRecent), now];
    if (this.deathTimes.length < CRASH_LOOP.deaths) {
      this.engine = this.start();
      this.options.onRestart();
    } else {
      this.refusal = unavailableProblem(cause);
      this.options.onGiveUp(this.refusal);
    }
  }
}
