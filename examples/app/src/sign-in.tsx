import { type SyntheticEvent, useState } from 'react'
import { request } from './api.ts'

export function SignIn({ onSignedIn }: { onSignedIn(): void }) {
  const [error, setError] = useState<string>()
  function submit(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault()
    request('POST', '/session', Object.fromEntries(new FormData(event.currentTarget))).then(
      onSignedIn,
      ({ message }) => setError(message),
    )
  }
  return (
    <form className="card sign-in" onSubmit={submit}>
      <h2>Welcome back</h2>
      <label>
        Email
        <input name="email" type="email" defaultValue="reader@example.com" required />
      </label>
      <label>
        Password
        <input name="password" type="password" required />
      </label>
      {error && <p role="alert">{error}</p>}
      <button type="submit" className="primary">
        Sign in
      </button>
      <p className="dim">A rule in the spec lets “bookworm” in.</p>
    </form>
  )
}
