const cleanups = []

/** Runs `cleanup` after the last test of the current file. */
export function afterFile(cleanup) {
  cleanups.push(cleanup)
}

export async function runCleanups() {
  await Promise.all(cleanups.splice(0).map((cleanup) => cleanup()))
}
