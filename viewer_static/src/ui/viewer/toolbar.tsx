import type { JSX } from "preact";
import { page } from "../../base/page";
import { _, pgettext } from "../../base/text";
import type { Display } from "../../record/views";
import { takeControl } from "../../scene/active-viewer";
import type { Viewer } from "../../scene/viewer";
import { change, display, setLayer, tool } from "../../state/display";
import { presentRoles } from "../../state/roles";
import { shownModels } from "../../state/shown-models";
import { Button } from "../common/button";
import { Check } from "../common/form";
import { SectionMenu } from "./section-menu";
import { useMenus } from "./use-menus";
import { ViewsMenu } from "./views-menu";

export function Toolbar({ view }: { view: Viewer }): JSX.Element {
  const { bar, menu, close } = useMenus();
  const toggle = (name: typeof tool.value) => (): void => {
    close();
    tool.value = tool.value === name ? "pick" : name;
  };
  const { sections, xray, layers, colouring, orthographic } = display.value;
  return (
    <div ref={bar} class="toolbar">
      <Button
        icon="house"
        label={_("Show the whole structure")}
        onClick={() => takeControl()?.lookAtAll()}
      />
      {menu("bookmark", _("Views"), <ViewsMenu />, orthographic)}
      {menu(
        "layers",
        _("Display"),
        <DisplayMenu />,
        xray || layers.length > 0 || colouring !== "model",
      )}
      {menu("scissors", _("Sections"), <SectionMenu view={view} />, sections.length > 0)}
      <Button
        icon="ruler"
        label={pgettext("tool", "Measure")}
        pressed={tool.value === "measure"}
        onClick={toggle("measure")}
      />
      <Button
        icon="footprints"
        label={_("Walk under the deck")}
        pressed={tool.value === "walk"}
        onClick={toggle("walk")}
      />
    </div>
  );
}

function DisplayMenu(): JSX.Element {
  const { xray, layers, colouring } = display.value;
  const present = new Set(
    shownModels.value.flatMap(({ chunks }) => chunks.map(({ layer }) => layer)),
  );
  const optional = [
    ["reinforcement", _("Reinforcement")],
    ["space", _("Spaces and zones")],
  ] as const;
  const colourings: [Display["colouring"], string][] = [
    ["model", _("As modelled")],
    ["class", _("By class")],
  ];
  if (presentRoles.value.length) colourings.push(["role", _("By role")]);
  if (page.inspection) colourings.push(["rating", _("By rating")]);
  return (
    <>
      <div>
        <Check label={_("X-ray")} checked={xray} onChange={(on) => change({ xray: on })} />
        {optional
          .filter(([layer]) => present.has(layer))
          .map(([layer, label]) => (
            <Check
              key={layer}
              label={label}
              checked={layers.includes(layer)}
              onChange={(on) => setLayer(layer, on)}
            />
          ))}
      </div>
      <fieldset>
        <legend>{_("Colours")}</legend>
        {colourings.map(([value, label]) => (
          <Check
            key={value}
            group="colouring"
            label={label}
            checked={colouring === value}
            onChange={() => change({ colouring: value })}
          />
        ))}
      </fieldset>
    </>
  );
}
