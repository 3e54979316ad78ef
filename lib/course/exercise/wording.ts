import type { Exercise, ExerciseKind } from "./types";

export const KIND_LABELS: Record<ExerciseKind, string> = {
  implement: "Implement",
  construct: "Construct",
  solve: "Solve your own instance",
  written: "Prove or explain",
};

export function pointsText(points: number): string {
  return points === 1 ? "1 point" : `${points} points`;
}

/** The exercise as a student reads it, in Markdown. */
export function statementMarkdown(exercise: Exercise): string {
  const { title, kind, difficulty, points, statement, rubric, helpers } = exercise;
  const paragraphs = [
    `### Exercise: ${title}`,
    `*${KIND_LABELS[kind]} · ${difficulty} · ${pointsText(points)}*`,
    statement,
  ];
  if (kind === "written") {
    const items = rubric.map((item) => `- ${item.criterion} (${pointsText(item.points)})`);
    paragraphs.push("Your teacher marks this, and looks for:", items.join("\n"));
  } else if (kind === "solve") {
    paragraphs.push(
      "Fill in `studentId` and run the check to see your instance. Then write the answer out in full.",
    );
  } else if (exercise.ownInstance) {
    paragraphs.push(
      "Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will do. Search for one however you like, and then write it out.",
    );
  } else if (kind === "construct") {
    paragraphs.push(
      "Any example that meets these conditions will do. Search for one however you like, and then write it out.",
    );
  } else {
    paragraphs.push(
      `From \`"mcip-kit"\` your answer may use ${helpers.map((name) => `\`${name}\``).join(", ")}.`,
    );
  }
  return paragraphs.join("\n\n");
}
