// Which limit applies to a file, so that one past it is refused before it is sent.

/** Judged by its first bytes. The server judges again, and more closely. */
export async function purposeOf(file: Blob): Promise<"document" | "photo" | "video"> {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 12).arrayBuffer()));
  if (start.startsWith("%PDF")) return "document";
  const isImage = /^(\xff\xd8\xff|\x89PNG|II|MM|RIFF.{4}WEBP|.{4}ftyp(hei|hev|mif|msf))/s.test(
    start,
  );
  return isImage ? "photo" : "video";
}
