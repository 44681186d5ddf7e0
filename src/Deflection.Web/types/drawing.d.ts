/** Keys and indices that lead to a value of the problem file. */
type Path = (string | number)[];

/** A place on the board, in pixels. */
interface Spot {
  x: number;
  y: number;
}

/** Something on the board that can be picked. */
interface Handle {
  path: Path;
  /** Tells the handles of one part apart. */
  role?: string;
  label: string;
  shapes: SVGElement[];
  /** The file with it dragged by some pixels. */
  drag?: (by: Spot) => string;
  /** The file with it moved by some steps of the grid, to the right and upward. */
  nudge?: (by: Spot) => string;
}

/** A changed file, and the part to select in it. */
interface Addition {
  text: string;
  path: Path;
}

/** A beam or a frame as the board draws it. It stays that of one text. */
interface Drawing {
  height: number;
  backdrop: SVGElement[];
  handles: Handle[];
  /** Adds a part at a spot, or without one at a place that is free. A member runs from the start. A string says why it cannot. */
  add(tool: string, spot: Spot | null, start: Spot | null): Addition | string;
}
