/** The first prime from `least` on, by trial division. */
export function nextPrime(least: number): number {
  for (let candidate = Math.max(2, Math.ceil(least)); ; candidate++) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) return candidate;
  }
}
