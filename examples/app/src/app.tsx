import { useState } from 'react'
import { request, type User } from './api.ts'
import { AuthorList } from './author-list.tsx'
import { BookList } from './book-list.tsx'
import { ExportCard } from './export-card.tsx'
import { Recommendation } from './recommendation.tsx'
import { SignIn } from './sign-in.tsx'
import { useResource } from './use-resource.ts'

export function App() {
  const { data: user, error, reload } = useResource<User>('/me')
  // Books and authors show each other, so a change to one reloads both.
  const [version, setVersion] = useState(0)
  const onChange = () => setVersion((previous) => previous + 1)
  return (
    <div className="page">
      <header>
        <h1>Bookshelf</h1>
        {user && (
          <div className="user">
            <img src={user.avatarUrl} alt="" />
            {user.name}
            <button type="button" onClick={() => request('DELETE', '/session').then(reload)}>
              Sign out
            </button>
          </div>
        )}
      </header>
      {error && <SignIn onSignedIn={reload} />}
      {user && (
        <main>
          <BookList version={version} onChange={onChange} />
          <aside>
            <AuthorList version={version} onChange={onChange} />
            <Recommendation />
            <ExportCard />
          </aside>
        </main>
      )}
    </div>
  )
}
