import { type SyntheticEvent, useState } from 'react'
import { type Book, request } from './api.ts'
import { useResource } from './use-resource.ts'

const STATUSES = { wanted: 'Want to read', reading: 'Reading', finished: 'Finished' }

type Change = (method: string, path: string, data?: object) => Promise<boolean>

function BookRow({ book, change }: { book: Book; change: Change }) {
  const path = `/books/${book.id}`
  return (
    <li>
      <span
        className="cover"
        style={{ background: `hsl(${(book.id * 67) % 360} 38% 46%)` }}
        aria-hidden
      >
        {book.title[0]}
      </span>
      <div>
        <strong>{book.title}</strong>
        <span className="dim">
          {[book.author, book.pages && `${book.pages} pages`].filter(Boolean).join(' · ')}
        </span>
      </div>
      <select
        aria-label={`Status of ${book.title}`}
        value={book.status}
        onChange={(event) => change('PATCH', path, { status: event.target.value })}
      >
        {Object.entries(STATUSES).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <button
        type="button"
        className="quiet"
        aria-label={`Remove ${book.title}`}
        onClick={() => change('DELETE', path)}
      >
        ✕
      </button>
    </li>
  )
}

export function BookList() {
  const { data, error, reload } = useResource<{ items: Book[]; total: number }>('/books')
  const [refusal, setRefusal] = useState<string>()
  const change: Change = async (method, path, body) => {
    const message = await request(method, path, body).then(
      reload,
      (failure: Error) => failure.message,
    )
    setRefusal(message ?? undefined)
    return !message
  }
  async function add(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = event.currentTarget
    if (await change('POST', '/books', Object.fromEntries(new FormData(form)))) form.reset()
  }
  return (
    <section className="card shelf">
      <h2>Your books {data && <span className="count">{data.total}</span>}</h2>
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
        <p className="placeholder">Nothing here yet. Add your first book below.</p>
      )}
      <ul>
        {data?.items.map((book) => (
          <BookRow key={book.id} book={book} change={change} />
        ))}
      </ul>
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
