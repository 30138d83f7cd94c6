import { AdmMapView } from "./adm-map.ts";
import { BoundsView } from "./bounds.ts";
import { CircuitsView } from "./circuits.ts";
import { DemandsView } from "./demands.ts";
import { NodesView } from "./nodes.ts";
import { RingView } from "./ring.ts";
import { RunsView } from "./runs.ts";
import { SlotsView } from "./slots.ts";
import { TradeOffView } from "./trade-off.ts";
import type { View, ViewContext } from "./view.ts";

/** Every view, in the order of the tabs and of the digits that choose them. */
export const VIEWS: readonly (new (context: ViewContext) => View)[] = [
  RingView,
  DemandsView,
  AdmMapView,
  SlotsView,
  NodesView,
  CircuitsView,
  BoundsView,
  TradeOffView,
  RunsView,
];
