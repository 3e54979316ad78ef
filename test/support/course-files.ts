import { zipSync } from "fflate";

/** Writes `{ "a/b.txt": content }` below a folder, and returns the folder. */
export function zipOf(files) {
  const entries = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}

/** A gradebook export in Canvas's layout. Two students share a name. */
export const CANVAS_EXPORT = [
  "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (70),Homework 1 (71),Current Score",
  ",,,,,,Manual Posting,",
  "    Points Possible,,,,,5.00,50.00,(read only)",
  '"A, Student",101,00123,sa101,Group 1,4.00,,80.00',
  '"A, Student",102,00124,sa102,Group 2,3.00,,60.00',
  '"É, Student",103,00125,se103,Group 1,,,',
  "",
].join("\n");

/** A grading worksheet in Moodle's layout, from a site that runs in German. */
export const MOODLE_WORKSHEET = [
  '\uFEFFID,"Vollständiger Name",E-Mail-Adresse,Status,Bewertung,Bestwertung,"Bewertung kann geändert werden","Zuletzt geändert (Abgabe)","Zuletzt geändert (Bewertung)",Feedback',
  'Teilnehmer/in7,"Student A",a7@example.edu,"Zur Bewertung abgegeben",,"100,00",Ja,"Montag, 2. März 2026, 10:00",-,',
  'Teilnehmer/in8,"Student A",a8@example.edu,"Zur Bewertung abgegeben","12,00","100,00",Ja,"Montag, 2. März 2026, 11:00","Dienstag, 3. März 2026, 09:00",Gut',
  'Teilnehmer/in9,"Student B",b9@example.edu,"Keine Abgabe",,"100,00",Ja,-,-,',
  "",
].join("\n");

/** A picture of one pixel. */
export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

export const PDF = "%PDF-1.4\n%%EOF\n";
