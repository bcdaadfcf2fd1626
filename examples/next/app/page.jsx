import { AddTask } from './add-task.jsx'

/** A server component. It fetches in Next.js's own process. */
export default async function Page() {
  const response = await fetch(`${process.env.NEXT_PUBLIC_API_URL}/tasks`, { cache: 'no-store' })
  const tasks = await response.json()
  return (
    <main>
      <h1>Tasks</h1>
      <ul>
        {tasks.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
      <AddTask />
    </main>
  )
}
