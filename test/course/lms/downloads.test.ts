import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { classroom, rowsOf } from "../../support/classroom";
import { answeredNotebook, rightAnswers } from "../../support/course";
import { CANVAS_EXPORT, zipOf } from "../../support/course-files";

// Drawing the charts takes most of the time of a small class.
vi.mock("../../../lib/figures/svg", () => ({ figureToSvg: async () => "<svg/>" }));

const right = (id) => answeredNotebook(rightAnswers(id));
const returned = (result) => unzipSync(readFileSync(result("feedback.zip")));

describe("Blackboard", () => {
  const receipt = (name, typed = "There is no student submission text data for this assignment.") =>
    `Name: ${name}\r\nAssignment: HW_1\r\n\r\nSubmission Field:\r\n${typed}\r\n\r\nComments:\r\nThere are no student comments for this assignment.\r\n\r\nFiles:\r\n\tOriginal filename: a.ipynb\r\n`;
  const attempt = (login, day) => `HW_1_${login}_attempt_2026-03-${day}-10-00-00`;
  const DOWNLOAD = {
    [`${attempt("a_smith", "01")}.txt`]: receipt("Student A (a_smith)"),
    [`${attempt("a_smith", "01")}_a.ipynb`]: answeredNotebook({ double: "const double = () => 0;" }),
    [`${attempt("a_smith", "04")}.txt`]: receipt("Student A (a_smith)"),
    [`${attempt("a_smith", "04")}_a.ipynb`]: right("a_smith"),
    [`${attempt("b_smith", "02")}.txt`]: receipt("Student B (b_smith)", "<p>Since a &lt; b.</p>"),
    [`${attempt("b_smith", "02")}_a.ipynb`]: answeredNotebook({ ...rightAnswers("0042"), why: undefined }),
  };
  const GRADE_CENTER = [
    '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"\t"Homework 1 [Total Pts: 20 Score] |771"',
    '"A"\t"Student"\t"a_smith"\t"41"\t""\t"Yes"\t"Needs Grading"',
    '"B"\t"Student"\t"b_smith"\t"42"\t""\t"Yes"\t"Needs Grading"',
  ].join("\r\n");

  test("the latest attempt counts, typed text reaches the marker, and the Grade Center's column is filled", async () => {
    const { grade, result, page } = classroom({
      "g.zip": zipOf(DOWNLOAD),
      "gc.xls": Buffer.from(`\uFEFF${GRADE_CENTER}`, "utf16le"),
    });
    await grade("g.zip", { roster: "gc.xls", due: "2026-03-02", latePenalty: "10%/day" });
    expect(rowsOf(result("blackboard.csv"))).toEqual([
      ["Username", "Homework 1 [Total Pts: 20 Score] |771"],
      ["a_smith", "6"],
      ["b_smith", "10"],
    ]);
    expect(page("marking", "why.html")).toContain("Since a &lt; b.");
    expect(page("marking", "why.html")).not.toContain("There is no student");
  });

  test("without receipts or a roster, logins with underscores are still kept apart", async () => {
    const files = Object.entries(DOWNLOAD).filter(([name]) => !name.endsWith(".txt"));
    const { grade, totals } = classroom({ "g.zip": zipOf(Object.fromEntries(files)) });
    await grade("g.zip");
    expect(totals()).toEqual(["a_smith: 5", "b_smith: 4"]);
  });
});

test("Brightspace: uploads are joined by user, namesakes are told apart by their ids, and feedback goes back", async () => {
  const { grade, result, columns } = classroom({
    "d.zip": zipOf({
      "index.html": "<html></html>",
      "201-77 - Student A - Mar 2, 2026 1105 AM/a.ipynb": answeredNotebook({
        double: "const double = () => 0;",
      }),
      "201-77 - Student A - Mar 2, 2026 105 PM/a.ipynb": right("a1"),
      "202-77 - Student A - Mar 2, 2026 1201 AM - a.ipynb": answeredNotebook({
        echo: rightAnswers("002").echo,
      }),
      "203-77 - c3 Student C - Mar 3, 2026 900 AM/a.ipynb": right("c3"),
    }),
    "export.csv": [
      "OrgDefinedId,Username,Last Name,First Name,Homework 1 Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator",
      ...["#001,#a1,A,Student,,#", "#002,#a2,A,Student,,#", "#003,#c3,C,Student,,#"],
    ].join("\n"),
  });
  const { stderr } = await grade("d.zip", { roster: "export.csv", due: "2026-03-02 13:04" });
  expect(stderr).not.toContain("index.html");
  expect(rowsOf(result("brightspace.csv")).map(String)).toEqual([
    "OrgDefinedId,Username,Homework 1 Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator",
    ...["#001,#a1,5,#", "#002,#a2,1,#", "#003,#c3,5,#"],
  ]);
  expect(columns("grades.csv", "Late")).toEqual(["late", "", "late"]);
  expect(Object.keys(returned(result))).toEqual([
    "201-77 - Student A - Mar 2, 2026 105 PM/feedback.html",
    "202-77 - Student A - Mar 2, 2026 1201 AM - feedback.html",
    "203-77 - c3 Student C - Mar 3, 2026 900 AM/feedback.html",
  ]);
});

test.each(["hw-1-submissions", "clones"])(
  "GitHub Classroom: the clones in %s are matched by login",
  async (folder) => {
    const { grade, totals } = classroom({
      [`${folder}/hw-1-x-y/a.ipynb`]: right("s1"),
      [`${folder}/hw-1-x-y/.git/HEAD`]: "ref",
      [`${folder}/hw-1-y/a.ipynb`]: answeredNotebook({ echo: rightAnswers("y").echo }),
      "roster.csv":
        '"identifier","github_username","github_id","name"\n"s1","x-y","901",""\n"s2","y","902",""\n"s3","","",""\n',
    });
    await grade(folder, { roster: "roster.csv" });
    expect(totals()).toEqual(["s1: 5", "s2: 1", "s3: "]);
  },
);

describe("Canvas", () => {
  const imported = (result) =>
    rowsOf(result("canvas.csv"))
      .slice(2)
      .map(([, id, , points]) => `${id}: ${points}`);

  test("an excused student keeps EX, and feedback is named by the student's own upload", async () => {
    const { grade, result } = classroom({
      "export.csv": CANVAS_EXPORT.replace("3.00,,", "3.00,EX,"),
      "d/astudent_101_9001_a.ipynb": right("sa101"),
      "d/astudent_LATE_102_9002_a.ipynb": right("sa102"),
    });
    expect((await grade("d", { roster: "export.csv" })).stderr).toContain("is excused in Canvas");
    expect(imported(result)).toEqual(["101: 25"]);
    expect(Buffer.from(returned(result)["astudent_102_9002_feedback.html"]).toString()).toContain("(sa102)");
  });

  test("a group's file is pointed out, and counts for every member once the groups are known", async () => {
    const { grade, result, mark, override, columns } = classroom({
      "export.csv": CANVAS_EXPORT,
      "groups.csv": `name,canvas_user_id,user_id,login_id,sections,group_name,canvas_group_id,group_id
        "A, Student",101,00123,sa101,1,Team 1,5,\n"A, Student",102,00124,sa102,1,Team 2,6,\n"É, Student",103,00125,se103,1,Team 1,5,`,
      "d/team1_101_9001_a.ipynb": right("se103"),
    });
    expect((await grade("d", { roster: "export.csv" })).stderr).toMatch(/filed under "team1".*--groups/);
    expect((await grade("d", { groups: "groups.csv" })).stderr).not.toContain("--groups");
    expect(columns("written-answers.csv", "Student")).toEqual(["A, Student", "Team 1"]);
    mark({ "Team 1": "4" });
    override("se103,why,1,Wrote none of it");
    await grade();
    expect(imported(result)).toEqual(["101: 45", "103: 30"]);
  });
});

describe("Moodle", () => {
  const HEADER =
    'Identifier,"Full name","Email address",Status,Group,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Last modified (grade)","Feedback comments"';
  const row = (number, status, group, open, comment) =>
    `"Participant ${number}","Student ${number}",s${number}@example.edu,"${status}",${group},,10.00,${open},"Monday, 2 March 2026, 10:00 AM",-,"${comment}"`;
  const WORKSHEET = [
    HEADER,
    row(7, "Submitted for grading - 2 days 3 hours late - Graded", "Red", "Yes", '- see ""me"", please'),
    row(
      8,
      "Submitted for grading - Extension granted until: Friday, 6 March 2026, 10:00 AM",
      "Red",
      "No",
      "",
    ),
  ].join("\n");

  test("comments come back as they were, lateness is read, and a locked grade is named", async () => {
    const { grade, result, columns } = classroom({
      "w.csv": WORKSHEET,
      "d/Student 7_7_assignsubmission_file/a.ipynb": right("s7"),
      "d/Student 8_8_assignsubmission_file/a.ipynb": right("s8"),
    });
    const { stdout, stderr } = await grade("d", { roster: "w.csv", latePenalty: "10%/day" });
    expect(stdout).toMatch(/\(7\) +5\/5 +late\n.*\(8\) +5\/5\n/);
    expect(stderr.match(/The grade of .* is locked/g)).toEqual(["The grade of Student 8 is locked"]);
    expect(columns("moodle.csv", "Grade", "Feedback comments")).toEqual([
      '2.00: - see "me", please',
      "5.00: ",
    ]);
    expect(Object.keys(returned(result))[0]).toBe("Student 7_7_assignsubmission_file_/feedback.html");
  });

  test("a group's folder counts for the members that the worksheet names", async () => {
    const { grade, columns } = classroom({
      "w.csv": WORKSHEET,
      "d/Red_3_assignsubmission_file/a.ipynb": right("s8"),
    });
    await grade("d", { roster: "w.csv" });
    expect(columns("moodle.csv", "Identifier", "Grade")).toEqual([
      "Participant 7: 5.00",
      "Participant 8: 5.00",
    ]);
  });
});
