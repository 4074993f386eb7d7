import type { Layers } from "./photo-layers";

/** What the camera wrote into a file. What it left out is absent. */
export interface Capture {
  /** By the camera's clock, and with an offset only if that is known. */
  taken_at?: string;
  camera?: string;
  latitude?: number;
  longitude?: number;
  altitude_m?: number;
  accuracy_m?: number;
  above_start_m?: number;
  heading_deg?: number;
  pitch_deg?: number;
  roll_deg?: number;
  flight_heading_deg?: number;
  flight_pitch_deg?: number;
  flight_roll_deg?: number;
}

export interface Media {
  id: number;
  kind: "image" | "video" | "document";
  file_name: string;
  checksum: string;
  size: number;
  width: number;
  height: number;
  duration_s: number | null;
  capture: Capture;
  original_url: string;
  preview_url: string;
  thumbnail_url: string;
}

export interface Photo extends Media, Layers {
  kind: "image" | "video";
  finding: number;
}

/** A file that is on no finding yet. */
export interface InboxFile extends Media {
  pages: number | null;
}

/** Another file of the structure, with the same bytes or the same picture. */
export interface Duplicate {
  exact: boolean;
  file_name: string;
  inspection: number;
  day: string;
  /** Null if it is in an inbox. */
  finding: number | null;
  finding_number: number | null;
  inbox_file: number | null;
}

export interface Suggestion {
  finding: number;
  score: number;
  reason: string;
}

export interface Advice {
  file: number;
  /** Null for a file that has no time. */
  series: number | null;
  suggestions: Suggestion[];
  duplicates: Duplicate[];
}
