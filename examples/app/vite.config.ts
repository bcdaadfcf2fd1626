import { specmock } from '@specmock/node/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [specmock()] })
