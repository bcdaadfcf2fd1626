import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'
import './styles.css'

// Vite replaces both with constants, so an ordinary production build drops the mock altogether.
if (import.meta.env.DEV || import.meta.env.VITE_MOCK) await import('./mock.ts')

createRoot(document.getElementById('root') as HTMLElement).render(<App />)
