'use client'
import { useRouter } from 'next/navigation'

/** A client component. It fetches in the browser, and the server component then sees the task. */
export function AddTask() {
  const router = useRouter()
  async function add(form) {
    await fetch(`${process.env.NEXT_PUBLIC_API_URL}/tasks`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ title: form.get('title') }),
    })
    router.refresh()
  }
  return (
    <form action={add}>
      <input name="title" aria-label="Title" required /> <button type="submit">Add</button>
    </form>
  )
}
