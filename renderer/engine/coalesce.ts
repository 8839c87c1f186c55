/**
 * Runs a task one at a time. Calls made while it runs are answered by one more run, so a task that
 * reads the current state ends on the newest.
 */
export function coalesce(task: () => Promise<unknown>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let isWanted = false;

  async function drain() {
    try {
      while (isWanted) {
        isWanted = false;
        await task();
      }
    } finally {
      running = undefined;
    }
  }

  return () => {
    isWanted = true;
    return (running ??= drain());
  };
}
