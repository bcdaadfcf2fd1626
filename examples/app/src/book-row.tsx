import type { Book } from './api.ts'

const STATUSES = { wanted: 'Want to read', reading: 'Reading', finished: 'Finished' }

export type Change = (method: string, path: string, data?: object) => Promise<boolean>

export function BookRow({ book, change }: { book: Book; change: Change }) {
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
          {[book.author?.name, book.pages && `${book.pages} pages`].filter(Boolean).join(' · ')}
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
