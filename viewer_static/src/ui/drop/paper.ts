// Tells a scanned sheet from a photo: most of it has one light tone.

const SIDE_PX = 96;
const SAME_TONE = 20;

/** Returns null for a picture that this browser cannot decode. */
export async function isPaper(file: Blob): Promise<boolean | null> {
  const size = { resizeWidth: SIDE_PX, resizeHeight: SIDE_PX, resizeQuality: "medium" } as const;
  const bitmap = await createImageBitmap(file, size).catch(() => null);
  const canvas = Object.assign(document.createElement("canvas"), {
    width: SIDE_PX,
    height: SIDE_PX,
  });
  const context = canvas.getContext("2d");
  if (!bitmap || !context) return null;
  context.fillStyle = "#fff"; // For a transparent sheet.
  context.fillRect(0, 0, SIDE_PX, SIDE_PX);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  const { data } = context.getImageData(0, 0, SIDE_PX, SIDE_PX);
  const tones = Array.from({ length: SIDE_PX ** 2 }, (_unused, n) =>
    Math.max(...data.subarray(4 * n, 4 * n + 3)),
  ).sort((a, b) => a - b);
  const paper = tones[Math.floor(0.75 * tones.length)];
  const blank = tones.filter((tone) => Math.abs(tone - paper) <= SAME_TONE).length / tones.length;
  return paper > 215 && blank > 0.5;
}
