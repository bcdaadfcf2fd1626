/** Edit distance in which swapping two neighbours counts as one edit. */
export function distance(a: string, b: string): number {
  let twoRowsUp: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const replace = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const isSwapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const swap = isSwapped ? (twoRowsUp[j - 2] ?? 0) + 1 : replace
      row[j] = Math.min(replace, swap, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1)
    }
    twoRowsUp = previous
    previous = row
  }
  return previous[b.length] ?? 0
}

/** The `count` candidates that are spelt most like `word`, the closest first. */
export function nearest(word: string, candidates: Iterable<string>, count = 1): string[] {
  const wanted = word.slice(0, 100).toLowerCase()
  const score = (candidate: string): number => {
    const text = candidate.slice(0, 100).toLowerCase()
    const edits = distance(wanted, text)
    // "equals" is nearer to "eq" than its edit distance says.
    return wanted.startsWith(text) || text.startsWith(wanted) ? edits / 3 : edits
  }
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, score: score(candidate) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, count)
    .map(({ candidate }) => candidate)
}

/** The remedy for a misspelt word: the nearest one, and all of them when they are few. */
export function suggest(word: unknown, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)]
  if (all.length === 0) return 'There are none.'
  const guess = `Did you mean "${nearest(typeof word === 'string' ? word : '', all)[0]}"?`
  return all.length > 1 && all.length <= 20 ? `${guess} Valid: ${all.join(', ')}.` : guess
}
