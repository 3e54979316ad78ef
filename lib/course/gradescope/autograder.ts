// The layout is that of Gradescope's "Autograder Specifications".
import { basename } from "node:path";
import { type FileSet, inFolder } from "../assignment/file-set";
import { gradingKit } from "../assignment/kit-files";
import { TEACHER_FILE, type TeacherFile, teacherFileText } from "../assignment/teacher-file";
import { withoutSolution } from "../exercise/regions";
import type { Course } from "../student/assignment";

const NODE_VERSION = "v22.14.0";
const OWN_EXERCISES = "exercises";

const SETUP = `#!/usr/bin/env bash
# Runs once, when Gradescope builds the image. The zip holds everything except Node.
set -euo pipefail
cd "$(dirname "$0")"
# It may be run where it was unpacked, or as a copy beside run_autograder.
if [ -d source ]; then cd source; fi

recent='const [major, minor] = process.versions.node.split(".").map(Number); process.exit(major * 100 + minor >= 2019 ? 0 : 1)'
if node -e "$recent" 2> /dev/null; then exit 0; fi

if ! command -v curl > /dev/null; then
  apt-get update
  apt-get install -y curl ca-certificates
fi
case "$(uname -m)" in
  aarch64) archive=node-${NODE_VERSION}-linux-arm64.tar.gz ;;
  *) archive=node-${NODE_VERSION}-linux-x64.tar.gz ;;
esac
release="\${NODE_MIRROR:-https://nodejs.org/dist}/${NODE_VERSION}"
curl -fsSL -O "$release/$archive"
curl -fsSL "$release/SHASUMS256.txt" | grep " $archive$" | sha256sum -c -
mkdir -p node
tar -xzf "$archive" -C node --strip-components=1
rm "$archive"
node/bin/node -e "$recent"
`;

const RUN = `#!/usr/bin/env bash
# Gradescope copies this script to the folder that holds source/, submission/ and results/.
set -euo pipefail
cd "$(dirname "$0")"
PATH="$PWD/source/node/bin:$PATH" exec node source/kit/dist/course/gradescope/run.js
`;

/** The files of the zip that the teacher uploads. It holds the secret seed; students never see it. */
export function autograderFiles(file: TeacherFile, { exercises }: Course): FileSet {
  const own = exercises.filter(({ builtIn }) => !builtIn);
  return new Map([
    ["setup.sh", SETUP],
    ["run_autograder", RUN],
    [
      TEACHER_FILE,
      teacherFileText({ ...file, folder: own.length > 0 ? OWN_EXERCISES : undefined, written: undefined }),
    ],
    ...own.map(
      ({ file, source }) => [`${OWN_EXERCISES}/${basename(file)}`, withoutSolution(source)] as const,
    ),
    ...inFolder("kit", gradingKit()),
  ]);
}
