// The shape that is being worked on, the one that it started from, and those between.
import type { Shape } from './shape.js';

const MOST_UNDOS = 200;

export class History {
  shape: Shape;
  private readonly earlier: { readonly shape: Shape; readonly start: Shape }[] = [];
  private isMarked = false;
  private readonly listeners: (() => void)[] = [];

  constructor(public start: Shape) {
    this.shape = start;
  }

  get canUndo(): boolean {
    return this.earlier.length > 0;
  }

  /** The listener is also called at once. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  /** The changes from here to the next mark are undone as one. */
  mark(): void {
    this.isMarked = true;
  }

  change(shape: Shape, start = this.start): void {
    if (this.isMarked) this.earlier.push({ shape: this.shape, start: this.start });
    if (this.earlier.length > MOST_UNDOS) this.earlier.shift();
    this.isMarked = false;
    [this.shape, this.start] = [shape, start];
    for (const listener of this.listeners) listener();
  }

  undo(): void {
    const last = this.earlier.pop();
    this.isMarked = false;
    if (last) this.change(last.shape, last.start);
  }
}
