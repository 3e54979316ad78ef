import type { Answer } from "../exercise/types";

const DECLARATION =
  /^[ \t]*(?:export +)?(?:const|let|var) +studentId *(?:: *string *)?= *(?:(["'`])(.{0,200}?)\1|(\d+))/m;

/** Ids that differ only in case or in outer spaces are the same student's. */
export function normalStudentId(id: string): string {
  return id.trim().toLowerCase().normalize("NFC");
}

/** The id in a line `const studentId = "…"`, if there is one and it is filled in. */
export function declaredStudent(source: string): string | undefined {
  const match = DECLARATION.exec(source);
  return normalStudentId(match?.[2] ?? match?.[3] ?? "") || undefined;
}

export function withoutStudentId(source: string): string {
  return source.replace(DECLARATION, "");
}

/** An id typed once serves every answer in the notebook. */
export function declaredStudentIn({
  source = "",
  before = [],
  after = [],
  files = {},
}: Answer): string | undefined {
  return [source, ...before.toReversed(), ...after, ...Object.values(files)]
    .map(declaredStudent)
    .find(Boolean);
}
