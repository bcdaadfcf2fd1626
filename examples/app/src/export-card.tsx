import { useEffect, useState } from 'react'
import { type Export, request } from './api.ts'

const POLL_INTERVAL = 250

function describe(job: Export | undefined): string {
  if (!job) return 'Take your shelf with you.'
  return job.state === 'done' ? 'Your export is ready.' : `Exporting… ${job.progress}%`
}

export function ExportCard() {
  const [job, setJob] = useState<Export>()
  const [error, setError] = useState<Error>()
  useEffect(() => {
    if (!job || job.state === 'done') return
    const timer = setTimeout(
      () => request<Export>('GET', `/exports/${job.id}`).then(setJob, setError),
      POLL_INTERVAL,
    )
    return () => clearTimeout(timer)
  }, [job])
  return (
    <section className="card">
      <h2>Export</h2>
      {job && <progress max={100} value={job.progress} aria-label="Export progress" />}
      <p className="dim">{describe(job)}</p>
      {!job && (
        <button
          type="button"
          onClick={() => request<Export>('POST', '/exports').then(setJob, setError)}
        >
          Start export
        </button>
      )}
      {error && <p role="alert">{error.message}</p>}
    </section>
  )
}
