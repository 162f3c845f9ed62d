// RFC 1952, section 2.3.

export const HEADER = { signature: 2, method: 1, flags: 1, modified: 4, extraFlags: 1, system: 1 } as const;
export const TRAILER = { crc: 4, size: 4 } as const;

export const SIGNATURE = 0x8b1f;
export const METHOD_DEFLATE = 8;
export const SYSTEM_UNKNOWN = 255;

export const FLAG_HEADER_CRC = 0x02;
export const FLAG_EXTRA = 0x04;
export const FLAG_NAME = 0x08;
export const FLAG_COMMENT = 0x10;
export const FLAGS_RESERVED = 0xe0;
