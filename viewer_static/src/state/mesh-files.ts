// An OBJ comes with its materials and textures as loose files. They travel as one zip.

const HEAD_BYTES = 2 ** 18;
const IMAGE = /\.(jpe?g|png|tiff?|webp|bmp|tga)$/i;

const isObj = ({ name }: File): boolean => /\.obj$/i.test(name);
const plain = (text: string): string => text.normalize("NFC").toLowerCase();
/** Letters beyond ASCII may be in any encoding. */
const rough = (text: string): string => plain(text).replace(/[^\n -~]+/g, "?");

/** Whether one of these lines ends in the file's name. */
function names(lines: string[], { name }: File): boolean {
  const wanted = rough(name);
  return lines.some((line) =>
    [line, line.replaceAll("%20", " ")].some(
      (text) => text.endsWith(wanted) && /[ /\\"]/.test(text.at(-wanted.length - 1) ?? ""),
    ),
  );
}

async function linesOf(file: File, key: RegExp): Promise<string[]> {
  const text = await file.slice(0, HEAD_BYTES).text();
  return text
    .split(/[\r\n]+/)
    .map((line) => rough(line.replaceAll("\t", " ").trim().replace(/"$/, "")))
    .filter((line) => key.test(line));
}

/** The libraries and images that belong to this OBJ. */
async function companionsOf(obj: File, files: File[]): Promise<File[]> {
  const all = files.filter(({ name }) => /\.mtl$/i.test(name));
  const stated = await linesOf(obj, /^mtllib /);
  const several = stated.flatMap((line) => line.split(" ").map((word) => ` ${word}`));
  const named = all.filter((file) => names([...stated, ...several], file));
  const libraries = named.length || files.filter(isObj).length > 1 ? named : all;
  const maps = await Promise.all(libraries.map((file) => linesOf(file, /^(map_|bump|norm|disp)/)));
  const images = files.filter(({ name }) => IMAGE.test(name));
  // Without its library, the server takes a single image for the texture.
  if (!libraries.length && stated.length && images.length === 1) return images;
  return [...libraries, ...images.filter((file) => names(maps.flat(), file))];
}

/** Each OBJ with what belongs to it, and each other file alone. */
export async function meshBundles(files: File[]): Promise<File[][]> {
  const meshes = await Promise.all(
    files.filter(isObj).map(async (obj) => [obj, ...(await companionsOf(obj, files))]),
  );
  const taken = new Set(meshes.flat());
  return [...meshes, ...files.filter((file) => !taken.has(file)).map((file) => [file])];
}

/** The same files always give the same zip, so that the server knows it again. */
export async function zipped(bundle: File[], signal: AbortSignal): Promise<File> {
  if (bundle.length === 1) return bundle[0];
  const { Zip, ZipPassThrough } = await import("three/addons/libs/fflate.module.js");
  // In place of each file's bytes goes the file itself, so that none is held in memory.
  const parts: BlobPart[] = [];
  const passed = new WeakSet<Uint8Array>();
  const zip = new Zip((error, data) => {
    if (error) throw error;
    if (!passed.has(data)) parts.push(data as Uint8Array<ArrayBuffer>);
  });
  for (const file of bundle.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const member = Object.assign(new ZipPassThrough(file.name), { mtime: new Date(2000, 0, 1) });
    zip.add(member);
    const reader = file.stream().getReader();
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      signal.throwIfAborted();
      passed.add(read.value);
      member.push(read.value);
    }
    const end = new Uint8Array(0);
    passed.add(end);
    const count = parts.length;
    member.push(end, true);
    // The last part so far is the descriptor that follows the content. An empty file's header comes with it.
    parts.splice(Math.max(count, parts.length - 1), 0, file);
  }
  zip.end();
  const [{ name, lastModified }] = bundle;
  return new File(parts, name.replace(/obj$/i, "zip"), { lastModified });
}
