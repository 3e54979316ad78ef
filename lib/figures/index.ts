export {
  barChart,
  lineChart,
  scatterChart,
  type BarOptions,
  type CurveOptions,
  type ScatterOptions,
} from "./charts";
export type { Figure, Panel, Prose, View } from "./view";
