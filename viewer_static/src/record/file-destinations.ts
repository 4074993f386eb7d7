// Where a file can go, by its content and by the place at which it was dropped. All is pure.

export type Destination =
  | "model"
  | "drawing"
  | "overview"
  | "document"
  | "inbox"
  | "finding"
  | "new_finding"
  | "import"
  | "scan";

/** Blank leaves the file out. */
export type Chosen = Destination | "";

export interface Place {
  /** What the user may do here. */
  allowed: Destination[];
  inInspection: boolean;
  /** What is in view, and so takes whatever it can. */
  focus: "finding" | "inbox" | "scan" | null;
  hasModel: boolean;
  /** The drop has one file only. */
  isSingle: boolean;
}

export interface Proposal {
  /** The likeliest first. There is none if the user may not add this file here. */
  choices: Destination[];
  /** Whether the user should look at the guess before anything is sent. */
  isGuess: boolean;
}

interface Judged {
  content: string;
  looksLikePlan?: boolean;
}

function forPhotos({ inInspection, focus, isSingle }: Place): Destination[] {
  if (!inInspection) return ["overview", "inbox"];
  if (focus === "finding") return ["finding", "inbox", "overview"];
  if (focus === "inbox" || !isSingle) return ["inbox", "overview", "new_finding"];
  return ["new_finding", "inbox", "overview"];
}

function forDocuments({ focus }: Place, canBeSorted: boolean): Destination[] {
  if (focus === "finding") return ["finding", "document"];
  return focus === "inbox" && canBeSorted ? ["inbox", "document"] : ["document"];
}

/** Returns the destinations that fit the file, and whether its content leaves a doubt. */
function candidates({ content, looksLikePlan }: Judged, place: Place): [Destination[], boolean] {
  const { inInspection, focus, hasModel } = place;
  switch (content) {
    case "ifc":
      return [inInspection ? ["import", "model"] : ["model", "import"], false];
    case "record":
      return [["import", "model"], !inInspection];
    case "mesh":
      if (focus === "scan") return [["scan", "model"], false];
      return [hasModel ? ["scan", "model"] : ["model", "scan"], place.allowed.includes("scan")];
    case "cloud":
      return [["scan"], !inInspection];
    case "dxf":
      return [["drawing"], false];
    case "importable":
      return focus === "scan" ? [["scan", "import"], true] : [["import"], false];
    case "pdf":
      if (looksLikePlan) return [["drawing", ...forDocuments(place, true)], true];
      return [[...forDocuments(place, true), "drawing"], !focus];
    case "picture":
      if (looksLikePlan) return [["drawing", ...forPhotos(place)], true];
      // Inspections get photos by the hundred, and structures get scans.
      return [[...forPhotos(place), "drawing"], looksLikePlan === undefined && !inInspection];
    case "media":
      return [forPhotos(place), false];
    default:
      return focus === "scan" ? [["document", "scan"], true] : [forDocuments(place, false), false];
  }
}

export function propose(file: Judged, place: Place): Proposal {
  const [fitting, isDoubtful] = candidates(file, place);
  const choices = [...new Set<Destination>([...fitting, "document"])].filter((destination) =>
    place.allowed.includes(destination),
  );
  return { choices, isGuess: isDoubtful || choices[0] !== fitting[0] };
}

/** Returns the choice that is made at first. A photo or a report becomes a drawing only on demand. */
export const firstChoice = ({ content, looksLikePlan }: Judged, [first]: Destination[]): Chosen =>
  !first || (first === "drawing" && content !== "dxf" && !looksLikePlan) ? "" : first;
