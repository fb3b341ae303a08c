/** The code and message of what an action throws. */
export function failure(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return `${error.code} ${error.message}`;
  }
  return 'no error';
}
