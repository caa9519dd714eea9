// The conventions that differ by country. They belong to the student, and not to a problem.
import { preference } from "./storage";

export const momentSide = preference("moment-side", ["tension", "compression"]);
/** Python writes the working in this sense. "usual" is that of each method's textbooks. */
export const endMoments = preference("end-moments", ["usual", "clockwise", "anticlockwise"]);
