// A small picture of each kind of problem, for a student to match with the figure in their book.

const pin = (x: number, y: number) => `M${x} ${y}l-3 5h6z`;
const fixed = (x: number, y: number) => `M${x - 4} ${y}h8m-7 3 2-3m1 3 2-3`;
const down = (x: number, y: number, length = 8) => `M${x} ${y - length}v${length}m-2-3 2 3 2-3`;
const right = (x: number, y: number, length = 8) => `M${x - length} ${y}h${length}m-3-2 3 2-3 2`;
const hinge = (x: number, y: number) => `M${x - 2} ${y}a2 2 0 1 0 4 0a2 2 0 1 0-4 0`;
const spread = (from: number, to: number, y: number) =>
  `M${from} ${y - 8}H${to}${[0, 1, 2, 3].map((n) => down(from + ((to - from) * n) / 3, y)).join("")}`;

const SPAN = `M5 24h46${pin(6, 24)}${pin(50, 24)}`;
const TRUSS = `M4 30h48L40 14H16zM16 14v16m12-16v16m12-16v16M16 14l12 16 12-16${pin(4, 30)}${pin(52, 30)}`;
const PORTAL = `M16 38V14h30v24${fixed(16, 38)}${fixed(46, 38)}`;
const BUILDING = "M20 41V5h26v36M20 17h26M20 29h26M15 41h36";
const SAGGED = "M6 24q22 16 44 0";

/** The structure, then what acts on it or is found. */
const PICTURES: Record<string, [string, string]> = {
  beam: [SPAN + pin(32, 24), spread(7, 31, 22) + down(42, 22, 14)],
  frame: [PORTAL, right(14, 14, 11) + spread(18, 44, 12)],
  truss: [TRUSS, down(28, 42, 11)],
  structure: [`M8 36 18 14h34M40 14v22${pin(8, 36)}${fixed(40, 36)}`, down(51, 12) + down(28, 12)],
  determinacy: [
    `M10 36V14h26v22M10 14l10-8h26v22M36 14l10-8${fixed(10, 36)}${fixed(36, 36)}${fixed(46, 28)}`,
    hinge(23, 14),
  ],
  "building-frame": [
    "M14 40V8h36v32M32 8v32M14 19h36M14 30h36M10 40h44",
    right(12, 8, 10) + right(12, 19, 10) + right(12, 30, 10),
  ],
  "braced-truss": [
    `M4 14h48v16H4zM20 14v16m16-16v16M4 14l16 16 16-16 16 16M4 30l16-16 16 16 16-16${pin(4, 30)}${pin(52, 30)}`,
    down(20, 12) + down(36, 12),
  ],
  bent: [
    `M13 37V16L32 5l19 11v21M13 16h38M13 25l10-9 9-11 9 11 10 9${pin(13, 37)}${pin(51, 37)}`,
    right(11, 16, 10),
  ],
  "influence-line": [
    `M5 15h46${pin(6, 15)}${pin(50, 15)}M6 40h44`,
    `${down(22, 13, 11)}M6 40l16-14 28 14`,
  ],
  "moving-load": [
    `M5 30h46${pin(6, 30)}${pin(50, 30)}`,
    [14, 24, 38].map((x) => hinge(x, 27) + down(x, 23, 10)).join("") + right(52, 8),
  ],
  arch: [`M6 36q22-42 44 0${pin(6, 36)}${pin(50, 36)}${hinge(28, 15)}`, down(17, 18, 11)],
  cable: [`M5 8l14 17 18 3L51 8${hinge(5, 8)}${hinge(51, 8)}`, down(19, 37, 11) + down(37, 40, 11)],
  "suspension-bridge": [
    "M10 38V7m36 0v31M2 32h52M2 24l8-17q18 36 36 0l8 17",
    "M19 21v11m9-7v7m9-11v11",
  ],
  section: ["M6 6h26v6H22v26h-6V12H6z", "M44 6v32M44 6h-6l14 32h-8"],
  column: [`M28 13v23${pin(28, 36)}`, `${down(28, 11, 9)}M28 13q14 12 0 23`],
  "rigid-bars": [
    `M22 36l6-12-6-11${pin(22, 36)}${hinge(28, 24)}M30 24h4l2-3 3 6 3-6 2 3h4m0-5v10`,
    down(22, 11, 9),
  ],
  plastic: [
    `M14 38l5-22 15 6 15-6-5 22${fixed(14, 38)}${fixed(44, 38)}`,
    hinge(34, 22) + hinge(49, 16) + down(34, 17, 12) + right(16, 16, 11),
  ],
  buckling: [PORTAL, `${down(16, 12)}${down(46, 12)}M16 38c0-12 7-12 7-24h30c0 12-7 12-7 24`],
  "second-order": [
    `M22 38V14${fixed(22, 38)}`,
    `M22 38q0-14 12-23${down(34, 13, 10)}${right(20, 15, 10)}`,
  ],
  "space-truss": ["M10 34 28 12 48 32M28 12l4 27M10 34l22 5 16-7", down(28, 11, 9)],
  "substitute-frame": [
    "M10 6v32M29 6v32M48 6v32M10 24h38M7 6h6m13 0h6m13 0h6M7 38h6m13 0h6m13 0h6",
    down(16, 22, 9) + down(23, 22, 9),
  ],
  vibration: [`M22 38V8${fixed(22, 38)}`, `M22 38q0-16 14-30${hinge(25, 24)}${hinge(36, 8)}`],
  wind: [BUILDING, right(18, 8, 15) + right(18, 20, 12) + right(18, 32, 9)],
  seismic: ["M18 33V4h22v29M18 14h22M18 24h22M12 33h34", "M4 39h10l4-4 5 8 5-8 5 8 5-8 4 4h10"],
  "floor-framing": ["M6 8h44v28H6z", "M17 8v28M28 8v28M39 8v28"],
  combinations: ["M6 38h44", "M10 38V26h7v12M22 38V16h7v22M22 26h7M34 38V6h7v32M34 16h7M34 26h7"],
  "beam-design": ["M16 6h24v4H30v24h10v4H16v-4h10V10H16z", "M8 22h8m4 0h16m4 0h8"],
  "load-takeoff": ["M4 20h48v5H32v12h-8V25H4z", spread(8, 48, 18)],
  "live-load": ["M6 6h44v32H6zM28 6v32M6 22h44", "M17 14h22v16H17zM17 22l8-8m6 16 8-8"],
  snow: ["M10 40V26l18-10 18 10v14M5 40h46", "M8 22l20-11 20 11M12 8v1m10-5v1m14 0v1m9 5v1"],
  "lateral-pressure": [
    "M20 5h5v30h5v4H10v-4h10zM25 7h28",
    "M27 7l20 28H32M36 20h-8l3-2m-3 2 3 2M42 28H28l3-2m-3 2 3 2",
  ],
  statics: ["M5 22h46", `${down(24, 20, 14)}M6 37V24m-2 3 2-3 2 3M50 37V24m-2 3 2-3 2 3`],
  joints: [TRUSS, "M10 14a6 6 0 1 0 12 0a6 6 0 1 0-12 0"],
  sections: [TRUSS, "M25 6q-7 9-3 17t-2 15"],
  "moment-distribution": [
    `M5 12h46${pin(6, 12)}${pin(28, 12)}${pin(50, 12)}`,
    "M5 24h46M5 31h46M5 38h46M17 22v19M28 22v19M39 22v19",
  ],
  "slope-deflection": [PORTAL, "M16 38c0-12 6-12 6-24q8 5 15 0t15 0c0 12-6 12-6 24"],
  force: [`M6 14v18M6 23h44`, `${spread(10, 48, 21)}M50 39V25m-2 3 2-3 2 3`],
  "least-work": [SPAN, `${spread(7, 49, 22)}M28 40V26m-2 3 2-3 2 3`],
  "virtual-work": [
    `M12 38V16h36${fixed(12, 38)}`,
    `${down(48, 14, 11)}M12 38q0-12 3-22 18 2 35 11`,
  ],
  castigliano: ["M6 10v20M6 20h44", `${down(49, 18, 13)}M6 20q26 0 44 14`],
  "double-integration": [SPAN, SAGGED + spread(7, 49, 22)],
  "moment-area": ["M6 34h44", "M6 34l17-22 27 22M15 23v11m8-22v22m9-15v15m9-7v7"],
  "conjugate-beam": [
    `M5 30h46${pin(6, 30)}${pin(50, 30)}`,
    `M6 28l22-18 22 18${down(17, 28)}${down(28, 28, 18)}${down(39, 28)}`,
  ],
};

/** The first of the names that has a picture. */
export function Thumbnail({ names }: { names: (string | undefined)[] }) {
  const [structure, action] = names.map((name) => PICTURES[name ?? ""]).find(Boolean) ?? [];
  return (
    <svg class="thumbnail" viewBox="0 0 56 44" width="56" height="44" aria-hidden="true">
      <path d={structure} />
      <path d={action} />
    </svg>
  );
}
