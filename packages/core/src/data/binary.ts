import { Random } from './random.ts'

type Colour = [number, number, number]
const SIDE = 64

const ascii = (text: string): number[] => Array.from(text, (char) => char.charCodeAt(0))
const bigEndian = (value: number): number[] =>
  [24, 16, 8, 0].map((shift) => (value >>> shift) & 255)
const littleEndian = (value: number): number[] => bigEndian(value).reverse()
const filled = (length: number, byte = 0): number[] => new Array(length).fill(byte)

function crc32(bytes: number[]): number {
  let crc = -1
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  }
  return ~crc
}

/** One bit a pixel, all of palette entry 0, in one stored deflate block. */
function png(colour: Colour): number[] {
  const chunk = (type: string, data: number[]) => [
    ...bigEndian(data.length),
    ...ascii(type),
    ...data,
    ...bigEndian(crc32([...ascii(type), ...data])),
  ]
  const size = SIDE * (SIDE / 8 + 1)
  const zlib = [
    0x78,
    1,
    1,
    ...littleEndian(size | (~size << 16)),
    ...filled(size),
    ...bigEndian((size << 16) | 1),
  ]
  const header = [...bigEndian(SIDE), ...bigEndian(SIDE), 1, 3, 0, 0, 0]
  return [
    0x89,
    ...ascii('PNG\r\n\x1a\n'),
    ...chunk('IHDR', header),
    ...chunk('PLTE', colour),
    ...chunk('IDAT', zlib),
    ...chunk('IEND', []),
  ]
}

/** Grey: each block is a zero difference and an end of block, one bit each. */
function jpeg(): number[] {
  const segment = (marker: number, data: number[]) => [0xff, marker, 0, data.length + 2, ...data]
  const table = (kind: number) => segment(0xc4, [kind, 1, ...filled(15), 0])
  const frame = segment(0xc0, [8, 0, SIDE, 0, SIDE, 1, 1, 0x11, 0])
  const scan = [...segment(0xda, [1, 1, 0, 0, 63, 0]), ...filled((SIDE / 8) ** 2 / 4)]
  return [
    0xff,
    0xd8,
    ...segment(0xdb, [0, ...filled(64, 1)]),
    ...frame,
    ...table(0),
    ...table(0x10),
    ...scan,
    0xff,
    0xd9,
  ]
}

function gif(colour: Colour): number[] {
  return [
    ...ascii('GIF89a'),
    1,
    0,
    1,
    0,
    0x80,
    0,
    0,
    ...colour,
    0,
    0,
    0,
    0x2c,
    ...filled(4),
    1,
    0,
    1,
    0,
    0,
    2,
    2,
    0x44,
    1,
    0,
    0x3b,
  ]
}

/** Lossless, with one symbol in each of its five codes, so that the pixels take no bits. */
function webp([red, green, blue]: Colour): number[] {
  const bits = (value: number, count: number): number[] =>
    Array.from({ length: count }, (_, bit) => (value >> bit) & 1)
  const codes = [green, red, blue, 255, 0].flatMap((symbol) => [1, 0, 1, ...bits(symbol, 8)])
  const stream = [...bits(SIDE - 1, 14), ...bits(SIDE - 1, 14), ...filled(7), ...codes]
  const data = [
    0x2f,
    ...filled(13).map((_, byte) =>
      stream.slice(byte * 8, byte * 8 + 8).reduce((sum, bit, shift) => sum | (bit << shift), 0),
    ),
  ]
  return [
    ...ascii('RIFF'),
    ...littleEndian(data.length + 12),
    ...ascii('WEBPVP8L'),
    ...littleEndian(data.length),
    ...data,
  ]
}

function pdf(): number[] {
  const objects = [
    '/Type/Catalog/Pages 2 0 R',
    '/Type/Pages/Kids[3 0 R]/Count 1',
    '/Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<<>>',
  ]
  let text = '%PDF-1.4\n'
  let table = '0000000000 65535 f \n'
  for (const [index, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`
    text += `${index + 1} 0 obj\n<<${object}>>\nendobj\n`
  }
  return ascii(
    `${text}xref\n0 4\n${table}trailer\n<</Size 4/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF\n`,
  )
}

const FILES: [RegExp, (colour: Colour) => number[]][] = [
  [/^image\/a?png$/, png],
  [/^image\/p?jpe?g$/, jpeg],
  [/^image\/gif$/, gif],
  [/^image\/webp$/, webp],
  [
    /^image\/svg/,
    (colour) =>
      ascii(
        `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}"><rect width="100%" height="100%" fill="rgb(${colour})"/></svg>`,
      ),
  ],
  [/\/pdf$/, pdf],
  [/\/(x-)?gzip$/, () => [0x1f, 0x8b, 8, ...filled(6), 3, 3, ...filled(9)]],
  [/\/(x-)?zip/, () => [...ascii('PK'), 5, 6, ...filled(18)]],
]

/** A small file that opens as its type says. An image type that we cannot write becomes a PNG, and is labelled so. */
export function generateFile(
  mediaType: string,
  seed: number,
): { bytes: Uint8Array; mediaType: string } {
  const random = new Random(seed)
  const write = FILES.find(([pattern]) => pattern.test(mediaType))?.[1]
  if (!write && mediaType.startsWith('image/')) return generateFile('image/png', seed)
  const bytes = write
    ? write([random.int(60, 200), random.int(60, 200), random.int(60, 200)])
    : filled(64).map(() => random.int(0, 255))
  return { bytes: Uint8Array.from(bytes), mediaType }
}
