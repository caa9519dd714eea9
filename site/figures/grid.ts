import type { Box } from "../model/geometry";

const CELL = 48;

/** Things by the squares that they touch, so that a search looks only nearby. */
export class Grid<T> {
  private readonly cells = new Map<number, T[]>();

  private keys(box: Box): number[] {
    const keys = [];
    for (let x = Math.floor(box.left / CELL); x <= box.right / CELL; x++) {
      for (let y = Math.floor(box.top / CELL); y <= box.bottom / CELL; y++)
        keys.push(x * 65536 + y);
    }
    return keys;
  }

  add(box: Box, thing: T): void {
    for (const key of this.keys(box)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(thing);
      else this.cells.set(key, [thing]);
    }
  }

  some(box: Box, test: (thing: T) => boolean): boolean {
    return this.keys(box).some((key) => this.cells.get(key)?.some(test));
  }
}
