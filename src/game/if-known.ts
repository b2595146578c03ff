/** A designer's chain may be too large to work out, or have a formula that fails on this fight. */
export function ifKnown<Figure>(work: () => Figure): { figure?: Figure; fault?: string } {
  try {
    return { figure: work() };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}
