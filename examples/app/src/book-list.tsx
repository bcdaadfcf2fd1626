import { type SyntheticEvent, useState } from 'react'
import { type Book, request } from './api.ts'
import { BookRow, type Change } from './book-row.tsx'
import { useResource } from './use-resource.ts'

const ORDERS = { '-addedAt': 'Newest first', title: 'By title', '-pages': 'Longest first' }

interface Shelf {
  items: Book[]
  total: number
  totalPages: number
}

export function BookList({ version, onChange }: { version?: number; onChange?(): void }) {
  const [view, setView] = useState({ q: '', sort: '-addedAt', page: 1 })
  const { q, sort, page } = view
  const query = new URLSearchParams({ ...(q && { q }), sort, page: String(page) })
  const { data, error, reload } = useResource<Shelf>(`/books?${query}`, version)
  const [refusal, setRefusal] = useState<string>()
  const change: Change = async (method, path, body) => {
    const message = await request(method, path, body).then(
      onChange ?? reload,
      (failure: Error) => failure.message,
    )
    setRefusal(message ?? undefined)
    return !message
  }
  async function add(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = event.currentTarget
    const filled = [...new FormData(form)].filter(([, value]) => value !== '')
    if (await change('POST', '/books', Object.fromEntries(filled))) form.reset()
  }
  return (
    <section className="card shelf">
      <h2>Your books {data && <span className="count">{data.total}</span>}</h2>
      <div className="tools">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={q}
          onChange={(event) => setView({ q: event.target.value, sort, page: 1 })}
        />
        <select
          aria-label="Order"
          value={sort}
          onChange={(event) => setView({ q, sort: event.target.value, page: 1 })}
        >
          {Object.entries(ORDERS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </div>
      {!data && !error && (
        <p role="status" className="placeholder">
          Loading your books…
        </p>
      )}
      {error && (
        <p role="alert">
          {error}{' '}
          <button type="button" onClick={reload}>
            Try again
          </button>
        </p>
      )}
      {data?.total === 0 && (
        <p className="placeholder">
          {q ? 'No book matches.' : 'Nothing here yet. Add your first book below.'}
        </p>
      )}
      <ul>
        {data?.items.map((book) => (
          <BookRow key={book.id} book={book} change={change} />
        ))}
      </ul>
      {data && (data.totalPages > 1 || page > 1) && (
        <nav aria-label="Pages">
          <button
            type="button"
            disabled={page === 1}
            onClick={() => setView({ ...view, page: page - 1 })}
          >
            Previous
          </button>
          <span className="dim">
            Page {page} of {data.totalPages}
          </span>
          <button
            type="button"
            disabled={page >= data.totalPages}
            onClick={() => setView({ ...view, page: page + 1 })}
          >
            Next
          </button>
        </nav>
      )}
      <form onSubmit={add}>
        <input name="title" aria-label="Title" placeholder="Title" required />
        <input name="author" aria-label="Author" placeholder="Author" />
        <button type="submit" className="primary">
          Add
        </button>
      </form>
      {refusal && <p role="alert">{refusal}</p>}
    </section>
  )
}
