import { basename } from "node:path";
import { studentCopy } from "../exercise/regions";
import { stubFile } from "../exercise/stub-file";
import { ASSIGNMENT_FILE, CHECKS_FOLDER, type Course, assignmentFileText } from "../student/assignment";
import { type FileSet, inFolder } from "./file-set";
import { handoutNotebooks } from "./handout-notebooks";
import { studentsKit } from "./kit-files";
import { editorSettings, notebookFiles } from "./starter-files";

const KIT_FILE = "mcip-kit.tgz";

/** What the notebooks and their checks need. It is made from the public side of the course, which has no secret. */
export function courseFiles(course: Course, chapters: readonly number[]): FileSet {
  const own = course.exercises.filter(({ builtIn }) => !builtIn);
  return new Map([
    [ASSIGNMENT_FILE, assignmentFileText(course)],
    ...inFolder("notebooks", handoutNotebooks(notebookFiles(), course.exercises, chapters)),
    ...own.map((exercise) => [`${CHECKS_FOLDER}/${basename(exercise.file)}`, studentCopy(exercise)] as const),
  ]);
}

/** Everything that a student gets. */
export function handoutFiles(course: Course, chapters: readonly number[]): FileSet {
  const manifest = {
    name: "mcip-assignment",
    private: true,
    engines: { node: ">=20.19" },
    scripts: {
      start: "mcip lab notebooks",
      grade: "mcip grade . --assignment .",
      watch: "mcip grade . --assignment . --watch",
    },
    dependencies: { "mcip-kit": `file:${KIT_FILE}` },
  };
  return new Map([
    ["README.md", instructions(course)],
    ["package.json", `${JSON.stringify(manifest, null, 2)}\n`],
    ["tsconfig.json", editorSettings()],
    [KIT_FILE, studentsKit()],
    ...courseFiles(course, chapters),
    ...course.exercises.map(stubFile).map(({ name, text }) => [`exercises/${name}`, text] as const),
  ]);
}

function instructions({ title, exercises }: Course): string {
  const rows = exercises.map(
    ({ id, title, chapter, kind, points }) =>
      `| ${title.replaceAll("|", "\\|")} (\`${id}\`) | ${chapter} | ${points} | ${kind === "written" ? "your teacher" : "the checks"} |`,
  );
  const ownInstances = `
Some exercises give you values of your own. Put your id into their line \`const studentId = "";\` before you
start: your login or e-mail address on the course's site, unless your teacher names another. Answers to any other id's
values earn nothing.
`;
  return `# ${title}

You need Node 20.19 or later. In this folder, run:

    npm install
    npm start

JupyterLab opens. Write each answer in the cell that is there for it, and run the check below that cell. If you prefer
an editor, answer in the files in \`exercises\` and leave \`npm run watch\` running. Answer each exercise in one place only.
${exercises.some(({ ownInstance }) => ownInstance) ? ownInstances : ""}
## Handing in

1. Save your work, then run \`npm run grade\`. This is your teacher's grading, less its hidden cases, which are further
   inputs of the same kind.
2. Hand in the notebooks and files in which you answered, or a zip of them. Leave out \`node_modules\`.
   A proof may be a PDF or a photograph: put the exercise's id in the file's name.

| Exercise | Notebook | Points | Marked by |
| --- | --- | --- | --- |
${rows.join("\n")}
`;
}
