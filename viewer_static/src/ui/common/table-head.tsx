import type { JSX } from "preact";

/** `corner` leaves the cell above the rows' own headings empty. */
export function TableHead({ names, corner }: { names: string[]; corner?: boolean }): JSX.Element {
  return (
    <thead>
      <tr>
        {corner && <td />}
        {names.map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}
