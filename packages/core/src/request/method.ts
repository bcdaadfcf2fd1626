export const canHaveBody = ({ method }: { method: string }): boolean =>
  method !== 'GET' && method !== 'HEAD'
