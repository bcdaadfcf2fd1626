import { Random } from '../engine/random.ts'

type Colour = [number, number, number]
/** The width and height of an image, in pixels. */
const SIDE = 64
const RANDOM_FILE_BYTES = 64
const CRC_POLYNOMIAL = 0xedb88320

const ascii = (text: string): number[] => Array.from(text, (char) => char.charCodeAt(0))
const bigEndian = (value: number): number[] =>
  [24, 16, 8, 0].map((shift) => (value >>> shift) & 255)
const littleEndian = (value: number): number[] => bigEndian(value).reverse()
const filled = (length: number, byte = 0): number[] => new Array(length).fill(byte)

function crc32(bytes: number[]): number {
  let crc = -1
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0)
  }
  return ~crc
}

function pngChunk(type: string, data: number[]): number[] {
  const typeAndData = [...ascii(type), ...data]
  return [...bigEndian(data.length), ...typeAndData, ...bigEndian(crc32(typeAndData))]
}

/** A zlib stream of `count` zero bytes, in one uncompressed block. */
function zlibZeros(count: number): number[] {
  const header = [0x78, 1]
  const lastBlockFlag = 1
  const lengthAndComplement = littleEndian(count | (~count << 16))
  const checksum = bigEndian((count << 16) | 1)
  return [...header, lastBlockFlag, ...lengthAndComplement, ...filled(count), ...checksum]
}

/** Every pixel is a zero bit, which selects the palette's only colour. */
function png(colour: Colour): number[] {
  const bitDepth = 1
  const paletteColourType = 3
  const header = [...bigEndian(SIDE), ...bigEndian(SIDE), bitDepth, paletteColourType, 0, 0, 0]
  // Each row starts with a filter byte.
  const bytesPerRow = 1 + SIDE / 8
  return [
    ...ascii('\x89PNG\r\n\x1a\n'),
    ...pngChunk('IHDR', header),
    ...pngChunk('PLTE', colour),
    ...pngChunk('IDAT', zlibZeros(SIDE * bytesPerRow)),
    ...pngChunk('IEND', []),
  ]
}

/** Always grey, because a grey block of 8 by 8 pixels can be written as two zero bits. */
function jpeg(): number[] {
  const segment = (marker: number, data: number[]) => [0xff, marker, 0, data.length + 2, ...data]
  const blockCount = (SIDE / 8) ** 2
  // biome-ignore format: one line for each part of the file
  return [
    0xff, 0xd8, // Start of image
    ...segment(0xdb, [0, ...filled(64, 1)]), // Quantisation table
    ...segment(0xc0, [8, 0, SIDE, 0, SIDE, 1, 1, 0x11, 0]), // Frame header
    ...segment(0xc4, [0x00, 1, ...filled(15), 0]), // Huffman table for DC
    ...segment(0xc4, [0x10, 1, ...filled(15), 0]), // Huffman table for AC
    ...segment(0xda, [1, 1, 0, 0, 63, 0]), // Scan header
    ...filled(blockCount / 4), // Blocks, four in a byte
    0xff, 0xd9, // End of image
  ]
}

/** A single pixel. */
function gif(colour: Colour): number[] {
  // biome-ignore format: one line for each part of the file
  return [
    ...ascii('GIF89a'),
    1, 0, 1, 0, 0x80, 0, 0, // Screen of 1 by 1, with a palette of two colours
    ...colour, 0, 0, 0, // Palette
    0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0, // Image of 1 by 1 at the top left
    2, 2, 0x44, 1, 0, // Compressed pixel
    0x3b, // End of file
  ]
}

/** The lowest `count` bits of a value, least significant first. */
const toBits = (value: number, count: number): number[] =>
  Array.from({ length: count }, (_, bit) => (value >> bit) & 1)

function packBits(bits: number[]): number[] {
  return Array.from({ length: Math.ceil(bits.length / 8) }, (_, index) => {
    const bitsOfByte = bits.slice(index * 8, index * 8 + 8)
    return bitsOfByte.reduce((byte, bit, shift) => byte | (bit << shift), 0)
  })
}

/** Lossless WebP. Each of its five prefix codes has one symbol, so the pixels need no bits. */
function webp([red, green, blue]: Colour): number[] {
  const signature = 0x2f
  const alpha = 255
  const distance = 0
  const dimension = toBits(SIDE - 1, 14)
  const flags = filled(7)
  const symbols = [green, red, blue, alpha, distance]
  const codes = symbols.flatMap((symbol) => [1, 0, 1, ...toBits(symbol, 8)])
  const bytes = packBits([...dimension, ...dimension, ...flags, ...codes])
  // A chunk's length must be even.
  const padding = 0
  const data = [signature, ...bytes, padding]
  const body = [...ascii('WEBPVP8L'), ...littleEndian(data.length), ...data]
  return [...ascii('RIFF'), ...littleEndian(body.length), ...body]
}

function svg(colour: Colour): number[] {
  const size = `width="${SIDE}" height="${SIDE}"`
  const rectangle = `<rect width="100%" height="100%" fill="rgb(${colour})"/>`
  return ascii(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${rectangle}</svg>`)
}

/** One blank A4 page. */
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

const emptyGzip = (): number[] => [0x1f, 0x8b, 8, ...filled(6), 3, 3, ...filled(9)]
const emptyZip = (): number[] => [...ascii('PK'), 5, 6, ...filled(18)]

const WRITERS: [mediaType: RegExp, write: (colour: Colour) => number[]][] = [
  [/^image\/a?png$/, png],
  [/^image\/p?jpe?g$/, jpeg],
  [/^image\/gif$/, gif],
  [/^image\/webp$/, webp],
  [/^image\/svg/, svg],
  [/\/pdf$/, pdf],
  [/\/(x-)?gzip$/, emptyGzip],
  [/\/(x-)?zip/, emptyZip],
]

/** A small valid file. An unknown image type becomes a PNG, and any other type random bytes. */
export function generateFile(
  mediaType: string,
  seed: number,
): { bytes: Uint8Array; mediaType: string } {
  const random = new Random(seed)
  const write = WRITERS.find(([pattern]) => pattern.test(mediaType))?.[1]
  if (write) {
    const colour: Colour = [random.int(60, 200), random.int(60, 200), random.int(60, 200)]
    return { bytes: Uint8Array.from(write(colour)), mediaType }
  }
  if (mediaType.startsWith('image/')) return generateFile('image/png', seed)
  const bytes = Uint8Array.from({ length: RANDOM_FILE_BYTES }, () => random.int(0, 255))
  return { bytes, mediaType }
}
