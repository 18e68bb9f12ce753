export type InTurn = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs the tasks given to it in order, each after the one before has settled. */
export function oneAtATime(): InTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
