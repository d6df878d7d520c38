/** A recursive computation, written as a generator: `yield f(x)` stands for the call `f(x)`. */
export type Recursion<T> = Generator<Recursion<T>, T, T>;

/** Runs a recursion on the heap, so that its depth is not bounded by the call stack. */
export function unwind<T>(root: Recursion<T>): T {
  const callers: Recursion<T>[] = [];
  let running = root;
  let state = running.next();
  for (;;) {
    if (!state.done) {
      callers.push(running);
      running = state.value;
      state = running.next();
      continue;
    }
    const caller = callers.pop();
    if (!caller) return state.value;
    running = caller;
    state = running.next(state.value);
  }
}
