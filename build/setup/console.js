/** A failure that the user can mend. It is printed without a stack. */
export class SetupError extends Error {}

/**
 * Set-up speaks on standard error, so that `--json` output stays clean.
 * @param {string} text
 */
export function say(text) {
  process.stderr.write(`${text}\n`);
}

/**
 * Runs the body of a script.
 * @param {() => Promise<void>} body
 */
export async function script(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}
