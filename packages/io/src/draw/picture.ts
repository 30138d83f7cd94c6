/** The neutral colours of a picture. Any CSS colour will do, `var(--ink)` too. */
export interface Theme {
  /** The background, which also masks what lies under a label. */
  paper: string;
  /** Names and figures. */
  ink: string;
  /** Captions and axis labels. */
  muted: string;
  /** Grid lines and spokes. */
  rule: string;
  /** Shaded areas, a little off `paper`. */
  wash: string;
}

/** Ready-made neutral colours. The colours of wavelengths suit both. */
export const THEMES: Readonly<Record<"light" | "dark", Theme>> = {
  light: { paper: "#ffffff", ink: "#182230", muted: "#5b6675", rule: "#d5dae1", wash: "#f3f5f8" },
  dark: { paper: "#11161d", ink: "#e8edf3", muted: "#9aa6b5", rule: "#36404d", wash: "#1b222c" },
};

/** SVG presentation attributes in camel case, so that React can spread them on an element. */
export interface ShapeStyle {
  fill: string;
  fillOpacity?: number;
  stroke?: string;
  strokeWidth?: number;
  strokeOpacity?: number;
  strokeDasharray?: string;
  strokeLinecap?: "round";
  strokeLinejoin?: "round";
  fontSize?: number;
  fontWeight?: number;
  textAnchor?: "start" | "middle" | "end";
  transform?: string;
}

/** What a shape stands for. Indexes count from 0, and a label has the same ones as the shape that it labels. */
export interface Subject {
  role: "track" | "adm" | "node" | "circuit" | "series" | "point" | "label" | "grid" | "legend";
  /** One line for a tooltip or a screen reader. */
  title?: string;
  wavelength?: number;
  /** 1 for the counter-clockwise fibre of one-way bidirectional traffic, else 0. */
  fibre?: number;
  node?: number;
  /** An index into the plan's `circuits`. */
  circuit?: number;
  /** An index into a chart's `series`. */
  series?: number;
  /** An index into the series' `points`. */
  point?: number;
}

/** An SVG `path`, or an SVG `text` whose `y` is its baseline. */
export type Shape = Subject & { style: ShapeStyle } & (
    | { kind: "path"; d: string }
    | { kind: "text"; x: number; y: number; text: string }
  );

/** A drawing as plain data. Draw its shapes in order, in the view box `0 0 width height`. */
export interface Picture {
  width: number;
  height: number;
  title: string;
  /** The main figures, in one line. */
  description: string;
  /** What was left out or simplified to keep the picture readable. */
  notes: string[];
  shapes: Shape[];
}

/** What every picture accepts. */
export interface DrawOptions {
  /** By default, `THEMES.light`. */
  theme?: Theme;
  /** Replaces the picture's own title. */
  title?: string;
  /** `false` leaves out the key and the drawn `notes`, for a page that shows its own. */
  legend?: boolean;
}
