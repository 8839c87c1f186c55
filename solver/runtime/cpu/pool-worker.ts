// The entry point of a pool thread.
import { receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { CONTROL, joinProgram, spinWhile, type Program } from './shared-work.ts';

const { control, thread, programs } = workerData as {
  control: Int32Array;
  thread: number;
  programs: MessagePort;
};

let programsSeen = 0;
const programsByPlace = new Map<number, Program | (() => void)>();

function takePart() {
  for (; programsSeen < control[CONTROL.program]; programsSeen++) {
    const program = receiveMessageOnPort(programs)?.message as Program;
    programsByPlace.set(program.place, program);
  }
  let work = programsByPlace.get(control[CONTROL.place]);
  if (typeof work === 'object')
    programsByPlace.set(work.place, (work = joinProgram(work, control, thread)));
  work?.();
}

for (let epoch = 0; ;) {
  if (!spinWhile(control, CONTROL.epoch, epoch)) {
    Atomics.add(control, CONTROL.sleeping, 1);
    Atomics.wait(control, CONTROL.epoch, epoch);
    Atomics.sub(control, CONTROL.sleeping, 1);
  }
  // Counted in before looking, so the leader either waits for this thread or has closed the pass.
  Atomics.add(control, CONTROL.working, 1);
  try {
    epoch = Atomics.load(control, CONTROL.epoch);
    if (epoch & 1) takePart();
  } catch (error) {
    Atomics.store(control, CONTROL.failed, 1);
    console.error(error);
  }
  Atomics.sub(control, CONTROL.working, 1);
}
