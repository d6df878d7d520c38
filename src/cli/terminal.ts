type Stream = NodeJS.WriteStream;

const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 30;

/** Standard output and standard error, with a progress bar below them if standard error is a terminal. */
export class Terminal {
  #bar = "";
  #drawnAt = -Infinity;

  get coloured(): boolean {
    return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  }

  out(text: string): void {
    this.#print(process.stdout, text);
  }

  error(text: string): void {
    this.#print(process.stderr, text);
  }

  progress(done: number, total: number): void {
    if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
    if (performance.now() - this.#drawnAt < REDRAW_MILLISECONDS) return;
    this.#drawnAt = performance.now();
    this.endProgress();
    this.#bar = `[${"#".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, ".")}] ${done}/${total}`;
    process.stderr.write(this.#bar);
  }

  endProgress(): void {
    if (this.#bar) process.stderr.write("\r\x1b[K");
    this.#bar = "";
  }

  #print(stream: Stream, text: string): void {
    if (this.#bar) process.stderr.write("\r\x1b[K");
    stream.write(`${text}\n`);
    if (this.#bar) process.stderr.write(this.#bar);
  }
}
