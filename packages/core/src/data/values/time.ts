/** The fixed present for generated dates, so that they do not change from day to day. */
export const NOW = Date.UTC(2026, 0, 1)

/** As seconds this is the year 5138, and as milliseconds 1973, so the two can be told apart. */
export const LEAST_MILLISECONDS = 1e11
