const BAR_WIDTH = 24;

/** Shows how far a class has been graded: one moving line in a terminal, and a line for each tenth in a log. */
export function progressBar(
  stream: NodeJS.WriteStream = process.stderr,
): (done: number, total: number) => void {
  const start = Date.now();
  return (done, total) => {
    if (total === 1) return;
    const filled = Math.round((BAR_WIDTH * done) / total);
    const secondsLeft = Math.ceil(((Date.now() - start) * (total - done)) / done / 1000);
    const left = secondsLeft < 90 ? `${secondsLeft} s` : `${Math.round(secondsLeft / 60)} min`;
    const estimate = done >= 5 && done < total ? `, about ${left} left` : "";
    const line = `Grading [${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] ${done}/${total}${estimate}`;
    const tenth = (count: number): number => Math.floor((10 * count) / total);
    if (stream.isTTY) stream.write(`\r\x1b[K${line}${done === total ? "\n" : ""}`);
    else if (done > 0 && tenth(done) > tenth(done - 1)) stream.write(`${line}\n`);
  };
}
