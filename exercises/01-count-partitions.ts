// mcip-kit exercise: count-partitions (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Count the partitions of an integer
//
// *Implement · warm-up · 3 points*
//
// A partition of $n$ is a multiset of positive integers that add up to $n$. Order does not matter, so 4 has
// five: $4$, $3+1$, $2+2$, $2+1+1$ and $1+1+1+1$.
//
// Return the number of partitions of $n$, exactly, for any $n$ from 1 to 320. Listing them will do for the
// first point, but 100 has about 190 million.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 01-count-partitions.ts
// For a hint: npx mcip exercises count-partitions --hint 1

export function myPartitionCount(n: number): bigint {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
