/** The `*` is replaced by a person's initials. */
const AVATAR_SVG =
  '<text x="32" y="40" font-family="sans-serif" font-size="24" text-anchor="middle" ' +
  'fill="white">*</text>'
const LANDSCAPE_SVG =
  '<path d="M8 52l16-22 11 14 7-8 14 16zM46 14a6 6 0 100 12 6 6 0 000-12" ' +
  'fill="white" opacity=".7"/>'

/** A `data:` URL in parts, split where the hue and any initials go. */
function splitImageUrl(picture: string): string[] {
  const background = '<path d="M0 0h64v64H0z" fill="hsl(*,45%,48%)"/>'
  const attributes = 'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64"'
  const encoded = encodeURIComponent(`<svg ${attributes}>${background}${picture}</svg>`)
  // Parentheses are escaped too, so that the URL is safe in CSS's url().
  return `data:image/svg+xml,${encoded.replace('(', '%28').replace(')', '%29')}`.split('*')
}

const AVATAR = splitImageUrl(AVATAR_SVG)
const LANDSCAPE = splitImageUrl(LANDSCAPE_SVG)

export const landscapeUrl = (hue: number): string => `${LANDSCAPE[0]}${hue}${LANDSCAPE[1]}`

export const avatarUrl = (hue: number, initials: string): string =>
  `${AVATAR[0]}${hue}${AVATAR[1]}${encodeURIComponent(initials)}${AVATAR[2]}`
