import { type Author, request } from './api.ts'
import { useResource } from './use-resource.ts'

export function AuthorList({ version, onChange }: { version: number; onChange(): void }) {
  const { data: authors } = useResource<Author[]>('/authors', version)
  function rename({ id, name }: Author, typed: string) {
    if (typed && typed !== name) request('PATCH', `/authors/${id}`, { name: typed }).then(onChange)
  }
  return (
    <section className="card authors">
      <h2>Authors</h2>
      <ul>
        {authors?.map((author) => (
          <li key={author.id}>
            <input
              className="quiet"
              aria-label={`Name of ${author.name}`}
              defaultValue={author.name}
              onBlur={(event) => rename(author, event.target.value)}
              onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
            />
            <span className="count">{author.bookCount}</span>
          </li>
        ))}
      </ul>
      <p className="dim">Click a name to change it.</p>
    </section>
  )
}
