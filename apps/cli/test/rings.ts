/** Small problems and plans whose answers can be worked out by hand. */

export const problemOf = (nodes, demands, more = {}) => ({
  format: "ring-problem",
  version: 1,
  ring: "unidirectional",
  slots: 4,
  nodes,
  demands: demands.map(([from, to, count, extra]) => ({ from, to, count, ...extra })),
  ...more,
});

/** Two pairs that each fill a wavelength: 4 ADMs on 2 wavelengths, which the counting bounds prove. */
export const TWO_PAIRS = problemOf(
  ["Ash", "Birch", "Cedar", "Dogwood"],
  [
    ["Ash", "Birch", 4],
    ["Cedar", "Dogwood", 4],
  ],
);

/** A spreadsheet of three circuits in service on a ring of 4 slots: 4 ADMs on 2 wavelengths. */
export const LIVE_CIRCUITS = "id,from,to,wavelength,slot\nk1,Ash,Birch,1,3\nk2,Ash,Birch,1,4\nk3,Birch,Cedar,2,1\n";

/** Effort that does not depend on the speed of the machine. */
export const QUICK = "--iterations 5 --threads 1";

/** Matches a line of output that holds just these cells, however they are spaced. */
export const row = (...cells) => new RegExp(`^ *${cells.join(" +")} *$`, "m");
