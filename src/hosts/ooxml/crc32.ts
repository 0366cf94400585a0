let table: Int32Array | undefined;

function buildTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  });
}

/** The checksum of the zip format. fflate neither exports nor verifies it. */
export function crc32(bytes: Uint8Array): number {
  const remainders = (table ??= buildTable());
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) crc = remainders[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
