// A module of its own, so that the other locales load only for those who name one.
export { allFakers } from '@faker-js/faker'
