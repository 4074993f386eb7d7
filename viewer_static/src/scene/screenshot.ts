// A still of the 3D view.
const LONGEST = 1400;

/** `at` is in the canvas's CSS pixels. Null if the canvas is not on the screen. */
export function screenshotOf(
  source: HTMLCanvasElement,
  labels: { at: [number, number]; text: string }[],
): Promise<Blob | null> {
  const { clientWidth: width, clientHeight: height } = source;
  const scale = Math.min(source.width / width, LONGEST / Math.max(width, height));
  const canvas = document.createElement("canvas");
  const pen = canvas.getContext("2d");
  if (!pen || !width || !height) return Promise.resolve(null);
  [canvas.width, canvas.height] = [width * scale, height * scale];
  pen.scale(scale, scale);
  pen.fillStyle = "#eef2f5";
  pen.fillRect(0, 0, width, height);
  pen.drawImage(source, 0, 0, width, height);
  Object.assign(pen, {
    font: '600 20px "Inter Variable", sans-serif',
    textAlign: "center",
    textBaseline: "middle",
    strokeStyle: "#1b2530",
    lineWidth: 2,
  });
  for (const { at, text } of labels) {
    const [[x, y], half] = [at, Math.max(17, pen.measureText(text).width / 2 + 8)];
    pen.beginPath();
    pen.moveTo(x, y);
    pen.lineTo(x, y - 34);
    pen.roundRect(x - half, y - 68, 2 * half, 34, 17);
    pen.fillStyle = "#fff";
    pen.fill();
    pen.stroke();
    pen.fillStyle = "#1b2530";
    pen.fillText(text, x, y - 50);
  }
  return new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.88));
}
