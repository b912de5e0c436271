const { LAW_RUNS } = process.env

/** The settings of a law: so many cases from a fixed seed, or `LAW_RUNS` fresh ones. */
export const sampling = (numRuns: number) => ({
  includeErrorInReport: true,
  ...(LAW_RUNS ? { numRuns: Number(LAW_RUNS) } : { numRuns, seed: 1 }),
})
