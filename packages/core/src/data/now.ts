/** The fixed present for generated dates, so that they do not change from day to day. */
export const NOW = Date.UTC(2026, 0, 1)
