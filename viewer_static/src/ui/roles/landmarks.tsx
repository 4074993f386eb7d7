// The names of the supports, from which places are counted.
import type { JSX } from "preact";
import { display } from "../../state/display";
import { roles } from "../../state/roles";
import { Pin } from "../viewer/pin";

export function Landmarks(): JSX.Element {
  const shown = display.value.colouring === "role" ? (roles.value?.landmarks ?? []) : [];
  return (
    <>
      {shown.map(({ name, position }) => (
        <Pin key={position.join()} at={position} solid>
          <span class="landmark">{name}</span>
        </Pin>
      ))}
    </>
  );
}
