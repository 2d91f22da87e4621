/** As Windows saves "Unicode" text: little-endian, after a byte order mark. */
export const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');
