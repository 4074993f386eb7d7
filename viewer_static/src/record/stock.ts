// Where structures stand, as inspections/serializers/stock.py writes it.

export interface Rated {
  date: string;
  year_only: boolean;
  month_only: boolean;
  /** Its value, and its band's name and colour. */
  text: string;
  label: string;
  colour: number;
  inspection: number | null;
}

export interface Condition extends Rated {
  id: number;
  scale_name: string;
  /** The name of the file that it was imported from. */
  source: string | null;
  details: { components?: Record<string, number>; elements?: Record<string, string>[] };
}

export interface Stocked {
  id: number;
  name: string;
  standing: Rated | null;
  due: { type: number; type_name: string; date: string | null; overdue: boolean }[];
}
