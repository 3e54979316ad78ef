import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { runGrade } from "../../lib/cli/run-grade";
import { readCsv, writeCsv } from "../../lib/io/csv";
import { decodeText } from "../../lib/io/decode";
import { writeAssignment } from "./course";
import { scratchFolder } from "./mcip";
import { writeFiles } from "./write-files";

export const rowsOf = (path) => readCsv(decodeText(readFileSync(path))).map(({ cells }) => [...cells]);

/** A folder with these files and the assignment hw1, in which `grade` runs `mcip grade` in this process. */
export function classroom(files) {
  const folder = writeFiles(scratchFolder(), files);
  writeAssignment(folder);
  return teacherIn(folder);
}

export function teacherIn(folder, results = "hw1/results") {
  const result = (...names) => join(folder, results, ...names);

  async function grade(paths = [], options = {}) {
    const printed = { stdout: "", stderr: "" };
    const spies = [
      vi.spyOn(console, "log").mockImplementation((text) => (printed.stdout += `${text}\n`)),
      vi.spyOn(console, "error").mockImplementation((text) => (printed.stderr += `${text}\n`)),
      vi.spyOn(process.stderr, "write").mockImplementation((text) => (printed.stderr += text)),
    ];
    const inFolder = (path) => path && join(folder, path);
    const places = {
      assignment: inFolder("hw1"),
      out: result(),
      roster: inFolder(options.roster),
      groups: inFolder(options.groups),
    };
    try {
      await runGrade([paths].flat().map(inFolder), { ...options, ...places });
    } finally {
      for (const spy of spies) spy.mockRestore();
    }
    return printed;
  }

  /** Some columns of a sheet in the results, a line for each row. */
  function columns(sheet, ...headings) {
    const [header, ...rows] = rowsOf(result(sheet));
    return rows.map((row) => headings.map((heading) => row[header.indexOf(heading)]).join(": "));
  }

  /** The marks sheet's rows, with marks filled in by the students' names. */
  function markedRows(marks) {
    const [header, ...rows] = rowsOf(result("written-answers.csv"));
    return [header, ...rows.map((row) => row.with(3, marks[row[1]] ?? row[3]))];
  }

  return {
    folder,
    grade,
    result,
    columns,
    markedRows,
    totals: () => columns("grades.csv", "ID", "Total"),
    page: (...names) => readFileSync(result(...names), "utf8"),
    mark: (marks) => writeFileSync(result("written-answers.csv"), writeCsv(markedRows(marks))),
    override: (...rows) =>
      writeFileSync(result("overrides.csv"), ["Student,Exercise,Score,Reason", ...rows].join("\n")),
  };
}
