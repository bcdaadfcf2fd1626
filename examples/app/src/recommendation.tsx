import type { Book } from './api.ts'
import { useResource } from './use-resource.ts'

export function Recommendation() {
  const { data: book, error, reload } = useResource<Book>('/recommendation')
  return (
    <section className="card">
      <h2>Read next</h2>
      {book && (
        <p>
          <strong>{book.title}</strong> <span className="dim">by {book.author?.name}</span>
        </p>
      )}
      {error && <p className="dim">{error}</p>}
      {error && (
        <button type="button" onClick={reload}>
          Ask again
        </button>
      )}
    </section>
  )
}
