// The assign-to-groups model. It reads { values, timeLimit } on stdin: those of S first, and those of T negated.
import process from "node:process";
import { text } from "node:stream/consumers";
import { CpModel, CpSolver, LinearExpr } from "or-tools-wasm/cp-sat";

const { values, timeLimit } = JSON.parse(await text(process.stdin));
const inS = values.filter((value) => value > 0).length;
const mostGroups = Math.min(inS, values.length - inS, Math.floor(values.length / 3));

const model = new CpModel();
const used = Array.from({ length: mostGroups }, (_, group) => model.newBoolVar(`used ${group}`));
// Groups are numbered by their first integers, so integer i is in one of the groups 0 to i.
const isIn = values.map((_, at) =>
  used.slice(0, at + 1).map((_, group) => model.newBoolVar(`${at} in ${group}`)),
);
for (const choices of isIn) model.addExactlyOne(choices);
used.forEach((isUsed, group) => {
  const members = isIn.slice(group).map((choices) => choices[group]);
  model.addLinearConstraint(LinearExpr.weightedSum(members, values.slice(group)), 0, 0);
  model.addLinearConstraint(LinearExpr.sum(members).plus(isUsed.times(-3)), 0, values.length);
  for (const member of members) model.addImplication(member, isUsed);
  if (group > 0) model.addImplication(isUsed, used[group - 1]);
});
model.maximize(LinearExpr.sum(used));

// A first call loads the solver, which is not counted.
await new CpSolver().solve(new CpModel(), { numSearchWorkers: 1 });
const solver = new CpSolver();
const started = process.hrtime.bigint();
const status = solver.statusName(
  await solver.solve(model, { numSearchWorkers: 1, maxTimeInSeconds: timeLimit }),
);
const seconds = Number(process.hrtime.bigint() - started) / 1e9;
if (!["OPTIMAL", "FEASIBLE", "UNKNOWN"].includes(status)) throw new Error(`CP-SAT says ${status}.`);
const groups = status === "UNKNOWN" ? 1 : Math.round(solver.objectiveValue());
process.stdout.write(JSON.stringify({ seconds, groups, optimal: status === "OPTIMAL" }), () =>
  process.exit(),
);
