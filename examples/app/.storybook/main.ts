import type { StorybookConfig } from '@storybook/react-vite'

// Storybook reads vite.config.ts, which has specmock's plugin.
export default {
  framework: '@storybook/react-vite',
  stories: ['../src/*.stories.tsx'],
  addons: ['@storybook/addon-docs', 'msw-storybook-addon'],
  core: { disableTelemetry: true },
} satisfies StorybookConfig
