// A photo that a tap enlarges. It needs only the preview, which may be all that the device has.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useContext, useLayoutEffect } from "preact/hooks";
import { _, formatDate } from "../../base/text";
import type { Point } from "../../record/photo-layers";
import type { EarlierPhoto } from "../../state/checklist";
import { photoView } from "../../state/open-photo";
import { Dialog, openDialog } from "../common/dialog";
import { Pane, Zoomable } from "../photo/zoomable";

interface Props {
  url: string;
  caption: string;
}

interface EarlierProps {
  photo: Omit<EarlierPhoto, "id" | "inspection">;
  small?: boolean;
}

export function Earlier({ photo: { kind, day, preview_url }, small }: EarlierProps): JSX.Element {
  const date = day ? formatDate(day) : _("Earlier photo");
  const caption = kind === "video" && !small ? `${date} · ${_("Still from a video")}` : date;
  return <Enlargeable url={preview_url} caption={caption} />;
}

export function Enlargeable(props: Props): JSX.Element {
  const size = useSignal<Point | null>(null);
  return (
    <figure>
      <button
        type="button"
        aria-label={_("Enlarge: %(name)s", { name: props.caption })}
        disabled={!size.value}
        onClick={() => size.value && openDialog(<Enlarged {...props} size={size.value} />)}
      >
        <img
          src={props.url}
          alt=""
          loading="lazy"
          onLoad={({ currentTarget }) => {
            size.value = [currentTarget.naturalWidth, currentTarget.naturalHeight];
          }}
        />
      </button>
      <figcaption class="hint line">{props.caption}</figcaption>
    </figure>
  );
}

function Enlarged({ url, caption, size }: Props & { size: Point }): JSX.Element {
  useLayoutEffect(() => {
    photoView.value = null;
  }, []);
  return (
    <Dialog title={caption} class="enlarged">
      <Zoomable size={size} label={caption}>
        <Preview url={url} />
      </Zoomable>
    </Dialog>
  );
}

function Preview({ url }: { url: string }): JSX.Element {
  const { frame, size } = useContext(Pane);
  const [left, top, width] = [frame.left, frame.top, frame.scale * size[0]].map((n) => `${n}px`);
  return <img src={url} alt="" style={{ left, top, width }} />;
}
