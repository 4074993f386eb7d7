// Files that belong together: an OBJ with its textures, and a table with the photos that it names.
import { meshBundles, zipped } from "../../state/mesh-files";

const MOST_TABLE_BYTES = 2 ** 24;

/** Letters beyond ASCII may be in any encoding. */
const comparable = (text: string): string =>
  text
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\n\r\t -~]+/g, "?");

/** Returns the cells of a CSV file, and the last part of each that is a path. */
async function namesIn(table: File): Promise<Set<string>> {
  const text = comparable(await table.slice(0, MOST_TABLE_BYTES).text());
  return new Set(text.split(/[\n\r\t;,|"/\\]/).map((name) => name.trim()));
}

/** Groups the files. Each group begins with the file that the others belong to. */
export async function bundlesOf(files: File[]): Promise<File[][]> {
  const bundles = await meshBundles(files);
  const uses = new Map<string, number>();
  for (const { name } of files) uses.set(comparable(name), (uses.get(comparable(name)) ?? 0) + 1);
  // A zip of ours has no folders, so it could not tell two photos of one name apart.
  const loose = bundles.flatMap(([file, ...rest]) =>
    !rest.length && uses.get(comparable(file.name)) === 1 && !isTable(file) ? file : [],
  );
  for (const bundle of bundles.filter(([file]) => isTable(file))) {
    const names = await namesIn(bundle[0]);
    bundle.push(...loose.filter(({ name }) => isPhoto(name) && names.has(comparable(name))));
  }
  const taken = new Set(bundles.flatMap((bundle) => bundle.slice(1)));
  return bundles.filter(([file]) => !taken.has(file));
}

const isTable = ({ name }: File): boolean => /\.[ct]sv$/i.test(name);
const isPhoto = (name: string): boolean => /\.(jpe?g|png|tiff?|hei[cf]|webp)$/i.test(name);

/** Returns the file itself if it is alone, and else a zip under its name. */
export async function asOneFile(bundle: File[]): Promise<File> {
  const packed = await zipped(bundle, new AbortController().signal);
  const [{ name, lastModified }] = bundle;
  return bundle.length > 1
    ? new File([packed], name.replace(/\.\w+$/, ".zip"), { lastModified })
    : packed;
}
