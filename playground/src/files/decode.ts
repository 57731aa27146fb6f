function utf16Of([first, second]: Uint8Array): string | undefined {
  // Without a byte-order mark, the first character is nearly always ASCII, of which one byte is 0.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** The text of a file, without its byte-order mark. */
export function decode(bytes: Uint8Array, notes: string[]): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (bytes.subarray(0, 1024).some((byte) => byte > 0 && byte < 9)) {
    throw new Error('It is not text. Save a workbook as CSV, and unpack an archive first.');
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    notes.push('It is not UTF-8, and was read as Windows-1252. If letters look wrong, save it as UTF-8.');
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
