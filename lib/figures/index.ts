export {
  barChart,
  lineChart,
  scatterChart,
  type BarOptions,
  type CurveOptions,
  type ScatterOptions,
} from "./charts";
export type { Explorable, Figure, Panel, Prose, View } from "./view";
export { componentGraph } from "./component-graph";
export type { FigureOptions, NamedFigureOptions } from "./frame";
export { groupsFigure, type GroupsLike } from "./groups-figure";
export {
  comparisonFigure,
  instanceFigure,
  partitionFigure,
  type PartitionFigureOptions,
  type PartitionLike,
} from "./partition-figure";
export { table, type TableOptions } from "./table";
export { youngDiagrams } from "./young-diagrams";
export { greedyFigure, kGreedyFigure, type GreedyFigureOptions } from "./greedy-figures";
export { packingFigure, type PackingFigureOptions } from "./packing-figure";
export { chargingFigure } from "./charging-figure";
export { claimMap, type ClaimMapOptions } from "./claim-map";
export { digitsFigure } from "./digits-figure";
export { slackFigure } from "./slack-figure";
export { triplesFigure, type TriplesFigureOptions } from "./triples-figure";
export { saveFigure } from "./save-figure";
