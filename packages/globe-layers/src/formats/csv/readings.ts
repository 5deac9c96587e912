/** Which of two ways to read a column fit all of its values, such as day first and month first. */
export class Readings {
  first = true;
  second = true;
  /** The first value that both ways read, and read differently. */
  doubt: { readonly cell: string; readonly line: number } | undefined;

  get possible(): boolean {
    return this.first || this.second;
  }

  /** Undefined is a way that does not fit. */
  note(first: unknown, second: unknown, cell: string, line: number): void {
    this.first &&= first !== undefined;
    this.second &&= second !== undefined;
    if (this.first && this.second && first !== second) this.doubt ??= { cell, line };
  }
}
