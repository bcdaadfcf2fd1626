import { specmock } from '@specmock/node/vite'
import type { StorybookConfig } from '@storybook/react-vite'

export default {
  framework: '@storybook/react-vite',
  stories: ['../*.stories.tsx'],
  addons: ['msw-storybook-addon'],
  core: { disableTelemetry: true },
  viteFinal: (config) => ({ ...config, plugins: [...(config.plugins ?? []), specmock()] }),
} satisfies StorybookConfig
